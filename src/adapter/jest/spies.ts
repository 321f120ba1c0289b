import type { Spies } from '../runner.js'
import { USUAL_SPIES, afterCallsOf, asFullSpy } from '../spies.js'
import { ASKED_AT_EACH_CALL } from './internals.js'

export const JEST_SPIES: Spies = {
  ...USUAL_SPIES,
  withImplementation(spy, implementation, during) {
    if ('withImplementation' in spy) return USUAL_SPIES.withImplementation(spy, implementation, during)
    // Jest 29.0 and 29.1.
    const putBack = USUAL_SPIES.saveImplementation(spy)
    asFullSpy(spy).mockImplementation(implementation)
    try {
      during()
    } finally {
      putBack()
    }
  },
  // `clearAllMocks` and `resetAllMocks` drop a spy's record without touching the spy, so its calls are watched instead.
  watchRecord: (spy, notify) => afterCallsOf(spy, [ASKED_AT_EACH_CALL], notify),
}
