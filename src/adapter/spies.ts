import type { Callable } from '../values/basics.js'
import type { Spies } from './runner.js'

/** For a runner whose `spyOn` gives the spy that is already there, and whose spies have `withImplementation`. */
export const USUAL_SPIES: Spies = {
  whenSpiedOver() {},
  disarm() {},
  withImplementation(spy, implementation, during) {
    const full = spy as Callable & { withImplementation: Callable }
    full.withImplementation(implementation, during)
  },
}
