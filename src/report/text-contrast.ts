// Words one string that is not another, so that the difference can be seen.
import { firstDifference, lineAt } from './diff.js'
import { WIDTH, escapeCharacter, printString } from './strings.js'
import { hunksOf } from './text-diff.js'
import { paint } from './text.js'

const LEAD = 20
const WINDOW = 3 * LEAD
const FURTHER_PLACES = 3
const WORDS = /[\p{L}\d]+|[^]/gu
// Longer lines are not searched past their first difference.
const SEARCHED = 200_000

export const sentence = (expected: string, actual: string, remark?: string): string =>
  `expected ${paint('expected', expected)}, received ${paint('received', actual)}${remark ? ` (${remark})` : ''}`

function windowAt(text: string, start: number): string {
  const before = start > 0 ? '…' : ''
  const after = text.length > start + WINDOW ? '…' : ''
  return printString(before + text.slice(start, start + WINDOW) + after)
}

/** The differences of two long lines that lie past the index `shownUpTo` of `actual`. */
function furtherDifferences(expected: string, actual: string, shownUpTo: number): string[] {
  if (expected.length + actual.length > SEARCHED) return []
  const [wanted, found] = [expected.match(WORDS) ?? [], actual.match(WORDS) ?? []]
  const indexOf = (words: readonly string[], word: number) => words.slice(0, word).join('').length
  const lines: string[] = []
  let next = shownUpTo
  for (const hunk of hunksOf(wanted, found)) {
    const at = indexOf(found, hunk.actual.start)
    if (at < next) continue
    if (lines.length === FURTHER_PLACES) return [...lines, '… and in more places']
    const start = Math.max(0, indexOf(wanted, hunk.expected.start) - LEAD)
    lines.push(`and at index ${at}: ${sentence(windowAt(expected, start), windowAt(actual, at - LEAD))}`)
    next = at - LEAD + WINDOW
  }
  return lines
}

export function contrastStrings(expected: string, actual: string): string {
  const first = firstDifference(expected, actual)
  const isLong = Math.max(expected.length, actual.length) > WIDTH
  const start = isLong ? Math.max(0, first - LEAD) : 0
  const show = (text: string) => (start > 0 ? windowAt(text, start) : printString(text))
  if (expected.length < 10_000 && expected.normalize() === actual.normalize()) {
    const escaped = (text: string) => show(text).replace(/[^ -~…]/gu, escapeCharacter)
    return sentence(escaped(expected), escaped(actual), 'the same text in different Unicode forms')
  }
  const further = isLong ? furtherDifferences(expected, actual, start > 0 ? start + WINDOW : WIDTH) : []
  const remark = start > 0 ? `first difference at index ${first}` : undefined
  return [sentence(show(expected), show(actual), remark), ...further].join('\n')
}

/** The first line that differs; the diff that goes with it shows the rest. */
export function contrastTexts(expected: string, actual: string): string {
  const { number, start } = lineAt(expected, firstDifference(expected, actual))
  const [wanted = '', found = ''] = [expected, actual].map((text) =>
    text.slice(start, text.indexOf('\n', start) + 1 || undefined),
  )
  const isWhole = wanted.endsWith('\n') && found.endsWith('\n')
  return `line ${number}: ${isWhole ? contrastStrings(wanted.slice(0, -1), found.slice(0, -1)) : contrastStrings(wanted, found)}`
}
