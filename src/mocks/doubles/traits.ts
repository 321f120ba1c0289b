// What the rest of the mocks know of a double. It is kept beside it, where no printer or equality can meet it.
import { shared } from '../../runtime/shared.js'

export interface Traits {
  /** Whether a stub of this name has nothing to replace. It refuses a name that the double must not take. */
  readonly lacks: (name: PropertyKey) => boolean
  /** It is a `spy()`, which answers any call with itself. */
  readonly acceptsAll?: boolean
  /** The names whose stubs have ended with their tests. */
  readonly ended: Set<PropertyKey>
}

export const doubles = shared('doubles', () => new WeakMap<object, Traits>())

/** Undefined for what is not a double. */
export const traitsOf = (object: object): Traits | undefined => doubles().get(object)
