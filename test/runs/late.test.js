import assert from 'node:assert/strict'
import { it } from 'node:test'
import { placeOf, runFixtures } from './support.js'

const ENVIRONMENTS = {
  node: {},
  jsdom: { jest: { testEnvironment: 'jsdom' } },
  'Node without eval': { nodeFlags: ['--disallow-code-generation-from-strings'] },
}

for (const [name, options] of Object.entries(ENVIRONMENTS)) {
  it(`jest: the library needs no file once it has loaded, in ${name}`, async () => {
    const run = await runFixtures('jest', ['late.js'], options)
    assert.equal(run.test('after the modules were reset, with no file system').status, 'passed', run.output)
    const { message } = run.test('after another test has ended')
    assert.match(message, /not to change list/)
    assert.ok(message.includes(placeOf('late.js', '// fails')), message)
    assert.doesNotMatch(run.output, /JEST-01.*'host'/)
  })
}
