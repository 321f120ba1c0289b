// A user's function that derives one value from another.
import { refuseUncalledFactory } from '../../patterns/recognise.js'
import { sourceOf } from '../../report/source.js'
import { refuse } from '../../usage/errors.js'
import { isRunnable } from '../../values/basics.js'
import { after, type MaybeAsync } from '../../verdict/async.js'
import type { Phrase } from '../../verdict/phrase.js'
import { neverReturns, refuseReturnedMatcher } from './callbacks.js'

export interface Reader {
  read(value: unknown): MaybeAsync<unknown>
  /** Its source, or else its name. */
  words(): string
}

/** @param usage How to write the matcher, such as `beSorted((item) => item.name)`. */
export function readerFor(usage: string, read: unknown): Reader {
  const name = usage.slice(0, usage.indexOf('('))
  refuseUncalledFactory(read)
  if (!isRunnable(read)) refuse(`${name} needs a function that reads a value. Write ${usage}.`)
  const checked = (result: unknown) => {
    refuseReturnedMatcher(result, `Write ${usage}.`)
    if (result === undefined && neverReturns(read)) refuse(`The function has no return. Write ${usage}.`)
    return result
  }
  return {
    read: (value) => after(read(value), checked),
    words: () => sourceOf(read) ?? (read.name || 'what the function reads'),
  }
}

/** The `by` of `beSorted` and `beUnique`, if it was given. */
export function keyReaderFor(usage: string, args: ArrayLike<unknown>): Reader | undefined {
  if (args.length === 0) return undefined
  const [by] = Array.from(args)
  const reader = readerFor(usage, by)
  if (isRunnable(by) && by.length > 1) {
    refuse(`The function is given one item, and does not compare two. Write ${usage}.`)
  }
  return reader
}

export const byWords = (reader: Reader | undefined): Phrase => (reader ? [`by ${reader.words()}`] : [])
