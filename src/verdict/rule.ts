import { refuse } from '../usage/errors.js'
import { isStream, type Fields } from '../values/basics.js'
import { abandon, after, isThenable, type MaybeAsync } from './async.js'
import { operandsOf, type Described } from './description.js'
import type { Expectation } from './expectation.js'
import type { Outcome } from './opaque.js'
import { NO, choose } from './outcome.js'
import type { Stage } from './stage.js'
import { markedByKind } from './strict.js'
import { unlessUnreadable } from './unknown.js'

export type Judge = (actual: unknown, expectation: Expectation) => MaybeAsync<Outcome>

/** Joins a run of the block, and gives a way to read the outcome afterwards. */
export type Enlist = (stage: Stage) => () => Outcome

/** What a matcher does. It holds no state, and is plain data so that every loaded copy can use another's. */
export interface Rule extends Described {
  readonly judge: Judge
  /** Only for a rule whose negation is a question of its own, and not the opposite of `judge`. */
  readonly judgeNegated?: Judge
  /** Advice to refuse with, if the matcher is unfinished or cannot be used this way. */
  readonly misuse?: (negated: boolean) => string | undefined
  /** Marks a block matcher. */
  readonly enlist?: Enlist
  readonly enlistNegated?: Enlist

  /** The rule runs an opaque test, which may pass for a subject that it was not meant for. */
  readonly isPredicate?: boolean
  /** The rule wraps another library's asymmetric matcher, which may be meant for any kind of subject. */
  readonly isForeign?: boolean
  /** It looks for text, so `raiseError` may try it on a message. */
  readonly seeksText?: boolean
  /** The rule only checks the error that a block throws, so it also applies to a rejection. */
  readonly isAboutError?: boolean
  /** Properties that a matching record must have, as patterns. Unordered pairing indexes by them. */
  readonly fields?: Fields
  /** The rule matches only values that this pattern matches. Unordered pairing indexes by it. */
  readonly equalTo?: { readonly value: unknown }
  /** The patterns that the rule searches for, so that a message can show where they were found. */
  readonly sought?: readonly unknown[]
  /** No number or instant outside these bounds matches. Unordered pairing indexes by them. */
  readonly span?: Span | undefined
  /** The rule that this one is an alias of. */
  readonly definedAs?: Rule
  /** The rule that this one negates. */
  readonly opposite?: Rule
  /** The rules that `beOneOf` chooses among. */
  readonly alternatives?: readonly Rule[]
  /** For `.and` and `.or`: how the parts are joined. */
  readonly compound?: { readonly operator: 'and' | 'or'; readonly parts: readonly Rule[] }
}

export interface Span {
  readonly low: number
  readonly high: number
}

/** The key under which a matcher keeps its rule. */
export const RULE = Symbol.for('expect-rspec.rule')

export function checkUsable(rule: Rule): Rule {
  const advice = rule.misuse?.(false)
  return advice === undefined ? rule : refuse(advice)
}

/** The `misuse` of a rule that cannot be negated. */
export const refusingNegation =
  (advice: string): NonNullable<Rule['misuse']> =>
  (negated) =>
    negated ? advice : undefined

/** Asks a rule about a value that may be unreadable, as a revoked proxy is. */
export function ask(rule: Rule, actual: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  try {
    const judged = rule.judge(actual, expectation)
    return expectation.seeksSlips ? after(judged, (outcome) => markedByKind(outcome, rule, actual)) : judged
  } catch (error) {
    return unlessUnreadable(actual, error)
  }
}

/**
 * Asks a rule only to complete a message. The rule may throw, since an earlier failed rule often guards it: the error
 * goes to `onError`. Returns undefined if the rule would have to be awaited.
 */
export function askForMessage(
  rule: Rule,
  actual: unknown,
  expectation: Expectation,
  onError?: (error: unknown) => void,
): Outcome | undefined {
  if (rule.waits || isStream(actual)) return undefined
  try {
    const outcome = ask(rule, actual, expectation)
    if (!isThenable(outcome)) return outcome
    abandon(outcome)
  } catch (error) {
    onError?.(error)
  }
  return undefined
}

/** Whether the rule is known to match. It is false for a rule that throws, or that would have to be awaited. */
export const surelyMatches = (rule: Rule, actual: unknown, expectation: Expectation): boolean =>
  choose(askForMessage(rule, actual, expectation) ?? NO, { yes: true, no: false, unknown: false, wrongKind: false })

/** The rules that are asked about this rule's own subject, through any `not`, `.and`, `.or` and `beOneOf`. */
export function leavesOf(rule: Rule): readonly Rule[] {
  const parts = operandsOf(rule) as readonly Rule[]
  return parts.length > 0 ? parts.flatMap(leavesOf) : [rule]
}
