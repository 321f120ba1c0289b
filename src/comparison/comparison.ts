// Whether a value matches a pattern, and if not, where.
import type { Compare } from '../pairing/one-to-one.js'
import { shortCut } from '../pairing/short-cut.js'
import { isMatcher } from '../patterns/recognise.js'
import { fieldsOf, isPlainObject } from '../values/basics.js'
import { after, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Explanation, Finding, Step } from '../verdict/explanation.js'
import type { Outcome } from '../verdict/opaque.js'
import { YES, failingWith } from '../verdict/outcome.js'
import { ifHolds, unlessSlip } from '../verdict/strict.js'
import { Ancestry } from './ancestry.js'
import { Answers } from './answers.js'
import { Decision, type Branch } from './decision.js'
import { Differences, type Placement } from './differences.js'
import { EXTRA_KEYS } from './slips.js'
import type { Mode } from './walker.js'

type Part = (walk: Decision | Differences, mode: Mode) => void

/** One verdict on several parts, each of which is compared at a path of its own. */
export class Comparison {
  private readonly parts: Part[] = []

  at(step: Step, pattern: unknown, actual: unknown): this {
    return this.add((walk, mode) => walk.at(step, pattern, actual, mode))
  }

  visit(pattern: unknown, actual: unknown): this {
    return this.add((walk, mode) => walk.visit(pattern, actual, mode))
  }

  report(finding: Finding): this {
    return this.add((walk) => walk.report(finding))
  }

  /** Matches the patterns against one end of a list. The other items are used only to align the message. */
  atEnd(patterns: readonly unknown[], items: readonly unknown[], placement: Required<Placement>): this {
    const start = placement.open === 'end' ? 0 : Math.max(0, items.length - patterns.length)
    return this.add((walk, mode) => {
      if (walk instanceof Decision) walk.items(patterns, items.slice(start, start + patterns.length), mode)
      else walk.items(patterns, items, mode, placement)
    })
  }

  outcome(expectation: Expectation): MaybeAsync<Outcome> {
    return conclude(new Ancestry(), expectation, 'pattern', (walk, mode) => {
      for (const part of this.parts) part(walk, mode)
    })
  }

  private add(part: Part): this {
    this.parts.push(part)
    return this
  }
}

function conclude(ancestry: Ancestry, expectation: Expectation, mode: Mode, part: Part): MaybeAsync<Outcome> {
  const decision = new Decision(ancestry, expectation, branchFrom)
  part(decision, mode)
  if (decision.faults === 0 && decision.questions.length === 0) return YES
  let explanation: Explanation | undefined
  const explain = () => {
    if (explanation) return explanation
    const differences = new Differences(ancestry.branch(), branchFrom, new Answers(decision.questions, expectation))
    part(differences, mode)
    explanation = differences.explanation()
    return explanation
  }
  const judged = after(decision.outcome(), (outcome) => failingWith(outcome, explain))
  if (mode !== 'pattern' || !decision.differs) return judged
  return unlessSlip(judged, expectation, () =>
    ifHolds(conclude(ancestry.branch(), { ...expectation, seeksSlips: false }, 'partial', part), () => EXTRA_KEYS),
  )
}

const branchFrom: Branch = (ancestry, mode) => (pattern, actual, expectation) =>
  conclude(ancestry.branch(), expectation, mode, (walk, its) => walk.visit(pattern, actual, its))

const comparing =
  (mode: Mode): Compare =>
  (pattern, actual, expectation) =>
    conclude(new Ancestry(), expectation, mode, (walk, its) => walk.visit(pattern, actual, its))

const comparePatterns = comparing('pattern')

/** Nobody means `{}` as a partial pattern, so `strict` does not suspect it. */
export const compare: Compare = (pattern, actual, expectation) =>
  expectation.seeksSlips && isPlainObject(pattern) && !isMatcher(pattern) && fieldsOf(pattern).length === 0
    ? compareValues(pattern, actual, expectation)
    : comparePatterns(pattern, actual, expectation)

const compareValues = comparing('value')

/** Like `compare`, but ignores keys that the pattern leaves out. */
export const comparePartially = comparing('partial')

/** Compares as `toEqual` does: RegExps, classes and ranges are plain values, and only matchers are special. */
export const compareEqual: Compare = (pattern, actual, expectation) =>
  shortCut()(pattern, actual) ? YES : compareValues(pattern, actual, expectation)

/** Looks only for differences that the runner's equality would miss. */
export const compareVisibly = comparing('visible')
