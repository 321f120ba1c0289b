import { shared } from '../runtime/shared.js'
import { isArray, isCollection, isMap, isSet } from '../values/kinds.js'
import { standingFor } from '../values/taught.js'
import { ensuring, sequenceOf, type MaybeAsync, type Sequence } from './async.js'
import { refuse } from './errors.js'
import { LIMITS, refuseOverLimit, withinStack } from './limits.js'
import { closingStreams, forgetReaders, isStream, passOver } from './stream.js'

export interface Items extends Sequence {
  /** The items come from an iterator, which may be endless. */
  readonly lazy?: boolean
  /** They are pieces of one text or body, cut anywhere. */
  readonly isChunked?: boolean
}

/** A collection, or a stream. */
export type Itemised = Iterable<unknown> | AsyncIterable<unknown>

interface Replay {
  /** How many expectations are under way. */
  open: number
  pulled?: WeakMap<object, Items> | undefined
  /** Every iterator that has ever given us an item. One that is spent would pass for an empty collection. */
  readonly used: WeakSet<object>
}

const replay = shared<Replay>('replay', () => ({ open: 0, used: new WeakSet() }))

const SPENT =
  'An earlier expectation has used this iterator up. Spread it into an array first: const items = [...iterator].'

/** Within `work`, every matcher that reads a one-shot iterator or a stream sees it from its start. */
export function replayingIterators<Result>(work: () => MaybeAsync<Result>): MaybeAsync<Result> {
  const state = replay()
  state.open++
  return ensuring(
    () => closingStreams(() => withinStack(work)),
    () => {
      if (--state.open <= 0) forgetIterators()
    },
  )
}

/** Also called for an expectation that will never finish, so that it does not keep the replay going. */
export function forgetIterators(): void {
  Object.assign(replay(), { open: 0, pulled: undefined })
  forgetReaders()
}

function pulling(iterator: Iterator<unknown>): Items {
  const seen: unknown[] = []
  let done = false
  return {
    seen,
    lazy: true,
    has(index) {
      while (!done && index >= seen.length) {
        if (seen.length > LIMITS.pulledItems) refuseOverLimit('pulledItems')
        const next = iterator.next()
        if (next.done && seen.length === 0 && replay().used.has(iterator)) refuse(SPENT)
        if (next.done) done = true
        else seen.push(next.value)
        if (seen.length === 1) replay().used.add(iterator)
      }
      return index < seen.length
    },
  }
}

/** A collection's items, pulled no further than they are asked for. */
export function itemsOf(collection: Itemised): Items {
  if (isArray(collection)) {
    return collection.length > LIMITS.arrayLength ? refuseOverLimit('arrayLength') : sequenceOf(collection)
  }
  if (isStream(collection)) return passOver(collection)
  if (isSet(collection) || isMap(collection) || ArrayBuffer.isView(collection)) return sequenceOf([...collection])
  const state = replay()
  state.pulled ??= new WeakMap()
  const { pulled } = state
  // One that is its own iterator may rewind when it is asked for it again.
  const iterator = pulled.has(collection) ? (collection as IterableIterator<unknown>) : collection[Symbol.iterator]()
  const items = pulled.get(iterator) ?? pulling(iterator)
  pulled.set(iterator, items)
  return items
}

/** The collection or stream that a subject is, or stands for. */
export function collectionOf(subject: unknown): Itemised | undefined {
  const value = standingFor(subject)
  return isCollection(value) || isStream(value) ? value : undefined
}

/** Every item. */
export function drain(items: Items): readonly unknown[] {
  items.has(Infinity)
  return items.seen
}
