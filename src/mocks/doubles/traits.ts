// What the rest of the mocks know of a double. It is kept in a WeakMap, so that no printer or equality sees it.
import { shared } from '../../runtime/shared.js'

export interface Traits {
  /** How a message names it: `Double "Mailer"`. */
  readonly title: string
  /** Whether the double has no method of this name to replace. Refuses a name that cannot be stubbed. */
  readonly lacks: (name: PropertyKey) => boolean
  /** It is a `spy()`, which answers any call with itself. */
  readonly acceptsAll?: boolean
  /** The names whose stubs have ended with their tests. */
  readonly ended: Set<PropertyKey>
}

export const doubles = shared('doubles', () => new WeakMap<object, Traits>())

/** Undefined if the object is not a double. */
export const traitsOf = (object: object): Traits | undefined => doubles().get(object)
