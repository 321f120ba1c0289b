import { nameOf, type Spy } from './spies.js'

/** What is called: an object's method, or a spy on its own. */
export interface Callee {
  readonly object: object
  readonly name: PropertyKey
  /** The object is itself the function, and the name serves only for messages. */
  readonly isBare?: boolean
}

export const UNNAMED = 'spy'

export const bareCallee = (spy: Spy): Callee => ({ object: spy, name: nameOf(spy) ?? UNNAMED, isBare: true })
