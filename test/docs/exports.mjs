// The public exports, as the built types give them, and the check that each is documented.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { read, ROOT } from './pages.mjs'

const ENTRIES = [
  {
    entry: 'expect-rspec',
    file: 'index',
    reference: ['docs/matchers.md', 'docs/custom-matchers.md', 'docs/values.md'],
  },
  { entry: 'expect-rspec/examples', file: 'examples', reference: ['docs/examples.md'] },
  { entry: 'expect-rspec/mocks', file: 'mocks', reference: ['docs/mocks.md'] },
  { entry: 'expect-rspec/http', file: 'http', reference: ['docs/http.md'] },
]

export function publicExports() {
  const files = ENTRIES.map(({ file }) => join(ROOT, `dist/esm/${file}.d.ts`))
  if (!files.every(existsSync)) throw new Error('The types are not built. Run npm run build first.')
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const checker = program.getTypeChecker()
  return ENTRIES.flatMap(({ entry, reference }, index) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index]))).map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      return {
        entry,
        reference,
        name: exported.name,
        isType: !(symbol.flags & ts.SymbolFlags.Value),
        hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === 'example' && tag.text),
      }
    }),
  )
}

/** Every word that a page sets as code, outside its comments. */
function codeWords(path) {
  if (!existsSync(join(ROOT, path))) return []
  const code = read(path)
    .replace(/<!--[^]*?-->/g, '')
    .match(/```[^]*?```|`[^`]+`/g)
  return code?.join(' ').match(/\w+/g) ?? []
}

export function undocumented(exports) {
  const words = new Map(ENTRIES.map(({ entry, reference }) => [entry, new Set(reference.flatMap(codeWords))]))
  return exports.flatMap(({ entry, reference, name, hasExample }) => [
    ...(hasExample ? [] : [`${entry}: ${name} has no doc comment with an @example.`]),
    ...(words.get(entry).has(name) ? [] : [`${entry}: ${name} is not in ${reference.join(' or ')}.`]),
  ])
}
