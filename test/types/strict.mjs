// Compiles the strict project. Each slip must have one short error, with the words of its directive, and all else none.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const LONGEST = 400
const DIRECTIVE = '// @ts-expect-error -- '

const folder = fileURLToPath(new URL('strict', import.meta.url))
const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile)
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
const slips = fileNames.find((name) => name.endsWith('/slips.ts'))
const source = ts.sys.readFile(slips)

// With its directives, the compiler would not say what the errors are.
const host = ts.createCompilerHost(options)
host.readFile = (name) => (name === slips ? source.replaceAll(DIRECTIVE, '// ') : ts.sys.readFile(name))
const errors = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options, host))

/** The errors of each slip, by the line of its directive. */
const lines = source.split('\n')
const errorsAt = new Map(lines.flatMap((line, index) => (line.includes(DIRECTIVE) ? [[index, []]] : [])))
const wrong = []
for (const error of errors) {
  const isInSlips = error.file?.fileName === slips
  const own = isInSlips && errorsAt.get(error.file.getLineAndCharacterOfPosition(error.start).line - 1)
  if (own) own.push(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
  else wrong.push(ts.formatDiagnostic(error, host))
}

assert.ok(errorsAt.size > 0)
for (const [index, own] of errorsAt) {
  const text = own.join('\n')
  const faults = [
    own.length !== 1 && `has ${own.length} errors`,
    !text.includes(lines[index].split(DIRECTIVE)[1]) && 'lacks the advice',
    text.length > LONGEST && `has ${text.length} characters`,
    /No overload matches|'~/.test(text) && 'shows the machinery',
  ].filter(Boolean)
  if (faults.length > 0) wrong.push(`${lines[index + 1]} ${faults.join(', ')}\n${text}\n`)
}
assert.equal(wrong.length, 0, `\n${wrong.join('\n')}`)
