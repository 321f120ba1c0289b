import type { Demand } from './tally.js'
import { checkedChains } from '../usage/arguments.js'
import { refuse } from '../usage/errors.js'

/** How often something must happen. With neither bound, at least once. */
export interface Count {
  readonly least?: number
  readonly most?: number
}

/** The chain methods of a matcher that takes counts. */
export interface Counts<Self> {
  /** Exactly one time. */
  once(): Self
  /** Exactly two times. */
  twice(): Self
  /** Exactly three times. */
  thrice(): Self
  /** Exactly `count` times. */
  exactly(count: number): Self
  /** `count` times or more. It combines with `atMost`. */
  atLeast(count: number): Self
  /** From none to `count` times. It combines with `atLeast`. */
  atMost(count: number): Self
  /** Only closes the sentence: `.exactly(4).times()`. */
  times(): Self
}

export const isCounted = (count: Count): boolean => count.least !== undefined || count.most !== undefined

const leastOf = (count: Count): number => count.least ?? (count.most === undefined ? 1 : 0)

export const fitsCount = (count: Count, times: number): boolean =>
  times >= leastOf(count) && times <= (count.most ?? Infinity)

export const demandOf = (count: Count): Demand => ({
  of: 'matches',
  least: leastOf(count),
  most: count.most ?? Infinity,
})

/** True once further matches cannot alter the verdict. */
export const isCountSettled = (count: Count, times: number): boolean =>
  count.most === undefined ? times >= leastOf(count) : times > count.most

export const timesAsWords = (times: number): string => ['0 times', 'once', 'twice'][times] ?? `${times} times`

export function countAsWords({ least, most }: Count): string {
  if (least === undefined) return most === undefined ? '' : `at most ${timesAsWords(most)}`
  if (most === undefined) return `at least ${timesAsWords(least)}`
  return least === most ? `exactly ${timesAsWords(least)}` : `between ${least} and ${most} times`
}

export function checkCount(name: string, count: number): number {
  if (Number.isSafeInteger(count) && count >= 0) return count
  return refuse(
    `${name} needs a whole number that is 0 or more, such as ${name}(2), but got ${typeof count === 'string' ? JSON.stringify(count) : String(count)}.`,
  )
}

export function countChains<Self>(count: Count, rebuild: (count: Count) => Self): Counts<Self> {
  const add = (name: string, bounds: Count): Self => {
    if (Object.keys(bounds).some((bound) => bound in count)) {
      refuse(`.${name}() cannot follow "${countAsWords(count)}". Give one count, or .atLeast(m).atMost(n).`)
    }
    const merged = { ...count, ...bounds }
    if (leastOf(merged) > (merged.most ?? Infinity)) refuse('No count can fit: atLeast is above atMost. Swap them.')
    return rebuild(merged)
  }
  const exact = (name: string, times: number) => add(name, { least: times, most: times })
  const bounds = checkedChains<Omit<Counts<Self>, 'times'>>({
    once: () => exact('once', 1),
    twice: () => exact('twice', 2),
    thrice: () => exact('thrice', 3),
    exactly: (times) => exact('exactly', checkCount('exactly', times)),
    atLeast: (times) => add('atLeast', { least: checkCount('atLeast', times) }),
    atMost: (times) => add('atMost', { most: checkCount('atMost', times) }),
  })
  const times = (...args: unknown[]) =>
    isCounted(count) && args.length === 0
      ? rebuild(count)
      : refuse('.times() only closes a count. Write .exactly(n).times().')
  return { ...bounds, times }
}
