import { shared } from '../runtime/shared.js'
import { refuse } from '../usage/errors.js'
import { LIMITS, checkedLength, refuseOverLimit } from '../usage/limits.js'
import { isArray, isIterator, isMap, isRevoked, isSet, isStream } from '../values/basics.js'
import { isCollection } from '../values/collections.js'
import { standingFor } from '../values/kinds/taught.js'
import { isThenable, sequenceOf, type Sequence } from '../verdict/async.js'
import { holdOpen, type Expectation, type Pass } from '../verdict/expectation.js'
import { passOver } from './stream.js'

export interface Items extends Sequence {
  /** The items are arbitrary chunks of one text or body. */
  readonly isChunked?: boolean
}

/** A collection, or a stream. */
export type Itemised = Iterable<unknown> | AsyncIterable<unknown>

const iterators = shared('iterators', () => ({
  /** The iterators that some expectation is reading. Each of its matchers sees one from its start. */
  passes: new WeakMap<object, Items & Pass>(),
  /** Every iterator that has given us an item, so that a spent one is not mistaken for an empty collection. */
  used: new WeakSet<object>(),
}))

const SPENT =
  'An earlier expectation has used this iterator up. Spread it into an array first: const items = [...iterator].'

function pulling(iterator: Iterator<unknown>): Items & Pass {
  const { passes, used } = iterators()
  const seen: unknown[] = []
  let done = false
  return {
    seen,
    lazy: true,
    readers: 0,
    close: () => passes.delete(iterator),
    has(index) {
      while (!done && index >= seen.length) {
        if (seen.length > LIMITS.pulledItems) refuseOverLimit('pulledItems')
        const next = iterator.next()
        if (next.done && seen.length === 0 && used.has(iterator)) refuse(SPENT)
        if (next.done) done = true
        else seen.push(next.value)
        if (seen.length === 1) used.add(iterator)
      }
      return index < seen.length
    },
  }
}

/** A collection's items, pulled no further than they are asked for. */
export function itemsOf(collection: Itemised, expectation: Expectation): Items {
  if (isArray(collection)) return sequenceOf(checkedLength(collection))
  if (isStream(collection)) return passOver(collection, expectation)
  if (isSet(collection) || isMap(collection) || ArrayBuffer.isView(collection)) return sequenceOf([...collection])
  const { passes } = iterators()
  // A collection that is its own iterator may rewind if `Symbol.iterator` is called again.
  const iterator = passes.has(collection) ? (collection as IterableIterator<unknown>) : collection[Symbol.iterator]()
  const pass = passes.get(iterator) ?? pulling(iterator)
  passes.set(iterator, pass)
  // Several expectations in one callback each see the iterator from its start too.
  for (let holder: Expectation | undefined = expectation; holder; holder = holder.outer) holdOpen(pass, holder)
  return pass
}

/** Calls a user's callback that makes expectations about `subject`. Keeps an iterator's pass open across its awaits. */
export function assertingOn<Result>(subject: unknown, expectation: Expectation, callback: () => Result): Result {
  const result = callback()
  if (isThenable(result) && !isRevoked(subject) && isIterator(subject)) itemsOf(subject as Itemised, expectation)
  return result
}

/** The collection or stream that a subject is, or stands for. */
export function collectionOf(subject: unknown): Itemised | undefined {
  const value = standingFor(subject)
  return isCollection(value) || isStream(value) ? value : undefined
}

/** Pulls and returns all the items. */
export function drain(items: Items): readonly unknown[] {
  items.has(Infinity)
  return items.seen
}
