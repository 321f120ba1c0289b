// Values and matchers whose answer is unknown.
import { eq, having } from 'expect-rspec'

/** It has only private state, so nothing can be told about two of them. */
export class Token {
  #text
  constructor(text = 'same') {
    this.#text = text
  }

  reveal() {
    return this.#text
  }
}

export const token = () => new Token()

const SECRET = token()
const READINGS = { yes: () => SECRET, no: () => 0, unknown: token }

/** A matcher that gives whichever of 'yes', 'no' and 'unknown' the function does, or a promise of. */
export const answering = (answerTo) =>
  having(
    'an answer',
    (value) => {
      const answer = answerTo(value)
      return answer.then ? answer.then((its) => READINGS[its]()) : READINGS[answer]()
    },
    eq(SECRET),
  )

/** An object whose getter throws. */
export const unreadable = (key, fields = {}) =>
  Object.defineProperty({ ...fields }, key, { get: () => decodeURI('%'), enumerable: true })
