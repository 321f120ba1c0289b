// TypeScript's language service, as an editor runs it, on a file of lines under each runner's types.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export const RUNNERS = {
  '@types/jest': { imports: "import 'expect-rspec/jest'", types: ['jest'] },
  '@jest/globals': { imports: "import 'expect-rspec/jest'\nimport { expect } from '@jest/globals'", types: [] },
  vitest: { imports: "import 'expect-rspec/vitest'\nimport { expect } from 'vitest'", types: [] },
}

const HEAD = `
import { aHashIncluding, all, anObjectHavingAttributes, beEmpty, beGreaterThan, beNil, beOdd, bePredicate, beSorted,
  beWithin, change, containExactly, each, eventually, have, haveAttributes, haveKey, havePredicate, having,
  havingAttributes, include, includeInOrder, match, matchJson, matchPartially, not, output, raiseError, startWith,
  yieldControl } from 'expect-rspec'
import { allow, haveBeenCalled, haveReceived, instanceDouble, receive, stubProperty } from 'expect-rspec/mocks'
interface Address { city: string; zip: string }
interface User { address?: Address; homes: Address[]; name: string }
declare const user: User
declare const users: User[]
declare const team: { name: string; full: boolean; players: string[]; isReady(): boolean; hasCoach(): boolean }
declare class Mailer { from: string; send(to: string): boolean; close(): void; onError?: () => void; private retry(): void }
declare const mailer: Mailer
`

const file = fileURLToPath(new URL('editor.ts', import.meta.url)).replaceAll('\\', '/')
const parsedFiles = ts.createDocumentRegistry()

/** @returns The service, its one file, and where each of the lines starts in that. */
export function openEditor({ imports, types }, lines) {
  let text = imports + HEAD
  const starts = []
  for (const line of lines) {
    starts.push(text.length)
    text += `${line};\n`
  }
  const read = (name) => (name === file ? text : ts.sys.readFile(name))
  const settings = { module: ts.ModuleKind.NodeNext, strict: true, types, lib: ['lib.es2022.d.ts'] }
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    readFile: read,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => settings,
  }
  return { editor: ts.createLanguageService(host, parsedFiles), file, starts }
}
