// try { pay() } catch (error) { expect(error).toBeInstanceOf(Declined) }
import type { SourceCode } from 'eslint'
import { comparesWhole, expectationOf, expectedOf, type Expectation } from '../expectations.js'
import {
  isNamed,
  losesComments,
  memberOf,
  methodCallOf,
  parentOf,
  stringOf,
  withoutTypes,
  type Node,
  type NodeOf,
} from '../syntax.js'
import type { Naming, Rewrite } from './rewrite.js'

type Try = NodeOf<'TryStatement'>

/** What an expectation asks of the error, as an argument of `raiseError`. */
interface Demand {
  readonly of: 'class' | 'message'
  readonly value: Node
  readonly isSubstring?: boolean
}

/** Whether the subject of some `expect` in the clause is the caught error, or is read from it. */
function assertsOnError(source: SourceCode, clause: NodeOf<'CatchClause'>, subjects: ReadonlySet<Node>): boolean {
  const isInSubject = (node: Node | undefined): boolean =>
    node !== undefined && node !== clause && (subjects.has(node) || isInSubject(parentOf(node)))
  return source
    .getDeclaredVariables(clause)
    .some(({ references }) => references.some(({ identifier }) => isInSubject(identifier as Node)))
}

function demandOf(expectation: Expectation | undefined, error: string): Demand | undefined {
  const value = expectation && expectedOf(expectation)
  if (!value || expectation.modifiers.length > 0) return undefined
  const { start, handler } = expectation
  if (!isNamed(start.callee, 'expect') || start.arguments.length > 1) return undefined
  const subject = withoutTypes(expectation.subject)
  if (isNamed(subject, error)) return handler.name === 'toBeInstanceOf' ? { of: 'class', value } : undefined
  const read = memberOf(subject)
  if (read?.name !== 'message' || !isNamed(withoutTypes(read.object), error)) return undefined
  if (comparesWhole(expectation) || (handler.name === 'toMatch' && 'regex' in value)) return { of: 'message', value }
  const isText = handler.name === 'toContain' || (handler.name === 'toMatch' && stringOf(value) !== undefined)
  return isText ? { of: 'message', value, isSubstring: true } : undefined
}

/** The class and then the message, if the clause asks for one or both and does nothing else. */
function demandsOf(source: SourceCode, { param, body }: NodeOf<'CatchClause'>): Demand[] | undefined {
  if (param?.type !== 'Identifier') return undefined
  const all = body.body.map((statement) =>
    statement.type === 'ExpressionStatement'
      ? demandOf(expectationOf(source, statement.expression), param.name)
      : undefined,
  )
  const demands = ['class', 'message'].flatMap((part) => all.find((demand) => demand?.of === part) ?? [])
  const readsError = ({ value }: Demand) => source.getTokens(value).some((token) => token.value === param.name)
  return demands.length === all.length && !demands.some(readsError) ? demands : undefined
}

/** `throw …`, `fail()` and their kin, which are there in case the line before does not throw. */
function isGuard(statement: Node): boolean {
  if (statement.type === 'ThrowStatement') return true
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'CallExpression') return false
  const method = methodCallOf(statement.expression)
  if (!method) return isNamed(statement.expression.callee, 'fail')
  return (
    ['fail', 'unreachable'].includes(method.name) && ['expect', 'assert'].some((name) => isNamed(method.object, name))
  )
}

/** The one call that the block tries, with any `await` before it. */
function attemptOf({ block }: Try): Node | undefined {
  const [first, ...rest] = block.body
  if (first?.type !== 'ExpressionStatement' || isGuard(first) || !rest.every(isGuard)) return undefined
  return ['AwaitExpression', 'CallExpression', 'NewExpression'].includes(first.expression.type)
    ? first.expression
    : undefined
}

function withRaiseError(source: SourceCode, statement: Try, demands: readonly Demand[]): Rewrite['write'] {
  const attempt = attemptOf(statement)
  if (!attempt || statement.finalizer) return undefined
  const call = attempt.type === 'AwaitExpression' ? attempt.argument : attempt
  // Neither word could move into the new arrow function.
  if (source.getTokens(call).some(({ value }) => value === 'await' || value === 'yield')) return undefined
  if (losesComments(source, statement, [call, ...demands.map(({ value }) => value)])) return undefined
  const start = `${call === attempt ? '' : 'await '}expect(() => ${source.getText(call)})`
  const end = source.getText(parentOf(attempt)).endsWith(';') ? ';' : ''
  const argumentOf = ({ value, isSubstring }: Demand, nameOf: Naming) =>
    isSubstring ? `${nameOf('include')}(${source.getText(value)})` : source.getText(value)
  return (nameOf) => {
    const args = demands.map((demand) => argumentOf(demand, nameOf)).join(', ')
    return `${start}.to(${nameOf('raiseError')}(${args}))${end}`
  }
}

/** @param subjects Those of every expectation in the statement. */
export function catching(source: SourceCode, statement: Try, subjects: ReadonlySet<Node>): Rewrite | undefined {
  const { handler } = statement
  if (!handler || !assertsOnError(source, handler, subjects)) return undefined
  const demands = demandsOf(source, handler)
  return { node: statement, messageId: 'caught', write: demands && withRaiseError(source, statement, demands) }
}
