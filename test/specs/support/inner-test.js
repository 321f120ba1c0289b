// A test inside a test, for what the mocks do when one ends. test/runs shows that real tests end in the same way.
import { plain } from './outcomes.js'

/** Runs `work` with some of the runner's parts replaced by those that `partsFor` gives. */
export function withRunner(partsFor, work) {
  const slot = globalThis[Symbol.for('expect-rspec.host')]
  const { host } = slot
  slot.host = { ...host, ...partsFor(host) }
  try {
    return work()
  } finally {
    slot.host = host
  }
}

/** Runs `work` with this tester alone. */
export const withTester = (tester, work) => withRunner(() => ({ testers: [tester], askTesters: tester }), work)

/** For what any tester makes slower. Spec files may share a process, and a tester cannot be removed. */
export const withoutTesters = (work) => withRunner(() => ({ testers: [], askTesters: () => undefined }), work)

function errorsIn(work) {
  try {
    work()
    return []
  } catch (error) {
    return [error]
  }
}

/** Runs `body` as a test of its own, and gives the errors that it failed with, those of its end included. */
export function failuresOf(body) {
  const [checks, errors] = [[], []]
  const test = { onEnd: (check) => checks.push(check), errors: () => errors }
  errors.push(...errorsIn(() => withRunner(() => ({ currentTest: () => test }), body)))
  const late = []
  // A check may add another.
  for (const check of checks) late.push(...errorsIn(check))
  return [...errors, ...late]
}

/** The same, as messages without their colours. */
export const messagesOf = (body) => failuresOf(body).map((error) => plain(error.message))

/** Calls as careless code does, which hides an error. */
export function swallow(work) {
  try {
    work()
  } catch {
    // That is its fault.
  }
}
