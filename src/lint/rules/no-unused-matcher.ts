import type { Rule, SourceCode } from 'eslint'
import { valueOf } from '../bindings.js'
import { isExpectCall } from '../expectations.js'
import { calledExport, isMatcher } from '../matchers.js'
import { isFunctionLiteral, methodCallOf, parentOf, withoutTypes, type Node } from '../syntax.js'

/** The expressions whose values are lost when that of `node` is. */
function droppedWith(node: Node): Node[] {
  const bare = withoutTypes(node)
  switch (bare.type) {
    case 'AwaitExpression':
      return droppedWith(bare.argument)
    case 'LogicalExpression':
      return droppedWith(bare.right)
    case 'ConditionalExpression':
      return [bare.consequent, bare.alternate].flatMap(droppedWith)
    case 'SequenceExpression':
      return bare.expressions.flatMap(droppedWith)
    default:
      return [bare]
  }
}

/** Whether the statement ends a block such as that of `expect(() => { … }).toThrow()`, which tries it for its error. */
function endsBlockUnderTest(source: SourceCode, statement: Node): boolean {
  const body = parentOf(statement)
  if (body?.type !== 'BlockStatement' || body.body.at(-1) !== statement) return false
  const block = parentOf(body)
  const taker = isFunctionLiteral(block) ? parentOf(block) : undefined
  if (taker?.type !== 'CallExpression' || taker.arguments[0] !== block) return false
  return (
    isExpectCall(source, taker) || calledExport(source, taker) === 'errorOf' || methodCallOf(taker)?.name === 'throws'
  )
}

/** Whether the statement is there for the compiler to refuse. */
const isTypeTest = (source: SourceCode, statement: Node): boolean =>
  source.getCommentsBefore(statement).some(({ value }) => value.includes('@ts-expect-error'))

function complaintAbout(source: SourceCode, dropped: Node): string | undefined {
  if (calledExport(source, dropped) === 'allow') return 'allowance'
  if (!isMatcher(source, dropped)) return undefined
  const receiver = methodCallOf(dropped)?.object
  const isStored = receiver && valueOf(source, receiver) !== withoutTypes(receiver) && isMatcher(source, receiver)
  return isStored ? 'chain' : 'matcher'
}

export const noUnusedMatcher: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a matcher that is made and never asked' },
    schema: [],
    messages: {
      matcher: 'This matcher is never asked, so it checks nothing. Write expect(subject).to(matcher).',
      chain: 'A chain method gives a new matcher, and leaves the old one as it was. Use or store its result.',
      allowance: 'allow() stubs nothing by itself. Write allow(object).to(receive(…)).',
      argument: 'expect() does not ask a matcher that is its second argument. Write expect(subject).to(matcher).',
    },
  },
  create(context) {
    const source = context.sourceCode
    return {
      ExpressionStatement(statement) {
        for (const node of droppedWith(statement.expression)) {
          const messageId = complaintAbout(source, node)
          if (!messageId || endsBlockUnderTest(source, statement) || isTypeTest(source, statement)) continue
          context.report({ node, messageId })
        }
      },
      CallExpression(call) {
        const node = call.arguments[1]
        if (node && isExpectCall(source, call) && isMatcher(source, node))
          context.report({ node, messageId: 'argument' })
      },
    }
  },
}
