// Patterns for one part of a reply, such as its status or the value of a header.
import {
  after,
  ask,
  failingWith,
  isMatcher,
  isTextual,
  unmet,
  type Expectation,
  type MaybeAsync,
  type Outcome,
  type Rule,
} from '../../matchers/kit.js'

/** Any other pattern matches no text, so its negation would always pass. */
export const canMatchText = (pattern: unknown): boolean =>
  isTextual(pattern) || isMatcher(pattern) || pattern === String

/** Asks a rule about one part, and gives a failure a row with that label. */
export const judgePart = (label: string, rule: Rule, part: unknown, expectation: Expectation): MaybeAsync<Outcome> =>
  after(ask(rule, part, expectation), (outcome) =>
    failingWith(outcome, () => ({ findings: [unmet([{ label }], rule, part, outcome)] })),
  )
