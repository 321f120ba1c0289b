import { failureOf, verdictOf } from './outcomes.js'
import { expect } from '#runner'

export const lines = (...texts) => texts.join('\n')

export const nothing = () => {}

export const throwing = (thrown) => () => {
  throw thrown
}

/** Lets other promises go first, without a timer. */
export async function tick() {
  for (let turn = 0; turn < 20; turn++) await undefined
}

/** A promise, and the function that resolves it. */
export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { opened, open }
}

const then = (value, next) => (typeof value?.then === 'function' ? value.then(next) : next(value))

export const withoutPlaces = (message) => message.replace(/[^\s(]*\.js\S*:\d+:\d+/g, 'file:line')

const withoutHeader = (message) => withoutPlaces(message.slice(message.indexOf('\n\n') + 2))

/** What a failure says below its first line, with each place in a file as `file:line`. */
export const explanationOf = (expectation) => then(failureOf(expectation), withoutHeader)

/** The verdicts under `.to` and under `.not.to`, as `'pass/fail'`. The subject is used twice. */
export const bothWays = (subject, matcher) =>
  then(
    verdictOf(() => expect(subject).to(matcher)),
    (plain) =>
      then(
        verdictOf(() => expect(subject).not.to(matcher)),
        (negated) => `${plain}/${negated}`,
      ),
  )

/** What an expectation throws or rejects with, in a list; an empty list if it passes. */
export function thrownBy(expectation) {
  try {
    const result = expectation()
    return typeof result?.then === 'function'
      ? result.then(
          () => [],
          (error) => [error],
        )
      : []
  } catch (error) {
    return [error]
  }
}
