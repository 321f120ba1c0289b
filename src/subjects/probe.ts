// Turns a subject's calls of the probe, or the values of a generator or a stream, into calls that the yield matchers hear.
import { MatcherUsageError, refuse } from '../usage/errors.js'
import { LIMITS, refuseOverLimit } from '../usage/limits.js'
import { isFunction, isStream, tagOf } from '../values/basics.js'
import { after, inTurn, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Listener } from '../verdict/stage.js'
import { passOver } from './stream.js'

interface AnyGenerator {
  next(): MaybeAsync<IteratorResult<unknown>>
  return(): unknown
}

export const isGenerator = (value: unknown): value is AnyGenerator => /^(Async)?Generator$/.test(tagOf(value))

export const isGeneratorFunction = (value: unknown): boolean => tagOf(value).endsWith('GeneratorFunction')

export function probing(subject: unknown, listeners: readonly Listener[], toTheEnd: boolean, expectation: Expectation) {
  let used = !isFunction(subject) || subject.length > 0
  let over = false
  let fault: { error: unknown } | undefined

  // Errors are held until `close`, or the code under test or `raiseError` could take them for the block's own.
  const guarded = (work: () => void): void => {
    try {
      work()
    } catch (error) {
      fault ??= { error }
    }
  }
  const probe = (...args: unknown[]): void => {
    if (over) return
    used = true
    guarded(() => listeners.forEach((listener) => listener.called(args)))
  }
  const wantsMore = () => !fault && (toTheEnd || !listeners.every((listener) => listener.hasSeenEnough()))

  const hear = (value: unknown) => probe(...(value === undefined ? [] : [value]))

  const pull = (generator: AnyGenerator): MaybeAsync<void> => {
    used = true
    return inTurn(
      { seen: [], has: wantsMore },
      (_, index) => (index > LIMITS.pulledItems ? undefined : generator.next()),
      (next) => {
        if (!next) guarded(() => refuseOverLimit('pulledItems'))
        else if (!next.done) hear(next.value)
        return !next?.done
      },
    )
  }

  const listenTo = async (stream: AsyncIterable<unknown>): Promise<void> => {
    const items = passOver(stream, expectation)
    const keepRefusal = (error: unknown) => {
      if (!(error instanceof MatcherUsageError)) throw error
      fault ??= { error }
    }
    for (let index = 0; wantsMore() && (await items.pull?.(index).catch(keepRefusal)); index++) hear(items.seen[index])
  }

  return {
    run: (): unknown => {
      if (isStream(subject)) return listenTo(subject)
      if (!isFunction(subject)) return isGenerator(subject) ? pull(subject) : undefined
      const result = subject(probe)
      if (!isGenerator(result) || (used && !isGeneratorFunction(subject))) return result
      return after(pull(result), () => result.return())
    },
    /** The block is over, and later calls do not count. */
    close(): void {
      over = true
      if (fault) throw fault.error
      if (used) return
      refuse('The block must take the probe and pass it on as the callback: expect((probe) => list.forEach(probe)).')
    },
  }
}
