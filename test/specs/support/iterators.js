export function* oneShot(...items) {
  yield* items
}

/** 0, 1, 2 and so on without end. `pulled` is how many have been taken. */
export function endless() {
  const iterator = {
    pulled: 0,
    next: () => ({ done: false, value: iterator.pulled++ }),
    [Symbol.iterator]: () => iterator,
  }
  // Not enumerable, so that a message does not print them.
  for (const key of Reflect.ownKeys(iterator)) Object.defineProperty(iterator, key, { enumerable: false })
  return iterator
}

/** The whole numbers from 0, `length` of them. */
export const upTo = (length) => Array.from({ length }, (_, index) => index)

/** An async iterable of 1, 2, 3 and so on, or whatever `itemAt` gives, without end. */
export function counting(itemAt = (count) => count) {
  const log = { pulled: 0, closed: 0 }
  const iterator = {
    next: async () => ({ done: false, value: itemAt(++log.pulled) }),
    return: async () => ({ done: true, value: ++log.closed }),
  }
  return [{ [Symbol.asyncIterator]: () => iterator }, log]
}
