// Reads `expect(subject).not.toBe(value)` and its kin.
import type { SourceCode } from 'eslint'
import { importOf } from './bindings.js'
import { isNamed, memberOf, methodCallOf, type Call, type MethodCall, type Node } from './syntax.js'

const VARIANTS = ['soft', 'poll']
const MODIFIERS = ['not', 'resolves', 'rejects']

/** `expect` is known by its name, since it may be a global, a fixture or a callback's parameter. */
function isExpect(source: SourceCode, node: Node): boolean {
  if (isNamed(node, 'expect') || importOf(source, node)?.name === 'expect') return true
  const member = memberOf(node)
  return member?.name === 'expect' && member.object.type === 'Identifier'
}

/** Whether the node is `expect(…)`, `expect.soft(…)` or `expect.poll(…)`. */
export function isExpectCall(source: SourceCode, node: Node): boolean {
  if (node.type !== 'CallExpression') return false
  const variant = memberOf(node.callee)
  return isExpect(source, variant && VARIANTS.includes(variant.name) ? variant.object : node.callee)
}

export interface Expectation {
  /** The whole of it. */
  readonly call: Call
  /** The call of `expect` that it starts with. */
  readonly start: Call
  readonly subject: Node
  readonly modifiers: readonly string[]
  readonly handler: MethodCall
}

export function expectationOf(source: SourceCode, call: Node): Expectation | undefined {
  const handler = methodCallOf(call)
  if (!handler || call.type !== 'CallExpression') return undefined
  const modifiers = []
  let start = handler.object
  for (let link = memberOf(start); link && MODIFIERS.includes(link.name); link = memberOf(start)) {
    modifiers.unshift(link.name)
    start = link.object
  }
  if (start.type !== 'CallExpression' || !isExpectCall(source, start)) return undefined
  const [subject] = start.arguments
  return subject && { call, start, subject, modifiers, handler }
}

/** The handler's argument, if it has just one. */
export function expectedOf({ handler: { args } }: Expectation): Node | undefined {
  return args.length === 1 && args[0]?.type !== 'SpreadElement' ? args[0] : undefined
}

export const comparesWhole = ({ handler }: Expectation): boolean =>
  ['toBe', 'toEqual', 'toStrictEqual'].includes(handler.name)
