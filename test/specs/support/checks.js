// One-line checks of a matcher. A message is given as text or as a list of its lines, without the line that heads it.
import { expect } from '#runner'
import { failureOf, refusalOf, verdictOf } from './outcomes.js'

const textOf = (message) => [message].flat().join('\n')
const bodyOf = (message) => message.slice(message.indexOf('\n\n') + 2)
const when = (value, next) => (typeof value?.then === 'function' ? value.then(next) : next(value))

const saysSo = (expectation, message) =>
  when(failureOf(expectation), (failure) => void expect(bodyOf(failure)).toBe(textOf(message)))

/** The verdicts of `.to` and of `.not.to`. */
export const verdictsOf = (subject, matcher) => [
  verdictOf(() => expect(subject).to(matcher)),
  verdictOf(() => expect(subject).not.to(matcher)),
]

/** It passes, and its negation does not. */
export function matches(subject, matcher) {
  expect(verdictsOf(subject, matcher)).toEqual(['pass', expect.stringMatching(/^(fail|refused)$/)])
}

/** It fails, and its negation passes. */
export function differs(subject, matcher) {
  expect(verdictsOf(subject, matcher)).toEqual(['fail', 'pass'])
}

export const fails = (subject, matcher, message) => saysSo(() => expect(subject).to(matcher), message)

export const failsNegated = (subject, matcher, message) => saysSo(() => expect(subject).not.to(matcher), message)

export function failsBothWays(subject, matcher, message) {
  expect(verdictsOf(subject, matcher)).toEqual(['fail', 'fail'])
  fails(subject, matcher, message)
}

export const NO_TELLING = 'There is no telling, so it fails whether negated or not.'

/** It fails both ways because its outcome is unknown. */
export const isUnknown = (subject, matcher, message) =>
  failsBothWays(subject, matcher, [message, '', NO_TELLING].flat())

export const refuses = (misuse, message) =>
  when(refusalOf(misuse), (refusal) => void expect(refusal).toBe(textOf(message)))

export function reads(matcher, description) {
  expect(matcher.description).toBe(description)
}
