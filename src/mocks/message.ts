// Which calls a matcher is about, and how to say so.
import { Comparison } from '../comparison/comparison.js'
import { atOnce } from '../core/async.js'
import { countAsWords, countChains, isCounted, type Count } from '../core/counts.js'
import { refuse } from '../core/errors.js'
import { HELD, type Outcome } from '../core/outcome.js'
import { expected, joined, list, say, type Phrase } from '../core/phrase.js'
import { checkPattern } from '../core/scan.js'
import { print } from '../report/print.js'

export type Arguments = readonly unknown[]

export interface Message {
  readonly name: PropertyKey
  /** Absent when any arguments will do. */
  readonly patterns?: Arguments
  readonly count: Count
}

export const ONCE: Count = { least: 1, most: 1 }

export const NEVER: Count = { least: 0, most: 0 }

export function messageNamed(factory: string, args: Arguments): Message {
  const [name] = args
  if (typeof name !== 'string' && typeof name !== 'symbol' && typeof name !== 'number') {
    refuse(`${factory}() needs the name of a method, but got ${print(name)}. Write ${factory}('send').`)
  }
  if (args.length > 1) refuse(`${factory}() takes only the method's name. Write ${factory}(${print(name)}).with(…).`)
  return { name, count: {} }
}

/** `.with` and the counts. */
export function messageChains<Full extends Message>(message: Full, rebuild: (message: Full) => unknown): object {
  return {
    ...countChains(message.count, (count) => rebuild({ ...message, count })),
    with: (...patterns: unknown[]) =>
      message.patterns
        ? refuse('.with() was given twice. Give all the arguments to one .with(…).')
        : rebuild({ ...message, patterns: checkPattern(patterns) }),
  }
}

/** How many calls an expectation wants. */
export function countOf({ count }: Message, negated: boolean): Count {
  if (negated) return NEVER
  return isCounted(count) ? count : ONCE
}

export const negatedCountAdvice = (factory: string, { count }: Message): string | undefined =>
  isCounted(count)
    ? `Negating ${factory}() with a count is ambiguous. Drop the count for "never", or write .to(…) with .atMost(n) or .atLeast(n).`
    : undefined

const ARGS = { label: 'args' }

/** Not compared as two arrays, since some runners hold that a trailing `undefined` makes no difference there. */
export function judgeArguments({ patterns }: Message, args: Arguments): Outcome {
  if (!patterns) return HELD
  const comparison = new Comparison().at(ARGS, patterns.slice(0, args.length), args.slice(0, patterns.length))
  for (let at = Math.min(args.length, patterns.length); at < Math.max(args.length, patterns.length); at++) {
    const path = [ARGS, at]
    comparison.report(
      at < args.length
        ? { kind: 'unexpected', path, actual: args[at] }
        : { kind: 'absent', path, expected: patterns[at] },
    )
  }
  return atOnce(comparison.outcome(), 'in .with()')
}

export const patternsAsWords = ({ patterns }: Message): Phrase =>
  patterns ? say`with ${patterns.length > 0 ? list(patterns) : 'no arguments'}` : []

/** `"send" with "a" exactly once` */
export const messageAsWords = (message: Message, count = message.count): Phrase =>
  joined([expected(message.name), patternsAsWords(message), isCounted(count) ? [countAsWords(count)] : []], ' ')
