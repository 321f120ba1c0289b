import type { Callable } from '../../values/basics.js'
import type { Spies } from '../runner.js'
import { USUAL_SPIES } from '../spies.js'

interface EarlySpy extends Callable {
  getMockImplementation(): unknown
  mockImplementation(implementation: unknown): unknown
}

export const JEST_SPIES: Spies = {
  ...USUAL_SPIES,
  withImplementation(spy, implementation, during) {
    if ('withImplementation' in spy) return USUAL_SPIES.withImplementation(spy, implementation, during)
    // Jest 29.0 and 29.1.
    const early = spy as EarlySpy
    const own = early.getMockImplementation()
    early.mockImplementation(implementation)
    try {
      during()
    } finally {
      early.mockImplementation(own)
    }
  },
}
