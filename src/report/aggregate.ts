import { isError } from '../values/basics.js'
import { plural } from '../verdict/phrase.js'
import { NO_TELLING, isFailureForUnknown } from '../verdict/unknown.js'
import { quoteError } from './assertion.js'
import { finished, harmless } from './escape.js'
import { MESSAGE_LIMIT, clip, indent, paragraphs } from './text.js'

// At most this many failures are listed, each with this much room for its location.
const LISTED = 50
const LOCATION = 100

/** The message for several failures, and for the other errors that ended their block. */
export function renderAggregate(
  label: string | undefined,
  failures: readonly unknown[],
  others: readonly unknown[],
): string {
  const listed = [...failures.slice(0, LISTED), ...others.slice(0, 3)]
  const room = Math.max(40, Math.floor((MESSAGE_LIMIT * 0.8) / listed.length) - LOCATION)
  const entries = listed.map((error, index) => {
    const isOther = index >= Math.min(failures.length, LISTED)
    const number = `${isOther ? index + 1 + Math.max(0, failures.length - LISTED) : index + 1}) `
    const text = `${isOther && isError(error) ? `${error.name}: ` : ''}${quoteError(error, room)}`
    return `  ${number}${indent(text, ' '.repeat(number.length + 2)).trimStart()}`
  })
  if (failures.length > LISTED) entries.splice(LISTED, 0, `  … and ${failures.length - LISTED} more`)
  const counts = `${plural(failures.length, 'failure')}${others.length > 0 ? ` and ${plural(others.length, 'other error')}` : ''}`
  const heading = `Got ${counts}${label === undefined ? '' : ` from "${harmless(clip(label, 200))}"`}:`
  const message = paragraphs(heading, ...entries)
  // Shortening the failures may cut off the line that marks an unknown outcome.
  const hasLostMark = failures.some(isFailureForUnknown) && !isFailureForUnknown(new Error(finished(message)))
  return finished(message, hasLostMark ? NO_TELLING : '')
}
