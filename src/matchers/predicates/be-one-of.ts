import { closest, isNearMiss } from '../../pairing/near-misses/likeness.js'
import { areShort } from '../../report/text-contrast.js'
import { isSet } from '../../values/basics.js'
import { subjectNameOf } from '../../verdict/description.js'
import { ifHolds, unlessSlip } from '../../verdict/strict.js'
import type { Part } from '../../verdict/tally.js'
import {
  SOME,
  after,
  ask,
  checkArity,
  checkPattern,
  choose,
  counted,
  createMatcher,
  doesNotApply,
  expected,
  explainedBy,
  isArray,
  isCollection,
  isObject,
  list,
  note,
  patternRule,
  say,
  sequenceOf,
  unmet,
  type Claim,
  type Expectation,
  type Explanation,
  type IfStrict,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type PatternTiming,
  type Phrase,
  type Rule,
  type Tally,
} from '../kit.js'
import { listForItems } from '../support/slips.js'

const ONE_LIST = doesNotApply(() => ({
  but: ['it is not a list, and the only pattern is one'],
  hint: ['beOneOf takes the patterns themselves. Write beOneOf(...list).'],
}))

/** The pattern that cannot be judged, or else how the nearest one differs. */
function explainMisses(
  rules: readonly Rule[],
  patterns: readonly unknown[],
  actual: unknown,
  tally: Tally,
): Explanation {
  const isHardToCompare = isObject(actual) || (typeof actual === 'string' && !areShort(actual))
  const likenessOf = ({ index }: Part) => closest(patterns[index], [actual], [0], 1)[0]?.likeness ?? 0
  const [nearest] = tally.misses.first
    .filter((miss) => isHardToCompare && likenessOf(miss) > 0 && isNearMiss(miss.outcome))
    .sort((one, other) => likenessOf(other) - likenessOf(one))
  const part = tally.unknowns.first[0] ?? nearest
  if (!part) return {}
  const but =
    part === nearest
      ? `it differs from the nearest, pattern ${part.index + 1}:`
      : `pattern ${part.index + 1} cannot be judged:`
  return { but: [but], findings: [unmet([], rules[part.index] as Rule, actual, part.outcome)] }
}

/**
 * For rules that all take one kind of subject and show it themselves, as those of an HTTP reply do. Any other subject is of
 * the wrong kind. The explanation has only rows, since a `but` would print the subject, cookies and all.
 */
function outcomeForExhibit(rules: readonly Rule[], actual: unknown, tally: Tally, match: Phrase): Outcome {
  const faults = tally.faults.map(({ index, outcome }) => unmet([], rules[index] as Rule, actual, outcome))
  const outcome = explainedBy(
    tally.outcome(),
    () => ({ findings: [note([], match)] }),
    () => ({ findings: faults }),
  )
  const miss = tally.misses.first[0]?.outcome ?? outcome
  return choose(miss, { wrongKind: miss, yes: outcome, no: outcome, unknown: outcome })
}

function judgeAmong(patterns: readonly unknown[], actual: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  const rules = patterns.map(patternRule)
  return after(
    counted(SOME, sequenceOf(rules), (rule) => ask(rule, actual, expectation)),
    (tally) => {
      const match = () => say`it matches ${expected(patterns[tally.matches.first[0]?.index ?? 0])}`
      if (rules.length > 0 && rules.every(subjectNameOf)) return outcomeForExhibit(rules, actual, tally, match())
      return explainedBy(
        tally.outcome(),
        () => ({ but: match() }),
        () => explainMisses(rules, patterns, actual, tally),
      )
    },
  )
}

/**
 * The value matches at least one of the patterns. Negated, it matches none.
 *
 * @example
 * expect('paid').to(beOneOf('paid', 'pending', /^refund/))
 */
export function beOneOf<const Patterns extends unknown[]>(
  ...patterns: Patterns
): Matcher<unknown, PatternTiming<Patterns[number]>, IfStrict<Claim<'oneOf', Patterns>>> {
  checkArity('beOneOf(one, another)', checkPattern(patterns), 1, Infinity)
  const [first] = patterns
  const loneList = patterns.length === 1 && (isArray(first) || isSet(first)) ? [...first] : undefined
  const alternatives = patterns.map(patternRule)
  return createMatcher({
    name: 'beOneOf',
    verb: 'be one of',
    brief: 'match one of the patterns',
    details: () => list(patterns, 'or'),
    waits: alternatives.some((rule) => rule.waits),
    alternatives,
    judge(actual, expectation) {
      if (!loneList) return judgeAmong(patterns, actual, expectation)
      if (!isCollection(actual)) return ONE_LIST
      return unlessSlip(judgeAmong(patterns, actual, expectation), expectation, () =>
        ifHolds(judgeAmong(loneList, actual, expectation), () => listForItems('beOneOf')),
      )
    },
  })
}
