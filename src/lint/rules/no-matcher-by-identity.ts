import type { Rule } from 'eslint'
import { expectationOf, isExpectCall } from '../expectations.js'
import { isMatcher } from '../matchers.js'
import type { Node } from '../syntax.js'

export const noMatcherByIdentity: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a matcher where it would be compared, and not asked' },
    schema: [],
    messages: {
      toBe: 'toBe compares with the matcher itself, and never asks it. Write .to(matcher).',
      toContain: 'toContain looks for the matcher itself, and never asks it. Write .to(include(matcher)).',
      subject: 'A matcher is not asked when it is the subject. Write expect(subject).to(matcher).',
    },
  },
  create(context) {
    const source = context.sourceCode
    const check = (node: Node | undefined, messageId: string) => {
      if (node && isMatcher(source, node)) context.report({ node, messageId })
    }
    return {
      CallExpression(call) {
        if (isExpectCall(source, call)) check(call.arguments[0], 'subject')
        const handler = expectationOf(source, call)?.handler
        if (handler?.name === 'toBe' || handler?.name === 'toContain') check(handler.args[0], handler.name)
      },
    }
  },
}
