import { nodeProcess } from '../runtime/platform.js'
import { userLocation } from '../usage/call-site.js'
import { isFunction } from '../values/basics.js'
import type { Path, Step } from '../verdict/explanation.js'
import type { Phrase } from '../verdict/phrase.js'
import { harmless } from './escape.js'
import { print, printShown } from './print.js'
import { isIdentifier, printString } from './strings.js'
import { clip, paint } from './text.js'

const USER_TEXT = 4000
const LABEL = 2000
const PATH_STEPS = 16

/** A phrase with its values printed and coloured. */
export const word = (phrase: Phrase): string =>
  phrase
    .map((piece) => (typeof piece === 'string' ? clip(piece, USER_TEXT) : paint(piece.side, printShown(piece))))
    .join('')

export const printLabel = (label: string | undefined): string | undefined => label && harmless(clip(label, LABEL))

function printStep(step: Step): string {
  if (typeof step === 'object')
    return 'label' in step ? ` ${step.label}${/\d$/.test(step.label) ? ' ' : ''}` : `.get(${print(step.mapKey, 40)})`
  if (typeof step !== 'string' || /^\d+$/.test(step)) return `[${String(step)}]`
  return isIdentifier(step) ? `.${clip(step, 60)}` : `[${printString(step, 40)}]`
}

/** `[1].address.zip` */
export function printPath(path: Path): string {
  const steps =
    path.length > PATH_STEPS
      ? [
          ...path.slice(0, PATH_STEPS / 2),
          { label: `… ${path.length - PATH_STEPS} more …` },
          ...path.slice(-PATH_STEPS / 2),
        ]
      : path
  return steps.map(printStep).join('').replaceAll('  ', ' ').trim()
}

/** `test/cart.test.js:12:5`, for the user's line at which an error was made. */
export function printPlace(error: unknown): string | undefined {
  const location = userLocation(error)
  const process = nodeProcess()
  // In a browser it is a URL, whose folders say nothing of where the project starts.
  if (location?.match(/^https?:/)) return location.replace(/^[^?]*\/|\?[^:]*/g, '')
  if (location === undefined || !isFunction(process?.cwd)) return location
  const folder = String(process.cwd())
  const isInside = location.startsWith(folder) && /[\\/]/.test(location.charAt(folder.length))
  return isInside ? location.slice(folder.length + 1) : location
}

/** That place as a line of its own. It does not start with "at", or the runners would take it for a stack frame. */
export function printLocation(error: unknown): string | undefined {
  const place = printPlace(error)
  return place && paint('dim', `(${place})`)
}
