// The one place where a question becomes its negation.
import { after, type MaybeAsync } from './async.js'
import { asAction } from './description.js'
import type { Expectation } from './expectation.js'
import { opposite } from './logic.js'
import type { Outcome } from './opaque.js'
import type { Enlist, Judge, Rule } from './rule.js'
import { underNegation } from './strict.js'

const oppositeOf =
  (judge: Judge): Judge =>
  (actual, expectation) =>
    after(judge(actual, expectation), opposite)

const seekingSlips =
  (judge: Judge): Judge =>
  (actual, expectation) =>
    judge(actual, underNegation(expectation))

const seekingSlipsOnStage =
  (enlist: Enlist): Enlist =>
  (stage) =>
    enlist({ ...stage, expectation: underNegation(stage.expectation) })

const oppositeOnStage =
  (enlist: Enlist): Enlist =>
  (stage) => {
    const read = enlist(stage)
    return () => opposite(read())
  }

/** The rule that `.not.to` and `not()` ask: the plain opposite, unless the rule has a negated question of its own. */
export function negate(rule: Rule): Rule {
  const { judge, enlist, waits = false } = rule
  return {
    name: 'not',
    verb: 'not',
    details: () => asAction(rule, true),
    opposite: rule,
    waits,
    misuse: (negated) => rule.misuse?.(!negated),
    judge: seekingSlips(rule.judgeNegated ?? oppositeOf(judge)),
    judgeNegated: judge,
    ...(enlist && {
      enlist: seekingSlipsOnStage(rule.enlistNegated ?? oppositeOnStage(enlist)),
      enlistNegated: enlist,
    }),
  }
}

type Questions = Required<Pick<Rule, 'judge' | 'judgeNegated'>>

/** For a matcher that hands a value on to another rule. Negated, it asks that rule's negation. */
export const delegatingTo = (
  rule: Rule,
  judgeBy: (inner: Rule) => Judge,
): Questions & Required<Pick<Rule, 'misuse' | 'waits'>> => ({
  judge: judgeBy(rule),
  judgeNegated: judgeBy(negate(rule)),
  misuse: (negated) => rule.misuse?.(negated),
  waits: !!rule.waits,
})

/** The same rule, with both of its questions wrapped. */
export const wrapped = (rule: Rule, wrap: (judge: Judge) => Judge): Rule => ({
  ...rule,
  judge: wrap(rule.judge),
  judgeNegated: wrap(negate(rule).judge),
})

/** Turns "does this part match?" into "is this part as wanted?". Under a negation, it flips the outcome. */
export type Want = (outcome: Outcome) => Outcome

export const asItIs: Want = (outcome) => outcome

/** For a matcher whose negation is asked of each part, as `not(include(a, b))` means neither. */
export const partByPart = (
  judge: (actual: unknown, want: Want, expectation: Expectation) => MaybeAsync<Outcome>,
): Questions => ({
  judge: (actual, expectation) => judge(actual, asItIs, expectation),
  judgeNegated: (actual, expectation) => judge(actual, opposite, expectation),
})
