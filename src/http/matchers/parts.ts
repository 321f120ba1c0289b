// Patterns for one part of a reply, such as its status or the value of a header.
import {
  after,
  ask,
  failingWith,
  isMatcher,
  isTextual,
  patternRule,
  unmet,
  type Expectation,
  type MaybeAsync,
  type Outcome,
  type Rule,
} from '../../matchers/kit.js'
import { leavesOf } from '../../verdict/rule.js'
import type { Slip } from '../../verdict/strict.js'

/** The pattern itself, or for a matcher such as `not(eq(0))` or `beOneOf(1, 2)`, the values that it compares with. */
export const valuesIn = (pattern: unknown): unknown[] =>
  leavesOf(patternRule(pattern)).flatMap(({ equalTo }) => (equalTo ? [equalTo.value] : []))

/** Any other pattern matches no text, so its negation would always pass. */
export const canMatchText = (pattern: unknown): boolean =>
  valuesIn(pattern).every((value) => isTextual(value) || isMatcher(value) || value === String)

/** For a string that is only a part of the text that was sent. */
export const partOfText = (what: string): Slip => ({
  but: [`it is there as a part of ${what}, and a string must be the whole`],
  hint: 'For a part, write include(text). For "not exactly this", write eq(text).',
})

/** Asks a rule about one part, and gives a failure a row with that label. */
export const judgePart = (label: string, rule: Rule, part: unknown, expectation: Expectation): MaybeAsync<Outcome> =>
  after(ask(rule, part, expectation), (outcome) =>
    failingWith(outcome, () => ({ findings: [unmet([{ label }], rule, part, outcome)] })),
  )
