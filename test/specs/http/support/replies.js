// Responses that are made in this process, and checks of matchers that must be awaited.
import { expect } from '#runner'
import { NO_TELLING } from '../../support/checks.js'
import { failureOf, verdictOf } from '../../support/outcomes.js'

const encode = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content)

/** It is made of bytes, to which no runtime adds a content type. */
export const replyOf = (body, status = 200, headers = {}) => new Response(encode(body), { status, headers })

export const redirect = (location, status = 302) => replyOf(null, status, { location })

/** Its body starts with this text, and then goes on as `source` says. By default it never ends. */
export const streaming = (text, source = {}, init = {}) =>
  new Response(new ReadableStream({ start: (stream) => stream.enqueue(encode(text)), ...source }), init)

const verdictsOf = async (subject, matcher) => [
  await verdictOf(() => expect(subject).to(matcher)),
  await verdictOf(() => expect(subject).not.to(matcher)),
]

export async function matches(subject, matcher) {
  expect(await verdictsOf(subject, matcher)).toEqual(['pass', 'fail'])
}

export async function differs(subject, matcher) {
  expect(await verdictsOf(subject, matcher)).toEqual(['fail', 'pass'])
}

/** The message of its failure has each of these texts. */
export async function says(expectation, ...texts) {
  const message = await failureOf(expectation)
  for (const text of texts) expect(message).toContain(text)
}

export async function failsBothWays(subject, matcher, ...texts) {
  await says(() => expect(subject).to(matcher), ...texts)
  await says(() => expect(subject).not.to(matcher), ...texts)
}

export const isUnknown = (subject, matcher, ...texts) => failsBothWays(subject, matcher, ...texts, NO_TELLING)

/** The lines under "The reply:" in a failure, without their margin. */
export async function shown(subject, matcher) {
  const message = await failureOf(() => expect(subject).to(matcher))
  return message
    .split('The reply:\n\n')[1]
    .split(/\n\n(?=\S)/)[0]
    .replace(/^ {2}/gm, '')
    .split('\n')
}
