// Turns a subject's calls of the probe, or a generator's values, into calls that the yield matchers hear.
import { isFunction, tagOf } from '../values/kinds.js'
import { after, inTurn, type MaybeAsync } from './async.js'
import { refuse } from './errors.js'
import { LIMITS, refuseOverLimit } from './limits.js'
import type { Listener } from './stage.js'

interface AnyGenerator {
  next(): MaybeAsync<IteratorResult<unknown>>
  return(): unknown
}

export const isGenerator = (value: unknown): value is AnyGenerator => /^(Async)?Generator$/.test(tagOf(value))

export const isGeneratorFunction = (value: unknown): boolean => tagOf(value).endsWith('GeneratorFunction')

export function probing(subject: unknown, listeners: readonly Listener[], toTheEnd: boolean) {
  let used = !isFunction(subject) || subject.length > 0
  let over = false
  let fault: { error: unknown } | undefined

  // If it were thrown at once, the code under test or `raiseError` could take the error for the block's own.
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

  const pull = (generator: AnyGenerator): MaybeAsync<void> => {
    used = true
    return inTurn(
      { seen: [], has: wantsMore },
      (_, index) => (index > LIMITS.pulledItems ? undefined : generator.next()),
      (next) => {
        if (!next) guarded(() => refuseOverLimit('pulledItems'))
        else if (!next.done) probe(...(next.value === undefined ? [] : [next.value]))
        return !next?.done
      },
    )
  }

  return {
    run: (): unknown => {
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
