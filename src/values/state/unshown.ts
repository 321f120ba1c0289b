// State that a value surely has, and that no reading of it shows.
import { hasOwn, orElse, tagOf, type Fields } from '../basics.js'
import { callsOwnMethod, privateNamesIn } from '../guesses.js'
import { membersOf } from './members.js'

const SHOWING: readonly PropertyKey[] = ['toJSON', 'valueOf', 'toString', 'equals', Symbol.iterator]

const known = new WeakMap<object, string | undefined>()

function unshownFieldOf(prototype: object): string | undefined {
  const [all, shown] = [new Set<string>(), new Set<string>()]
  // The platform's own classes each have a tag, and are read as known kinds.
  for (
    let owner: object | null = prototype;
    owner && !hasOwn(owner, Symbol.toStringTag);
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    for (const key of Reflect.ownKeys(owner)) {
      const { get, value } = Object.getOwnPropertyDescriptor(owner, key) as { get?: unknown; value?: unknown }
      const shows = get !== undefined || SHOWING.includes(key)
      if (shows && callsOwnMethod(get ?? value)) return undefined
      for (const name of privateNamesIn(get ?? value)) (shows ? shown : all).add(name)
    }
  }
  return [...all].find((name) => !shown.has(name))
}

/** Whether it has bytes that can be read only by waiting. */
export function hasBody(value: Fields): boolean {
  const tag = tagOf(value)
  return tag === 'Blob' || tag === 'File'
    ? value.size !== 0
    : (tag === 'Request' || tag === 'Response') && value.body !== null
}

/** A private field that no getter, iterator or `toJSON` reads. */
export function unshownFieldIn(value: Fields): string | undefined {
  if (!membersOf(value).hasPrivateFields) return undefined
  const prototype = Object.getPrototypeOf(value) as object
  if (!known.has(prototype)) known.set(prototype, unshownFieldOf(prototype))
  return known.get(prototype)
}

/** Describes an unread body or an unshown private field, if the value has one. */
export function unshownStateOf(value: Fields): string | undefined {
  if (orElse(() => hasBody(value), false)) return 'bytes'
  const field = unshownFieldIn(value)
  return field && `the private field ${field}`
}
