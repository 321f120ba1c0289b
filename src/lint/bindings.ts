// Follows a name through the scopes, to the constant or the import that it stands for.
import type { Scope, SourceCode } from 'eslint'
import { isNamed, keyOf, memberOf, parentOf, rangeOf, stringOf, withoutTypes, type Node } from './syntax.js'

/** An export of a module or, with no name, the whole module. */
export interface Imported {
  readonly from: string
  readonly name?: string
}

/** The scopes around a node, from the innermost. */
export function scopesAround(source: SourceCode, node: Node): Scope.Scope[] {
  const scopes = []
  for (let scope: Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) scopes.push(scope)
  return scopes
}

export const variableAt = (source: SourceCode, node: Node, name: string): Scope.Variable | undefined =>
  scopesAround(source, node)
    .find((scope) => scope.set.has(name))
    ?.set.get(name)

/** The identifier that declares a variable, if the variable is never given another value. */
function declaringName(variable: Scope.Variable | undefined): Node | undefined {
  if (variable?.references.some((reference) => reference.isWrite() && !reference.init)) return undefined
  return variable?.defs.length === 1 ? variable.identifiers[0] : undefined
}

/** `const a = b, b = a` parses, and so does `const a = a.and(b)`. Following only what ends earlier cannot loop. */
const endsBefore = (value: Node, use: Node): boolean => rangeOf(value)[1] <= rangeOf(use)[0]

/** The expression that a name was declared with, or else the node itself. Neither has type assertions around it. */
export function valueOf(source: SourceCode, node: Node): Node {
  const bare = withoutTypes(node)
  if (bare.type !== 'Identifier') return bare
  const name = declaringName(variableAt(source, bare, bare.name))
  const declarator = name && parentOf(name)
  const value = declarator?.type === 'VariableDeclarator' && declarator.init
  return value && endsBefore(value, bare) ? valueOf(source, value) : bare
}

/** The module that `require(…)` or `await import(…)` gives. */
function loadedBy(node: Node): string | undefined {
  if (node.type === 'CallExpression' && isNamed(node.callee, 'require')) return stringOf(node.arguments[0])
  const isImport = node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression'
  return isImport && 'source' in node.argument ? stringOf(node.argument.source) : undefined
}

const exportOf = (whole: Imported | undefined, name: string | undefined): Imported | undefined =>
  whole && whole.name === undefined && name !== undefined ? { from: whole.from, name } : undefined

/** TypeScript's `import name = require(…)`, which ESTree does not describe. */
interface ImportEquals {
  readonly moduleReference: { readonly expression?: Node }
}

/** The module that an import declaration loads, of either kind. */
function sourceOf(specifier: Node): string | undefined {
  if ('moduleReference' in specifier) return stringOf((specifier as ImportEquals).moduleReference.expression)
  const declaration = parentOf(specifier)
  return declaration?.type === 'ImportDeclaration' ? stringOf(declaration.source) : undefined
}

/** Whether `import type` or `import { type … }` declares the specifier. */
const isTypeOnly = (specifier: Node): boolean =>
  [specifier, parentOf(specifier)].some((node) => node && 'importKind' in node && node.importKind === 'type')

/** The import that declares a variable, for use at the node `at`. A default import counts as the whole module. */
export function importBehind(source: SourceCode, variable: Scope.Variable | undefined, at: Node): Imported | undefined {
  const name = declaringName(variable)
  const holder = name && parentOf(name)
  if (!holder || isTypeOnly(holder)) return undefined
  const from = sourceOf(holder)
  if (from !== undefined)
    return holder.type === 'ImportSpecifier' ? exportOf({ from }, keyOf(holder.imported)) : { from }
  const pattern = holder.type === 'Property' ? parentOf(holder) : name
  const declarator = pattern && parentOf(pattern)
  if (declarator?.type !== 'VariableDeclarator' || !declarator.init || !endsBefore(declarator.init, at))
    return undefined
  const whole = importOf(source, declarator.init)
  return holder.type === 'Property' ? exportOf(whole, keyOf(holder.key, holder.computed)) : whole
}

/** The module or the export that an expression stands for. */
export function importOf(source: SourceCode, node: Node): Imported | undefined {
  const bare = withoutTypes(node)
  if (bare.type === 'Identifier') return importBehind(source, variableAt(source, bare, bare.name), bare)
  const member = memberOf(bare)
  if (member) return exportOf(importOf(source, member.object), member.name)
  const from = loadedBy(bare)
  return from === undefined ? undefined : { from }
}
