import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { binOf, node, run } from '../../scripts/support/commands.mjs'
import { tarball } from '../../scripts/support/pack.mjs'
import { projectWith } from './project.js'

const PACKAGES = {
  mongoose: 'mongoose',
  'decimal.js': 'Decimal',
  dayjs: 'dayjs',
  'expect-rspec': '{ all, beGreaterThan, beWithin, change, containExactly, each, haveAttributes, yieldSuccessiveArgs }',
}

const RUNNERS = {
  jest: {
    config: "{ setupFilesAfterEnv: ['expect-rspec/setup'] }",
    load: (name, binding) => `const ${binding} = require('${name}')`,
    args: [],
  },
  vitest: {
    config: "{ test: { globals: true, setupFiles: ['expect-rspec/setup'] } }",
    load: (name, binding) => `import ${binding} from '${name}'`,
    args: ['run'],
  },
}

for (const [runner, { config, load, args }] of Object.entries(RUNNERS)) {
  it(`judges documents, decimals and dates in an empty ${runner} project`, async () => {
    const cwd = await projectWith(await tarball(), [runner, 'mongoose', 'decimal.js', 'dayjs'])
    const imports = Object.entries(PACKAGES).map(([name, binding]) => load(name, binding))
    const fixture = readFileSync(new URL('fixtures/values.js', import.meta.url), 'utf8')
    writeFileSync(join(cwd, `${runner}.config.mjs`), `export default ${config}`)
    writeFileSync(join(cwd, 'values.test.js'), [...imports, fixture].join('\n'))

    const { output } = await run(node(binOf(cwd, runner), ...args), { cwd })
    assert.match(output, /Tests:? +1 failed(,| \|) 6 passed/)
    assert.match(output, /\[1\]\.price +expected Decimal128\(21\.05\), received Decimal128\(21\.50\)/)
  })
}
