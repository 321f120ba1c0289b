import { runner } from '#runner'

// eslint-disable-next-line no-control-regex -- these are the terminal's colour codes
export const plain = (text) => text.replace(/\u001b\[[\d;]*m/g, '')

const isPromise = (value) => typeof value?.then === 'function'

/** Calls `onError` or `onPass`, at once for a synchronous expectation and through a promise for an async one. */
function settle(expectation, onPass, onError) {
  let result
  try {
    result = expectation()
  } catch (error) {
    return onError(error)
  }
  return isPromise(result) ? result.then(onPass, onError) : onPass()
}

const ASSERTIONS = ['JestAssertionError', 'JestExtendError', 'AssertionError', 'ExpectationNotMetError', 'ExpectError']

/** Bun's failures have no class of their own. */
const isBareFailure = (error) =>
  runner === 'bun' && error?.constructor === Error && plain(error.message).startsWith('expect(')

function kindOf(error) {
  if (error?.name === 'MatcherUsageError') return 'refused'
  if (ASSERTIONS.includes(error?.constructor?.name) || isBareFailure(error)) return 'fail'
  throw error
}

/** 'pass', 'fail' or 'refused'. Any other error is thrown on. */
export const verdictOf = (expectation) => settle(expectation, () => 'pass', kindOf)

const messageIf = (wanted) => (expectation) =>
  settle(
    expectation,
    () => {
      throw new Error(`The expectation passed, but its verdict should have been "${wanted}".`)
    },
    (error) => {
      if (kindOf(error) !== wanted) throw error
      return plain(error.message)
    },
  )

/** The message of an expectation that must fail, without its colours. */
export const failureOf = messageIf('fail')

/** The message of an expectation that must throw a MatcherUsageError. */
export const refusalOf = messageIf('refused')
