// Finds a way for a fix to write one of our matchers: by a name that is in scope, or by adding an import.
import type { Rule, SourceCode } from 'eslint'
import { importBehind, scopesAround, variableAt, type Imported } from './bindings.js'
import { MAIN, SNAKE_CASE } from './matchers.js'
import { parentOf, rangeOf, type Node } from './syntax.js'

/** A variable that holds one of the two entry points with the general matchers, or an export of one. */
interface Binding extends Imported {
  readonly local: string
  readonly declaredBy: Node | undefined
}

function bindingsAt(source: SourceCode, at: Node): Binding[] {
  return scopesAround(source, at)
    .flatMap((scope) => scope.variables)
    .flatMap((variable) => {
      const imported = importBehind(source, variable, at)
      if (imported?.from !== MAIN && imported?.from !== SNAKE_CASE) return []
      if (variableAt(source, at, variable.name) !== variable) return []
      const [identifier] = variable.identifiers
      return [{ ...imported, local: variable.name, declaredBy: identifier && parentOf(identifier) }]
    })
}

const spelling = (name: string, entry: string): string =>
  entry === SNAKE_CASE ? name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) : name

function nameInScope(bindings: readonly Binding[], name: string): string | undefined {
  const own = bindings.find((binding) => binding.name === spelling(name, binding.from))
  const whole = bindings.find((binding) => binding.name === undefined)
  return own?.local ?? (whole && `${whole.local}.${spelling(name, whole.from)}`)
}

/** Whether a new import of that name would be hidden, or would take the place of a global that the file uses. */
const isTaken = (source: SourceCode, at: Node, name: string): boolean =>
  variableAt(source, at, name) !== undefined || usesGlobal(source, name)

const usesGlobal = (source: SourceCode, name: string): boolean =>
  source.scopeManager.scopes.some(({ references }) =>
    references.some(({ identifier, resolved }) => identifier.name === name && !resolved?.defs.length),
  )

/** A new statement at the top of the file, in the file's own format and style. */
function addStatement(source: SourceCode, fixer: Rule.RuleFixer, names: string): Rule.Fix {
  const { body, tokens, sourceType } = source.ast
  const first = body.find((statement) => !('directive' in statement && statement.directive)) ?? source.ast
  const imports = body.filter(({ type }) => type === 'ImportDeclaration')
  const quote = tokens.find(({ type }) => type === 'String')?.value[0] ?? "'"
  const end = body.some((statement) => source.getLastToken(statement)?.value === ';') ? ';' : ''
  const entry = `${quote}${MAIN}${quote}`
  const isCommonJs = imports.length === 0 && (sourceType !== 'module' || usesGlobal(source, 'require'))
  const text = isCommonJs ? `const { ${names} } = require(${entry})${end}` : `import { ${names} } from ${entry}${end}`
  const newline = source.text.includes('\r\n') ? '\r\n' : '\n'
  const last = imports.at(-1)
  if (!last) return fixer.insertTextBefore(first, `${text}${newline}`)
  const remark = source.getCommentsAfter(last).filter(({ loc }) => loc?.start.line === last.loc?.end.line)
  return fixer.insertTextAfterRange(rangeOf(remark.at(-1) ?? last), `${newline}${text}`)
}

/** Collects the imports that one fix needs. */
export class Importer {
  readonly #source: SourceCode
  /** The names to add, by the specifier that they are to follow. With none, they need a statement of their own. */
  readonly #missing = new Map<Node | undefined, Set<string>>()
  #isBlocked = false

  constructor(source: SourceCode) {
    this.#source = source
  }

  /** Whether a name that was asked for already means something else. No fix can then be offered. */
  get isBlocked(): boolean {
    return this.#isBlocked
  }

  get addsImports(): boolean {
    return this.#missing.size > 0
  }

  /** How to write an export of the main entry point at the node `at`. */
  nameOf(name: string, at: Node): string {
    const bindings = bindingsAt(this.#source, at)
    const known = nameInScope(bindings, name)
    if (known) return known
    const neighbour = bindings
      .filter(({ declaredBy }) => /^(ImportSpecifier|Property)$/.test(declaredBy?.type ?? ''))
      .at(-1)
    const added = spelling(name, neighbour?.from ?? MAIN)
    if (isTaken(this.#source, at, added)) this.#isBlocked = true
    const names = this.#missing.get(neighbour?.declaredBy) ?? new Set()
    this.#missing.set(neighbour?.declaredBy, names.add(added))
    return added
  }

  fixes(fixer: Rule.RuleFixer): Rule.Fix[] {
    return [...this.#missing].map(([specifier, missing]) => {
      const names = [...missing].sort().join(', ')
      return specifier ? fixer.insertTextAfter(specifier, `, ${names}`) : addStatement(this.#source, fixer, names)
    })
  }
}
