// Checks what an editor offers in receive and haveReceived: the methods of the object, under each runner's types.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const RUNNERS = {
  vitest: "import 'expect-rspec/vitest'\nimport { expect } from 'vitest'",
  jest: "import 'expect-rspec/jest'\nimport { expect } from '@jest/globals'",
}

const HEAD = `
import { all } from 'expect-rspec'
import { allow, haveReceived, instanceDouble, receive, stubProperty } from 'expect-rspec/mocks'
declare class Mailer { from: string; send(to: string): boolean; close(): void; onError?: () => void; private retry(): void }
declare const mailer: Mailer
`

const METHODS = ['close', 'onError', 'send']

// The cursor is at the bar.
const OFFERS = {
  "allow(mailer).to(receive('|'))": METHODS,
  "allow(instanceDouble(Mailer)).to(receive('|'))": METHODS,
  "expect(mailer).to(receive('|'))": METHODS,
  "expect(mailer).not.to(receive('|'))": METHODS,
  "expect(mailer).to(haveReceived('|'))": METHODS,
  "expect(mailer).shouldNot(haveReceived('|'))": METHODS,
  "expect(mailer as Mailer | undefined).to(haveReceived('|'))": METHODS,
  "expect([mailer]).to(all(receive('|')))": METHODS,
  "stubProperty(mailer, '|', 'desk')": ['close', 'from', 'onError', 'send'],
}

const fileOf = (runner) => fileURLToPath(new URL(`editor-${runner}.ts`, import.meta.url)).replaceAll('\\', '/')

for (const [runner, imports] of Object.entries(RUNNERS)) {
  const file = fileOf(runner)
  const text = imports + HEAD + Object.keys(OFFERS).join('\n').replaceAll("|'", "'")
  const read = (name) => (name === file ? text : ts.sys.readFile(name))
  const settings = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es2022.d.ts'] }
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    readFile: read,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => settings,
  })

  for (const [line, names] of Object.entries(OFFERS)) {
    const cursor = text.indexOf(line.replace("|'", "'")) + line.indexOf("|'")
    const offered = editor.getCompletionsAtPosition(file, cursor, {})?.entries.map((entry) => entry.name)
    // The editor also offers what has been typed so far, which is nothing.
    assert.deepEqual({ runner, line, names: offered?.filter(Boolean).sort() }, { runner, line, names })
  }
}
