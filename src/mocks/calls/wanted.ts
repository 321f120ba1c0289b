// Which calls a matcher is about, and how to say so.
import { checkArity } from '../../usage/arguments.js'
import { countAsWords, countChains, isCounted, type Count } from '../../verdict/counts.js'
import { refuse } from '../../usage/errors.js'
import { expected, joined, list, say, type Phrase } from '../../verdict/phrase.js'
import { checkPattern } from '../../patterns/scan.js'
import { print } from '../../report/print.js'
import { isAnyArgs } from './any-args.js'

export type Arguments = readonly unknown[]

/** What is asked of the calls of any function. */
export interface Wanted {
  /** Absent when any arguments will do. */
  readonly patterns?: Arguments
  /** Any arguments may follow those that the patterns are for. */
  readonly takesMore?: boolean
  readonly count: Count
  readonly isOrdered?: boolean
}

/** `Wanted`, for a named method. */
export interface Message extends Wanted {
  readonly name: PropertyKey
}

export const ONCE: Count = { least: 1, most: 1 }

/** The count that a negated matcher asks for. */
export const NEVER: Count = { least: 0, most: 0 }

export const isKey = (name: unknown): name is PropertyKey => ['string', 'symbol', 'number'].includes(typeof name)

/** `1` and `'1'` name one property. */
export const keyOf = (name: PropertyKey): string | symbol => (typeof name === 'number' ? String(name) : name)

export function messageNamed(factory: string, args: Arguments): Message {
  const [name] = args
  if (!isKey(name)) refuse(`${factory}() needs the name of a method, but got ${print(name)}. Write ${factory}('send').`)
  if (args.length > 1) refuse(`${factory}() takes only the method's name. Write ${factory}(${print(name)}).with(…).`)
  return { name, count: {} }
}

/** `.with`, `.ordered` and the counts. */
export function callChains<Full extends Wanted>(wanted: Full, rebuild: (wanted: Full) => unknown): object {
  return {
    ...countChains(wanted.count, (count) => rebuild({ ...wanted, count })),
    never(...args: unknown[]) {
      checkArity('.never()', args, 0)
      if (isCounted(wanted.count)) refuse(`.never() cannot follow "${countAsWords(wanted.count)}". Give one count.`)
      return rebuild({ ...wanted, count: { least: 0, most: 0 } })
    },
    with(...given: unknown[]) {
      if (wanted.patterns) refuse('.with() was given twice. Give all the arguments to one .with(…).')
      const takesMore = isAnyArgs(given.at(-1))
      return rebuild({ ...wanted, patterns: checkPattern(takesMore ? given.slice(0, -1) : given), takesMore })
    },
    ordered(...args: unknown[]) {
      checkArity('.ordered()', args, 0)
      return rebuild({ ...wanted, isOrdered: true })
    },
  }
}

/** How many calls an expectation wants. */
export const countOf = ({ count }: Wanted, usual: Count): Count => (isCounted(count) ? count : usual)

/** Advice for a matcher whose count or `.ordered()` makes no sense, such as a negated one with a count. */
export function adviceOnCalls(factory: string, { count, isOrdered }: Wanted, negated: boolean): string | undefined {
  if (negated && isCounted(count)) {
    return `Negating ${factory}() with a count is ambiguous. Drop the count for "never", or write .to(…) with .atMost(n) or .atLeast(n).`
  }
  const isBan = negated || count.most === 0
  return isOrdered && isBan ? 'A call that must not happen has no place in an order. Remove .ordered().' : undefined
}

export function patternsAsWords({ patterns, takesMore }: Wanted): Phrase {
  if (!patterns) return []
  if (patterns.length === 0) return [takesMore ? 'with any arguments' : 'with no arguments']
  return say`with ${list(patterns)}${takesMore ? ' and any further arguments' : ''}`
}

/** `with "a" exactly once` */
export const wantedAsWords = (wanted: Wanted, count = wanted.count): Phrase =>
  joined([patternsAsWords(wanted), isCounted(count) ? [countAsWords(count)] : []], ' ')

/** `"send" with "a" exactly once, in order`. A spy on its own has no name here. */
export function messageAsWords(message: Wanted & Partial<Message>, count = message.count): Phrase {
  const words = joined([message.name === undefined ? [] : expected(message.name), wantedAsWords(message, count)], ' ')
  return joined([words, message.isOrdered ? ['in order'] : []], ', ')
}
