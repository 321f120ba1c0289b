// A test inside a test, for what the mocks do when one ends. test/runs shows that real tests end in the same way.
import { plain } from './outcomes.js'

/** Runs `body` as a test of its own, and gives the errors that it failed with, those of its end included. */
export function failuresOf(body) {
  const slot = globalThis[Symbol.for('expect-rspec.host')]
  const { host } = slot
  const [checks, errors] = [[], []]
  const test = { onEnd: (check) => checks.push(check), errors: () => errors }
  const errorsIn = (work) => {
    try {
      work()
      return []
    } catch (error) {
      return [error]
    }
  }
  slot.host = Object.create(host, { currentTest: { value: () => test } })
  errors.push(...errorsIn(body))
  slot.host = host
  return [...errors, ...checks.flatMap(errorsIn)]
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
