// Small questions about the syntax tree.
import type { Rule, SourceCode } from 'eslint'

export type Node = Parameters<SourceCode['getScope']>[0]

export type NodeOf<Type extends Node['type']> = Node & { type: Type }

export type Call = NodeOf<'CallExpression'>

export type FunctionLiteral = NodeOf<'ArrowFunctionExpression' | 'FunctionExpression'>

export const parentOf = (node: Node): Node | undefined => (node as Rule.Node).parent ?? undefined

/** Every node and comment that a linter gives has a range, whatever the types say. */
export const rangeOf = (node: Pick<Node, 'range'>): [number, number] => node.range as [number, number]

const TYPE_WRAPPERS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'TSTypeAssertion'])

/** The expression inside any `as`, `satisfies` and `!`. */
export const withoutTypes = (node: Node): Node =>
  TYPE_WRAPPERS.has(node.type) && 'expression' in node ? withoutTypes(node.expression as Node) : node

export const isFunctionLiteral = (node: Node | undefined): node is FunctionLiteral =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression'

export const isNamed = (node: Node | undefined, name: string): boolean =>
  node?.type === 'Identifier' && node.name === name

export const stringOf = (node: Node | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined

/** The name that a key stands for, unless it is worked out at run time. */
export const keyOf = (key: Node, computed = false): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : stringOf(key)

export interface Member {
  readonly object: Node
  readonly property: Node
  readonly name: string
}

/** The parts of `object.name`. */
export function memberOf(node: Node): Member | undefined {
  if (node.type !== 'MemberExpression') return undefined
  const name = keyOf(node.property, node.computed)
  return name === undefined ? undefined : { object: node.object, property: node.property, name }
}

export interface MethodCall extends Member {
  readonly args: readonly Node[]
}

/** The parts of `object.name(...args)`. */
export function methodCallOf(node: Node): MethodCall | undefined {
  if (node.type !== 'CallExpression') return undefined
  const member = memberOf(node.callee)
  return member && { ...member, args: node.arguments }
}

export function isInside(node: Node, outer: Node): boolean {
  const parent = parentOf(node)
  return parent !== undefined && (parent === outer || isInside(parent, outer))
}

/** Whether there is a comment in `node` that a rewrite would lose, if it copied only the parts that are `kept`. */
export function losesComments(source: SourceCode, node: Node, kept: readonly Node[]): boolean {
  const count = (part: Node) => source.getCommentsInside(part).length
  return count(node) > kept.reduce((total, part) => total + count(part), 0)
}
