// Which of a method's stubs count a call. Every list here has the latest stub first.
import { isCounted } from '../../verdict/counts.js'
import type { Stub } from './stub.js'

/** Several answers make room for more calls, but only for those that no other expectation has room for. */
const wantsCall = (stub: Stub): boolean => (isCounted(stub.message.count) ? stub.hasRoom : stub.isShort)

/** Of those with room: the earliest that is ordered or the latest that is not, whichever was written first. */
function chooseExpectation(fitting: readonly Stub[]): Stub | undefined {
  const ordered = fitting.filter((stub) => stub.message.isOrdered && stub.hasRoom).at(-1)
  const unordered = fitting.filter((stub) => !stub.message.isOrdered && wantsCall(stub))
  const [latest, ...earlier] = unordered
  const chosen = fitting.filter((stub) => stub === ordered || stub === latest).at(-1)
  if (latest && chosen === latest && earlier.length > 0) {
    for (const stub of unordered) stub.wasContested = true
  }
  return chosen ?? fitting.find((stub) => stub.hasRoom) ?? fitting[0]
}

/** A call counts for one expectation, and breaks every ban that it fits. */
export function chooseCounting(stubs: readonly Stub[], fits: (stub: Stub) => boolean): Stub[] {
  const fitting = stubs.filter((stub) => stub.isVerified && fits(stub))
  const expectation = chooseExpectation(fitting.filter((stub) => stub.role === 'expected' && !stub.isBan))
  // A count under `allow` limits the calls that reach it, and a later stub may stand in front.
  const isAllowed = (stub: Stub) => stub.role === 'allowed'
  const allowed = fitting.some(isAllowed) && stubs.find((stub) => isAllowed(stub) && fits(stub))
  return fitting.filter((stub) => (isAllowed(stub) ? stub === allowed : stub === expectation || stub.isBan))
}
