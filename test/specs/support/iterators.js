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
