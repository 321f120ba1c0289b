// Type-checks the examples against the built types, as a strict project that uses one runner would.
import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from './pages.mjs'

const TYPES = { jest: ['node', 'jest'], vitest: ['node'] }

/** One runner has strict types and the other has not, so that an example compiles either way. */
const SETUPS = { jest: 'strict', vitest: 'vitest' }

export function typeErrors(runner, cases) {
  const program = ts.createProgram([join(ROOT, `dist/esm/${SETUPS[runner]}.d.ts`), ...cases.map(({ file }) => file)], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.NodeNext,
    types: TYPES[runner],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  })
  const textOf = ({ code, messageText }) =>
    `TS${code} (${runner}): ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  const inCase = ({ file, origins, example }) => {
    const source = program.getSourceFile(file)
    const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    // An example that shows a failure may be a slip that strict types refuse too, with a sentence.
    const isExcused = (diagnostic) =>
      SETUPS[runner] === 'strict' && example.outputs.shown && /parameter of type '"/.test(textOf(diagnostic))
    return diagnostics
      .filter((diagnostic) => !isExcused(diagnostic))
      .map((diagnostic) => {
        const line = origins[source.getLineAndCharacterOfPosition(diagnostic.start).line] ?? example.line
        return `${example.path}:${line}: ${textOf(diagnostic)}`
      })
  }
  return [...program.getOptionsDiagnostics().map(textOf), ...cases.flatMap(inCase)]
}
