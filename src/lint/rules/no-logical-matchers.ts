import type { Rule, SourceCode } from 'eslint'
import { Importer } from '../importer.js'
import { isMatcher } from '../matchers.js'
import { isInside, losesComments, parentOf, rangeOf, type Node, type NodeOf } from '../syntax.js'

type Logic = NodeOf<'LogicalExpression' | 'UnaryExpression'>

const isLogic = (node: Node | undefined): node is Logic =>
  node?.type === 'LogicalExpression'
    ? node.operator !== '??'
    : node?.type === 'UnaryExpression' && node.operator === '!'

const operandsOf = (node: Logic): Node[] =>
  node.type === 'UnaryExpression' ? [node.argument] : [node.left, node.right]

const leavesOf = (node: Node): Node[] => (isLogic(node) ? operandsOf(node).flatMap(leavesOf) : [node])

/** The operator that tests a matcher for truth, if any does. That of `isReady && beOdd()` tests only `isReady`. */
function misusedOperator(source: SourceCode, node: Node): string | undefined {
  if (!isLogic(node)) return undefined
  const operands = operandsOf(node)
  const inner = operands.map((operand) => misusedOperator(source, operand)).find(Boolean)
  const [first = node] = operands
  // In `a && b && c`, the second operator tests `b`.
  const tested = first.type === 'LogicalExpression' && first.operator === node.operator ? first.right : first
  return inner ?? (isMatcher(source, tested) ? node.operator : undefined)
}

/** Whether the expression is meant to give a boolean. A matcher in its place would mend nothing. */
function isCondition(node: Logic): boolean {
  const parent = parentOf(node)
  const isDoubleNegation = node.type === 'UnaryExpression' && node.argument.type === 'UnaryExpression'
  return isDoubleNegation || (parent !== undefined && 'test' in parent && parent.test === node)
}

function isFixable(source: SourceCode, node: Logic): boolean {
  const leaves = leavesOf(node)
  return !isCondition(node) && !losesComments(source, node, leaves) && leaves.every((leaf) => isMatcher(source, leaf))
}

const outermostOf = (nodes: readonly Logic[]): Logic[] =>
  nodes.filter((node) => !nodes.some((other) => isInside(node, other)))

/** One fix for all of these expressions, which are in the file's order. One may be inside an operand of another. */
function rewriteOf(source: SourceCode, nodes: readonly Logic[]): { importer: Importer; fix: Rule.ReportFixer } {
  const importer = new Importer(source)

  function operandText(operand: Node): string {
    const [start, end] = rangeOf(operand)
    let text = ''
    let position = start
    for (const inner of outermostOf(nodes.filter((node) => isInside(node, operand)))) {
      const [from, to] = rangeOf(inner)
      text += source.text.slice(position, from) + rewritten(inner)
      position = to
    }
    return text + source.text.slice(position, end)
  }

  function rewritten(node: Node): string {
    if (!isLogic(node)) return operandText(node)
    const [first, second] = operandsOf(node).map(rewritten)
    if (node.type === 'UnaryExpression') return `${importer.nameOf('not', node)}(${first})`
    const needsParentheses = !isLogic(node.left) && !['CallExpression', 'Identifier'].includes(node.left.type)
    return `${needsParentheses ? `(${first})` : first}.${node.operator === '&&' ? 'and' : 'or'}(${second})`
  }

  const edits = outermostOf(nodes).map((node) => ({ node, text: rewritten(node) }))
  const fix: Rule.ReportFixer = (fixer) => [
    ...importer.fixes(fixer),
    ...edits.map(({ node, text }) => fixer.replaceText(node, text)),
  ]
  return { importer, fix }
}

/** A comment that turns off every rule, or that names this one. */
const DISABLING = /^\s*(es|ox)lint-disable\S*\s*($|--)|no-logical-matchers/

/**
 * oxlint applies only one of several fixes that overlap, and a fix that adds an import spans the text from the import
 * on. So fixes that would overlap are all the same fix, of the whole file, unless a comment may have turned the rule off.
 */
function fixesOf(source: SourceCode, found: readonly Logic[]): Map<Logic, Rule.ReportFixer> {
  const rewrites = found
    .filter((node) => isFixable(source, node))
    .map((node) => ({ node, ...rewriteOf(source, [node]) }))
    .filter(({ importer }) => !importer.isBlocked)
  const nodes = rewrites.map(({ node }) => node)
  const overlap = rewrites.some(({ importer }) => importer.addsImports) || outermostOf(nodes).length < nodes.length
  const mayBeOff = () => source.getAllComments().some(({ value }) => DISABLING.test(value))
  const wholeFile = overlap && !mayBeOff() ? rewriteOf(source, nodes).fix : undefined
  return new Map(rewrites.map(({ node, fix }) => [node, wholeFile ?? fix]))
}

export const noLogicalMatchers: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow &&, || and ! on matchers' },
    fixable: 'code',
    schema: [],
    messages: {
      '&&': 'A matcher is always truthy, so && drops the one on its left. Write left.and(right).',
      '||': 'A matcher is always truthy, so || drops what is on its right. Write left.or(right).',
      '!': 'A matcher is always truthy, so ! gives false. Write not(matcher).',
    },
  },
  create(context) {
    const source = context.sourceCode
    const found = new Map<Logic, string>()
    const check = (node: Logic) => {
      const operator = isLogic(parentOf(node)) && isLogic(node) ? undefined : misusedOperator(source, node)
      if (operator) found.set(node, operator)
    }
    return {
      LogicalExpression: check,
      UnaryExpression: check,
      'Program:exit'() {
        const fixes = fixesOf(source, [...found.keys()])
        for (const [node, messageId] of found) context.report({ node, messageId, fix: fixes.get(node) ?? null })
      },
    }
  },
}
