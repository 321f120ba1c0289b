import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { Linter, RuleTester } from 'eslint'
import { plugin } from 'expect-rspec/eslint'
import { root } from '../../scripts/support/commands.mjs'

RuleTester.describe = describe
RuleTester.it = it

export const testRule = (name, cases, languageOptions = {}) =>
  new RuleTester({ languageOptions }).run(name, plugin.rules[name], cases)

/** Puts an import of these names on the line before the code. */
export const importing =
  (names, entry = 'expect-rspec') =>
  (code) =>
    `import { ${names} } from '${entry}'\n${code}`

const linter = new Linter()

export const lint = (code, ...configs) => linter.verify(code, configs)

export const fixed = (code, { range: [start, end], text }) => code.slice(0, start) + text + code.slice(end)

/** A folder in which a file can import the library by name. It goes when Node exits. */
export function generatedFolder(name) {
  const folder = join(root, 'test/lint/generated', name)
  mkdirSync(folder, { recursive: true })
  process.on('exit', () => rmSync(folder, { recursive: true }))
  return folder
}
