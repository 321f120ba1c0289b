// Whether a value matches a pattern, and if not, where.
import { after, type MaybeAsync } from '../core/async.js'
import { inDoubt } from '../core/doubt.js'
import { HELD, failure, type Explanation, type Finding, type Outcome, type Step } from '../core/outcome.js'
import { shortCut } from '../pairing/short-cut.js'
import { Ancestry } from './ancestry.js'
import { Answers } from './answers.js'
import { Decision, type Branch } from './decision.js'
import { Differences, type Placement } from './differences.js'
import type { Compare, Mode } from './walker.js'

type Part = (walk: Decision | Differences) => void

/** One verdict on several parts, each of which is compared at a path of its own. */
export class Comparison {
  private readonly parts: Part[] = []

  at(step: Step, pattern: unknown, actual: unknown): this {
    return this.add((walk) => walk.at(step, pattern, actual, 'pattern'))
  }

  visit(pattern: unknown, actual: unknown): this {
    return this.add((walk) => walk.visit(pattern, actual, 'pattern'))
  }

  report(finding: Finding): this {
    return this.add((walk) => walk.report(finding))
  }

  /** The patterns match the items at one end of a list. The items past them serve only to line the two up. */
  atEnd(patterns: readonly unknown[], items: readonly unknown[], placement: Required<Placement>): this {
    const start = placement.open === 'end' ? 0 : Math.max(0, items.length - patterns.length)
    return this.add((walk) => {
      if (walk instanceof Decision) walk.items(patterns, items.slice(start, start + patterns.length), 'pattern')
      else walk.items(patterns, items, 'pattern', placement)
    })
  }

  outcome(): MaybeAsync<Outcome> {
    return conclude(new Ancestry(), (walk) => {
      for (const part of this.parts) part(walk)
    })
  }

  private add(part: Part): this {
    this.parts.push(part)
    return this
  }
}

function conclude(ancestry: Ancestry, part: Part): MaybeAsync<Outcome> {
  const decision = new Decision(ancestry, branchFrom)
  part(decision)
  if (decision.faults === 0 && decision.questions.length === 0) return HELD
  return after(decision.askAll(), () => {
    if (decision.faults === 0) return HELD
    let explanation: Explanation | undefined
    const explain = () => {
      if (explanation) return explanation
      const differences = new Differences(ancestry.branch(), branchFrom, new Answers(decision.questions))
      part(differences)
      explanation = differences.explanation()
      return explanation
    }
    return decision.differs ? failure(explain) : inDoubt(explain)
  })
}

const branchFrom: Branch = (ancestry, mode) => (pattern, actual) =>
  conclude(ancestry.branch(), (walk) => walk.visit(pattern, actual, mode))

const comparing =
  (mode: Mode): Compare =>
  (pattern, actual) =>
    conclude(new Ancestry(), (walk) => walk.visit(pattern, actual, mode))

export const compare = comparing('pattern')

const compareValues = comparing('value')

/** The same, ignoring the keys that the pattern leaves out. */
export const comparePartially = comparing('partial')

/** The same for `toEqual`, to which only a matcher is more than a value. */
export const compareEqual: Compare = (pattern, actual) =>
  shortCut()?.(pattern, actual) ? HELD : compareValues(pattern, actual)

/** Only what the runner's equality would miss. */
export const compareVisibly = comparing('visible')
