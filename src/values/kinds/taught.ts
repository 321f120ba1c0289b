// The readers that `readAs` has been given.
import { shared } from '../../runtime/shared.js'
import { isObject, type Class } from '../basics.js'
import { classOf, isInstance, isPrototype } from '../classes.js'
import type { TaughtReading } from '../reading.js'

type Reader = (instance: object) => unknown

interface Teaching {
  readonly owner: unknown
  readonly read: Reader
}

const taught = shared('readers', () => ({ readers: new Map<unknown, Teaching>() }))

export function teach(owner: Class, read: Reader): void {
  taught().readers.set(owner.prototype, { owner, read })
}

/** The reader of the nearest class that has one. */
function readerOf(value: object): Teaching | undefined {
  const { readers } = taught()
  if (readers.size === 0) return undefined
  for (let prototype: unknown = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
    const reader = readers.get(prototype)
    if (reader) return isPrototype(value) ? undefined : reader
  }
  return undefined
}

export const isTaught = (value: unknown): boolean => isObject(value) && readerOf(value) !== undefined

export function taughtReading(value: object): TaughtReading | undefined {
  const reader = readerOf(value)
  return reader && { shape: 'taught', owner: reader.owner, value: reader.read(value) }
}

/** What a value stands for: itself, unless its class has a reader. */
export function standingFor(value: unknown): unknown {
  const reading = isObject(value) ? taughtReading(value) : undefined
  return reading ? standingFor(reading.value) : value
}

/** Whether two taught instances are comparable: they share a reader, and one's class is or extends the other's. */
export const areOneKind = (one: object, other: object, owners: readonly [unknown, unknown]): boolean =>
  owners[0] === owners[1] && (isInstance(one, classOf(other) as Class) || isInstance(other, classOf(one) as Class))
