// Describes how two strings differ, so that the difference is easy to see.
import { firstDifference, lineAt } from './diff.js'
import { escapeCharacter } from './escape.js'
import { printString } from './strings.js'
import { differencesIn, stacks } from './text-stacks.js'
import { paint } from './text.js'

// Two strings up to this long are easier to compare on one line.
const SHORT = 30

const UNSEEN = /^[\p{M}\p{Default_Ignorable_Code_Point}]+$/u

export const sentence = (expected: string, actual: string, remark?: string): string =>
  `expected ${paint('expected', expected)}, received ${paint('received', actual)}${remark ? ` (${remark})` : ''}`

const codePoints = (text: string): string =>
  [...text].map((letter) => `U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`).join(' ')

/** Such as a Cyrillic letter for a Latin one, or a curly quote for a straight one. */
const mayLookAlike = (one: string, other: string): boolean =>
  /^[!-~]$/.test(one) && /^[^ -~\p{Script=Latin}]$/u.test(other)

/** Says what the first difference is, if the eye would miss it. */
function hiddenDifference(expected: string, actual: string): string | undefined {
  if (expected.trim() === actual.trim() && expected.trim() !== '') return 'they differ only in white space at an end'
  const [first] = differencesIn(expected, actual)
  if (!first) return undefined
  const wanted = expected.slice(first.expected.start, first.expected.end)
  const found = actual.slice(first.actual.start, first.actual.end)
  if (printString(wanted + found).includes('\\')) return undefined
  if (wanted === '' && UNSEEN.test(found)) return `it has an extra ${codePoints(found)}`
  if (found === '' && UNSEEN.test(wanted)) return `it lacks ${codePoints(wanted)}`
  const isHidden = UNSEEN.test(wanted + found) || mayLookAlike(wanted, found) || mayLookAlike(found, wanted)
  return isHidden ? `it has ${codePoints(found)} in place of ${codePoints(wanted)}` : undefined
}

export const areShort = (...texts: string[]): boolean => texts.every((text) => text.length <= SHORT)

/** @param line The number of the line, if the strings are lines of longer texts. */
export function contrastStrings(expected: string, actual: string, line?: number): string {
  const areOneText = expected.length < 10_000 && expected.normalize() === actual.normalize()
  const remark = areOneText ? 'the same text in different Unicode forms' : hiddenDifference(expected, actual)
  if (!areShort(expected, actual)) return stacks(expected, actual, [line && `on line ${line}`, remark])
  const show = (text: string) =>
    areOneText ? printString(text).replace(/[^ -~]/gu, escapeCharacter) : printString(text)
  return `${line ? `line ${line}: ` : ''}${sentence(show(expected), show(actual), remark)}`
}

/** The first line that differs; the diff that goes with it shows the rest. */
export function contrastTexts(expected: string, actual: string): string {
  const { number, start } = lineAt(expected, firstDifference(expected, actual))
  const [wanted = '', found = ''] = [expected, actual].map((text) =>
    text.slice(start, text.indexOf('\n', start) + 1 || undefined),
  )
  const isWhole = wanted.endsWith('\n') && found.endsWith('\n')
  return isWhole
    ? contrastStrings(wanted.slice(0, -1), found.slice(0, -1), number)
    : contrastStrings(wanted, found, number)
}
