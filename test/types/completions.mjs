// Checks what an editor offers: the names of predicates and collections come from the subject's type.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const HEAD = `
import 'expect-rspec/vitest'
import { all, bePredicate, have, havePredicate } from 'expect-rspec'
import { expect } from 'vitest'
declare const team: { name: string; full: boolean; players: string[]; isReady(): boolean; hasCoach(): boolean }
`

// The cursor is at the bar.
const OFFERS = {
  "expect(team).to(bePredicate('|'))": ['full', 'hasCoach', 'isReady', 'ready'],
  "expect([team]).to(all(bePredicate('|')))": ['full', 'hasCoach', 'isReady', 'ready'],
  "expect(team).not.to(havePredicate('|'))": ['coach'],
  "expect(team).to(have(2).of('|'))": ['full', 'hasCoach', 'isReady', 'name', 'players'],
}

const file = fileURLToPath(new URL('editor.ts', import.meta.url)).replaceAll('\\', '/')
const text = HEAD + Object.keys(OFFERS).join('\n').replaceAll('|', '')
const read = (name) => (name === file ? text : ts.sys.readFile(name))
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  readFile: read,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es2022.d.ts'] }),
})

for (const [line, names] of Object.entries(OFFERS)) {
  const cursor = text.indexOf(line.replace('|', '')) + line.indexOf('|')
  const offered = editor.getCompletionsAtPosition(file, cursor, {})?.entries.map((entry) => entry.name)
  // The editor also offers what has been typed so far, which is nothing.
  assert.deepEqual({ line, names: offered?.filter(Boolean).sort() }, { line, names })
}
