import type { Described } from '../verdict/description.js'
import { paint } from './text.js'

const JOINS = 3

const argumentsOf = (rule: Described): string => (rule.describe || rule.details?.().length ? '…' : '')

function callOf(rule: Described): string {
  if (rule.name === 'not' && rule.opposite) return `not(${callOf(rule.opposite)})`
  const [first, ...rest] = rule.name === rule.compound?.operator ? rule.compound.parts : []
  if (first) return callOf(first) + `.${rule.name}(…)`.repeat(Math.min(rest.length, JOINS))
  return `${rule.name}(${argumentsOf(rule)})`
}

/**
 * A message's first line: `expect(received).not.to(include(…))`.
 *
 * @param chain `resolves`, `not` and the handler's name, in order.
 * @param takesMatcher The handler takes a matcher, rather than the matcher's arguments.
 */
export function header(chain: readonly string[], takesMatcher: boolean, rule: Described): string {
  const argument = takesMatcher ? callOf(rule) : argumentsOf(rule)
  const inParentheses = (text: string) => paint('dim', '(') + text + paint('dim', ')')
  const subject = paint('dim', 'expect') + inParentheses(paint('received', 'received'))
  return `${subject}.${chain.join('.')}${inParentheses(argument && paint('expected', argument))}`
}
