import type { Rule, SourceCode } from 'eslint'
import { importOf } from '../bindings.js'
import { expectationOf, type Expectation } from '../expectations.js'
import { Importer } from '../importer.js'
import { catching } from '../rewrites/catching.js'
import { everyOrSome } from '../rewrites/every-and-some.js'
import type { Rewrite } from '../rewrites/rewrite.js'
import { sorting } from '../rewrites/sorting.js'
import { memberOf, type Node } from '../syntax.js'

/** The `expect` of each of these has no `.to(matcher)`. */
const WITHOUT_HANDLERS = new Set(['@playwright/test', 'chai', 'storybook/test', '@storybook/test'])

function hasOurHandlers(source: SourceCode, { start: { callee } }: Expectation): boolean {
  const imported = importOf(source, memberOf(callee)?.object ?? callee)
  return !WITHOUT_HANDLERS.has(imported?.from ?? '')
}

/** Whether the subject is judged as it is written, and is not awaited or called first. */
const isDirect = ({ start, modifiers }: Expectation): boolean =>
  memberOf(start.callee)?.name !== 'poll' && modifiers.every((modifier) => modifier === 'not')

function suggestionsFor(source: SourceCode, { node, write }: Rewrite): Rule.SuggestionReportDescriptor[] {
  const importer = new Importer(source)
  const text = write?.((name) => importer.nameOf(name, node))
  if (text === undefined || importer.isBlocked) return []
  return [{ messageId: 'rewrite', fix: (fixer) => [...importer.fixes(fixer), fixer.replaceText(node, text)] }]
}

export const preferMatcher: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer a matcher to an assertion whose failure says less' },
    hasSuggestions: true,
    schema: [],
    messages: {
      predicate: 'A failure here shows only true or false. all() and include() show the items.',
      anyOrder: 'containExactly() and matchArray() need no sorting, and show what is missing and what is extra.',
      sortedCopy: 'beSorted() needs no sorted copy, and shows the items that are out of order.',
      caught: 'An expect in a catch runs only if something throws. raiseError() and errorOf() fail if nothing does.',
      rewrite: 'Rewrite with a matcher. An edge case may get another verdict.',
    },
  },
  create(context) {
    const source = context.sourceCode
    const subjects = new Set<Node>()
    const report = (rewrite: Rewrite | undefined) => {
      if (!rewrite) return
      context.report({ node: rewrite.node, messageId: rewrite.messageId, suggest: suggestionsFor(source, rewrite) })
    }
    return {
      CallExpression(call) {
        const expectation = expectationOf(source, call)
        if (!expectation || !hasOurHandlers(source, expectation)) return
        subjects.add(expectation.subject)
        if (isDirect(expectation)) report(everyOrSome(source, expectation) ?? sorting(source, expectation))
      },
      'TryStatement:exit': (statement) => report(catching(source, statement, subjects)),
    }
  },
}
