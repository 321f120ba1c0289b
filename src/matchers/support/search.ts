import { patternRule } from '../../comparison/pattern.js'
import { after, inTurn, type MaybeAsync, type Sequence } from '../../core/async.js'
import type { Finding, Outcome } from '../../core/outcome.js'
import { closest } from '../../pairing/likeness.js'

// The nearest miss is looked for among this many items.
const REMEMBERED = 10_000

export interface Search {
  /** How many items matched. */
  readonly times: number
  /** Of the last that did. */
  readonly index: number
  /** For when none did: how the nearest differs, or else just that it is missing. */
  missing(): Finding
}

/** Tries a pattern on the items in turn, until `isEnough` of them have matched. */
export function searchItems(
  items: Sequence,
  pattern: unknown,
  isEnough: (times: number) => boolean,
): MaybeAsync<Search> {
  const rule = patternRule(pattern)
  const misses = new Map<number, Outcome>()
  let times = 0
  let index = -1

  const missing = (): Finding => {
    const [nearest] = closest(pattern, items.seen, misses.keys(), 1)
    const outcome = nearest && misses.get(nearest.item)
    if (!outcome) return { kind: 'missing', path: [], expected: pattern, times: 1 }
    const judgement = { rule, negated: false, actual: items.seen[nearest.item], outcome }
    return { kind: 'unmet', path: [nearest.item], judgement, showsItem: true }
  }

  const searched = inTurn(
    items,
    (item) => rule.judge(item, false),
    (outcome, at) => {
      if (outcome.held) [times, index] = [times + 1, at]
      else if (at < REMEMBERED && !outcome.wrongKind) misses.set(at, outcome)
      return !isEnough(times)
    },
  )
  return after(searched, () => ({ times, index, missing }))
}
