// The nearest miss is looked for among this many items.
import { slipOf } from '../../comparison/never-equal.js'
import { patternRule } from '../../comparison/pattern.js'
import { after, inTurn, sequenceOf, type MaybeAsync, type Sequence } from '../../core/async.js'
import { latestDoubt } from '../../core/doubt.js'
import { FAILED, type Finding, type Outcome, type Step } from '../../core/outcome.js'
import { judgeForMessage, judgeItem } from '../../core/rule.js'
import type { Candidates } from '../../pairing/candidates.js'
import { closest, isNearMiss } from '../../pairing/likeness.js'
import { partsOfPattern } from '../../pairing/parts.js'
import { fieldsOf, orElse } from '../../values/kinds.js'
import type { Fault } from './several.js'

const REMEMBERED = 10_000

export interface Search {
  /** How many items matched. */
  readonly times: number
  /** Of the last that did. */
  readonly index: number
  /** Why an item that did not match may yet be the one, if that is so of any. */
  readonly doubt: Fault
  /** For when none matched: how the nearest differs, or else just that it is missing. */
  missing(): Finding
}

export interface SearchOptions {
  /** Ends the search. By default, one match does. */
  readonly isEnough?: (times: number) => boolean
  /** The indexes of the only items that can match. */
  readonly among?: Candidates | undefined
  /** The index at which to start. */
  readonly from?: number
  readonly stepTo?: (index: number) => Step
}

/** Tries a pattern on the items in turn, until enough of them have matched. */
export function searchItems(items: Sequence, pattern: unknown, options: SearchOptions = {}): MaybeAsync<Search> {
  const { isEnough = Boolean, among, from, stepTo = (at: number): Step => at } = options
  const rule = patternRule(pattern)
  const misses = new Map<number, Outcome>()
  let times = 0
  let index = -1
  let doubt: Fault
  let slips = 0
  let earlierDoubt = latestDoubt()

  const unmetAt = (at: number, outcome: Outcome): Finding => {
    const judgement = { rule, negated: false, actual: items.seen[at], outcome }
    return { kind: 'unmet', path: [stepTo(at)], judgement, showsItem: true }
  }
  const missing = (): Finding => {
    if (doubt) return doubt()
    const [nearest] = closest(pattern, items.seen, among ? items.seen.keys() : misses.keys(), 1)
    const outcome = nearest && (misses.get(nearest.item) ?? judgeForMessage(rule, items.seen[nearest.item]))
    return outcome && isNearMiss(outcome)
      ? unmetAt(nearest.item, outcome)
      : { kind: 'missing', path: [], expected: pattern, times: 1 }
  }
  const judge = (item: unknown) => {
    // A promise among other items is just not the one.
    if (!orElse(() => slipOf(pattern, item), undefined)) return judgeItem(rule, item)
    slips++
    return FAILED
  }

  const searched = inTurn(
    among ? sequenceOf(Array.from(among, (at) => items.seen[at])) : items,
    judge,
    (outcome, turn) => {
      const at = among?.[turn] ?? turn
      if (outcome.held) {
        times++
        index = at
      } else if (outcome.isInDoubt || latestDoubt() !== earlierDoubt) doubt ??= () => unmetAt(at, outcome)
      else if (misses.size < REMEMBERED) misses.set(at, outcome)
      earlierDoubt = latestDoubt()
      return !isEnough(times)
    },
    undefined,
    from,
  )
  return after(searched, () => {
    if (slips > 0 && slips === items.seen.length) {
      const outcome = rule.judge(items.seen[0], false) as Outcome
      doubt = () => unmetAt(0, outcome)
    }
    return { times, index, missing, doubt }
  })
}

/** What is wrong with the result of a search, if anything is. `hit` words a match that should not be there. */
export function faultIn(
  { times, index, doubt, missing }: Search,
  negated: boolean,
  hit: (index: number) => Finding,
): Fault {
  if (!negated) return times > 0 ? undefined : missing
  return times > 0 ? () => hit(index) : doubt
}

/** The fields that a pattern asks about, which tell why an item matched it. */
export const keysAskedBy = (pattern: unknown): PropertyKey[] => fieldsOf(partsOfPattern(pattern) ?? {})
