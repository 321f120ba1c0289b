// Which of a method's stubs count a call. Every list here has the latest stub first.
import { isCounted } from '../../verdict/counts.js'
import type { Stub } from './stub.js'

/** An expectation with several answers and no count needs one call. It takes more only if no other has room. */
const wantsCall = (stub: Stub): boolean => (isCounted(stub.wanted.count) ? stub.hasRoom : stub.isShort)

/** Among expectations with room, finds the earliest ordered one and the latest unordered one. The one written first wins. */
function chooseExpectation(fitting: readonly Stub[]): Stub | undefined {
  const ordered = fitting.filter((stub) => stub.wanted.isOrdered && stub.hasRoom).at(-1)
  const unordered = fitting.filter((stub) => !stub.wanted.isOrdered && wantsCall(stub))
  const [latest, ...earlier] = unordered
  const chosen = fitting.filter((stub) => stub === ordered || stub === latest).at(-1)
  if (latest && chosen === latest && earlier.length > 0) {
    for (const stub of unordered) stub.wasContested = true
  }
  return chosen ?? fitting.find((stub) => stub.hasRoom) ?? fitting[0]
}

/**
 * A call counts for one expectation, for every ban that it fits, and for the `allow` that it reaches if that has a count.
 *
 * @param fitting The stubs that have a count, and that the call fits.
 * @param latestAllowed Gives the latest `allow` that the call fits, with a count or without.
 */
export function chooseCounting(fitting: readonly Stub[], latestAllowed: () => Stub | undefined): Stub[] {
  const expectation = chooseExpectation(fitting.filter((stub) => stub.role === 'expected' && !stub.isBan))
  return fitting.filter((stub) =>
    stub.role === 'allowed' ? stub === latestAllowed() : stub === expectation || stub.isBan,
  )
}
