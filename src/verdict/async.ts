// Helpers for values that may be promises. Work stays synchronous until the first promise.
import { isRevoked } from '../values/basics.js'
import { refuse } from '../usage/errors.js'

export type MaybeAsync<Value> = Value | PromiseLike<Value>

/** Items that may have to be pulled before they can be read. */
export interface Sequence<Item = unknown> {
  /** The items pulled so far. */
  readonly seen: readonly Item[]
  /** Pulls up to this index, and tells whether there is an item at it. */
  has(index: number): boolean
  /** The items come from an iterator or a stream, which may be endless. */
  readonly lazy?: boolean
  /** Only on a stream. Await it before asking `has` about the same index. */
  pull?(index: number): Promise<boolean>
}

export const sequenceOf = <Item>(seen: readonly Item[]): Sequence<Item> => ({ seen, has: (at) => at < seen.length })

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if ((typeof value !== 'object' || value === null) && typeof value !== 'function') return false
  try {
    return typeof (value as { then?: unknown }).then === 'function'
  } catch (error) {
    if (isRevoked(value)) return false
    throw error
  }
}

/**
 * Wraps a thenable that is not a promise. Promises chained on it have this class too, so the last can be recognised.
 */
class FromThenable<Value> extends Promise<Value> {
  readonly isFromThenable = true
}

/** Whether the chain began with a thenable that has no `catch`, such as the result of React's `act()`. */
export const isFromThenable = (promise: object): boolean => 'isFromThenable' in promise

/** A thenable as a real promise. */
export function adopt<Value>(thenable: PromiseLike<Value>): Promise<Value> {
  const isBare = !('catch' in thenable) || isFromThenable(thenable)
  return (isBare ? FromThenable : Promise).resolve(thenable)
}

/** Calls `next` with the value, awaiting it first if it is a promise. */
export function after<Value, Next>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return isThenable(value) ? adopt(value).then(next) : next(value)
}

/** Calls `next` once `items.has` can answer for this index. */
export const reaching = <Next>(items: Sequence, index: number, next: () => MaybeAsync<Next>): MaybeAsync<Next> =>
  items.pull ? items.pull(index).then(next) : next()

/** `try` and `catch` for work that may throw or reject. */
export function attempt<Value, Next>(
  work: () => MaybeAsync<Value>,
  onValue: (value: Value) => MaybeAsync<Next>,
  onError: (error: unknown) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  let value: MaybeAsync<Value>
  try {
    value = work()
  } catch (error) {
    return onError(error)
  }
  return isThenable(value) ? adopt(value).then(onValue, onError) : onValue(value)
}

/** `try` and `finally` for work that may throw or reject. */
export function ensuring<Value>(work: () => MaybeAsync<Value>, cleanUp: () => void): MaybeAsync<Value> {
  return attempt(
    work,
    (value) => {
      cleanUp()
      return value
    },
    (error) => {
      cleanUp()
      throw error
    },
  )
}

/**
 * Runs `step` on each item in turn, until `goOn` returns false.
 *
 * @param usual A result for which `goOn` is skipped, which makes long runs several times faster.
 * @param from The index of the first item.
 */
export function inTurn<Item, Result>(
  items: Sequence<Item>,
  step: (item: Item, index: number) => MaybeAsync<Result>,
  goOn: (result: Result, index: number) => boolean,
  usual?: Result & object,
  from = 0,
): MaybeAsync<void> {
  if (items.pull) return asTheyArrive(items, step, goOn, from)
  const finish = async (first: Result, index: number): Promise<void> => {
    let more = goOn(first, index)
    while (more && items.has(++index)) more = goOn(await step(items.seen[index] as Item, index), index)
  }
  const { seen } = items
  for (let index = from; index < seen.length || items.has(index); index++) {
    const result = step(seen[index] as Item, index)
    if (usual !== undefined && result === usual) continue
    if (isThenable(result)) return adopt(result).then((first) => finish(first, index))
    if (!goOn(result, index)) return
  }
}

async function asTheyArrive<Item, Result>(
  items: Sequence<Item>,
  step: (item: Item, index: number) => MaybeAsync<Result>,
  goOn: (result: Result, index: number) => boolean,
  from: number,
): Promise<void> {
  for (let index = from; await items.pull?.(index); index++) {
    const result = step(items.seen[index] as Item, index)
    if (!goOn(isThenable(result) ? await result : result, index)) return
  }
}

/** `map`, one item after another. */
export function mapInTurn<Item, Result>(
  items: readonly Item[],
  step: (item: Item, index: number) => MaybeAsync<Result>,
): MaybeAsync<Result[]> {
  const results: Result[] = []
  const keep = (result: Result) => {
    results.push(result)
    return true
  }
  return after(inTurn(sequenceOf(items), step, keep), () => results)
}

/** Ignores a promise, so that its rejection is not reported as unhandled. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {})
}

/** Refuses a promise, for callers that cannot await one. */
export function atOnce<Value>(
  value: MaybeAsync<Value>,
  where: string,
  advice = 'Await the values first, or write await expect(value).to(matcher).',
): Value {
  if (!isThenable(value)) return value
  abandon(value)
  return refuse(`A matcher returned a promise ${where}, where it cannot be awaited. ${advice}`)
}
