// Sets two long strings one above the other, with carets under the places where they differ.
import { firstDifference } from './diff.js'
import { escapeCharacter } from './escape.js'
import { WIDTH, quote } from './strings.js'
import { hunksOf, type Hunk, type Stretch } from './text-diff.js'
import { highlight, paint } from './text.js'

// Of a string that is too long to print whole, a window is shown that starts this far before a difference.
const LEAD = 30
const WINDOW = 80
const WINDOWS = 4

// Longer strings are not searched past their first difference.
const SEARCHED = 200_000

const WORDS = /[\p{L}\d]+|[^]/gu
const UNSEEN = /[\p{M}\p{Default_Ignorable_Code_Point}]/gu
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/gu

/** How many columns of a terminal the text takes, as nearly as can be told. */
const columnsOf = (text: string): number => [...text.replace(UNSEEN, '').replace(WIDE, '  ')].length

const isInsidePair = (text: string, index: number): boolean => (text.codePointAt(index - 1) ?? 0) > 0xffff

/** Trims the common start and end from two stretches. */
function narrowed(expected: string, actual: string, hunk: Hunk): Hunk {
  const wanted = expected.slice(hunk.expected.start, hunk.expected.end)
  const found = actual.slice(hunk.actual.start, hunk.actual.end)
  let [head, tail] = [firstDifference(wanted, found), 0]
  if (isInsidePair(wanted, head)) head--
  while (head + tail < Math.min(wanted.length, found.length) && wanted.at(-1 - tail) === found.at(-1 - tail)) tail++
  if (tail > 0 && isInsidePair(wanted, wanted.length - tail)) tail--
  const inner = ({ start, end }: Stretch) => ({ start: start + head, end: end - tail })
  return { expected: inner(hunk.expected), actual: inner(hunk.actual) }
}

/** Turns a stretch of words into one of characters. */
function locator(words: readonly string[]): (stretch: Stretch) => Stretch {
  const starts = [0]
  for (const word of words) starts.push((starts.at(-1) as number) + word.length)
  return ({ start, end }) => ({ start: starts[start] as number, end: starts[end] as number })
}

/** The stretches of characters in which two strings differ. */
export function differencesIn(expected: string, actual: string): Hunk[] {
  const isSearched = expected.length + actual.length <= SEARCHED
  const [wanted, found] = [expected, actual].map((text) => (isSearched ? (text.match(WORDS) ?? []) : [text])) as [
    string[],
    string[],
  ]
  const [inExpected, inActual] = [locator(wanted), locator(found)]
  return hunksOf(wanted, found).map((hunk) =>
    narrowed(expected, actual, { expected: inExpected(hunk.expected), actual: inActual(hunk.actual) }),
  )
}

/** One window of a string in quotes, and the carets that go under it. */
function lineOf(text: string, window: Stretch, marked: readonly Stretch[]): { line: string; carets: string } {
  const escaped = (start: number, end: number) => quote(text.slice(start, Math.min(end, window.end))).slice(1, -1)
  let line = window.start > 0 ? '"…' : '"'
  let [carets, column, next] = ['', line.length, window.start]
  for (const { start, end } of marked) {
    const [same, different] = [escaped(next, start), escaped(start, end).replace(UNSEEN, escapeCharacter)]
    column += columnsOf(same)
    carets = carets.slice(0, column).padEnd(column) + '^'.repeat(Math.max(1, columnsOf(different)))
    column += columnsOf(different)
    line += same + highlight(different)
    next = end
  }
  return { line: `${line}${escaped(next, text.length)}${text.length > window.end ? '…' : ''}"`, carets }
}

/** @param remarks Printed beside the first carets. */
export function stacks(
  expected: string,
  actual: string,
  remarks: readonly unknown[],
  titles = ['expected', 'received'],
): string {
  const [above = '', below = ''] = titles
  const margin = (title: string) => title.padEnd(above.length + 1)
  const isWhole = Math.max(expected.length, actual.length) <= WIDTH
  const lines: string[] = []
  let left = differencesIn(expected, actual)
  for (let shown = 0; left[0] && shown < WINDOWS; shown++) {
    const [first] = left
    const lead = isWhole ? first.actual.start : Math.min(LEAD, first.actual.start, first.expected.start)
    const windowAt = ({ start }: Stretch) => ({ start: start - lead, end: start - lead + (isWhole ? WIDTH : WINDOW) })
    const windows = { expected: windowAt(first.expected), actual: windowAt(first.actual) }
    const inside = left.filter(
      (hunk) => isWhole || (hunk.actual.start < windows.actual.end && hunk.expected.start < windows.expected.end),
    )
    const wanted = lineOf(
      expected,
      windows.expected,
      inside.map((hunk) => hunk.expected),
    )
    const found = lineOf(
      actual,
      windows.actual,
      inside.map((hunk) => hunk.actual),
    )
    const notes = [!isWhole && `at index ${first.actual.start}`, ...(shown === 0 ? remarks : [])].filter(Boolean)
    lines.push(
      `${margin(above)}${paint('expected', wanted.line)}`,
      `${margin(below)}${paint('received', found.line)}`,
      `${margin('')}${found.carets} ${notes.join(', ')}`.trimEnd(),
    )
    left = left.slice(inside.length)
  }
  return [...lines, ...(left.length > 0 ? ['… and in more places'] : [])].join('\n')
}
