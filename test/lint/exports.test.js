// The rules list only the exports that are not matchers. This holds that list to the real exports.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { configs } from 'expect-rspec/eslint'
import { PUBLIC_NAMES } from '../package/public-names.js'
import { importing, lint } from './support.js'

/** The library's mark on a function that makes matchers. */
const FACTORY = Symbol.for('expect-rspec.factory')

const isTakenForMatcher = (code) => lint(code, configs.recommended).some(({ messageId }) => messageId === 'subject')

for (const entry of Object.keys(PUBLIC_NAMES)) {
  it(`knows which exports of ${entry} make matchers`, async () => {
    const exports = await import(entry)
    const names = Object.keys(exports)
    assert.deepEqual(
      names.filter((name) => isTakenForMatcher(importing(name, entry)(`expect(${name}())`))),
      names.filter((name) => FACTORY in exports[name]),
    )
  })
}

it('knows which methods of every matcher give a matcher', async () => {
  const { beOdd } = await import('expect-rspec')
  const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(beOdd())).filter(
    (name) => name !== 'description' && name !== '$$typeof',
  )
  const chains = methods.filter((name) => isTakenForMatcher(importing('beOdd')(`expect(beOdd().${name}())`)))
  assert.deepEqual(chains, ['and', 'or'])
})
