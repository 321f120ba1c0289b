// Where two long texts differ. The runners' diffs have no bound on their time or their length.
import { commonRun } from '../comparison/alignment/common-run.js'
import { harmless } from './escape.js'
import { clip, paint } from './text.js'

/** From `start` up to `end`. */
export interface Stretch {
  readonly start: number
  readonly end: number
}

export interface Hunk {
  readonly expected: Stretch
  readonly actual: Stretch
}

const CONTEXT_LINES = 3
const HUNKS = 8
const LINES_IN_HUNK = 15
const LINE_WIDTH = 200

/** The stretches in which two lists of lines or words differ. Very different lists give one stretch. */
export function hunksOf(expected: readonly string[], actual: readonly string[]): Hunk[] {
  let head = 0
  while (head < expected.length && expected[head] === actual[head]) head++
  let [expectedLeft, actualLeft] = [expected.length - head, actual.length - head]
  while (expectedLeft > 0 && actualLeft > 0 && expected[head + expectedLeft - 1] === actual[head + actualLeft - 1]) {
    expectedLeft--
    actualLeft--
  }
  const pairs = commonRun(expectedLeft, actualLeft, (one, other) => expected[head + one] === actual[head + other]) ?? []
  const hunks: Hunk[] = []
  let [nextExpected, nextActual] = [0, 0]
  for (const [one, other] of [...pairs, [expectedLeft, actualLeft] as const]) {
    if (one > nextExpected || other > nextActual) {
      hunks.push({
        expected: { start: head + nextExpected, end: head + one },
        actual: { start: head + nextActual, end: head + other },
      })
    }
    nextExpected = one + 1
    nextActual = other + 1
  }
  return hunks
}

function linesIn(lines: readonly string[], { start, end }: Stretch, sign: string): string[] {
  const shown = lines.slice(start, Math.min(end, start + LINES_IN_HUNK)).map((line) => harmless(clip(line, LINE_WIDTH)))
  if (end - start > shown.length) shown.push(`… ${end - start - shown.length} more lines`)
  return shown.map((line) => `${sign} ${line}`)
}

/** The lines that differ, with a few around them. They are numbered as in the received text. */
export function diffOfLines(expectedText: string, actualText: string): string {
  const [expected, actual] = [expectedText.split('\n'), actualText.split('\n')]
  const hunks = hunksOf(expected, actual)
  const context = (start: number, end: number) => linesIn(actual, { start, end }, ' ').map((line) => paint('dim', line))
  const lines = [paint('expected', '- Expected'), paint('received', '+ Received'), '']
  let shownUpTo = 0
  for (const [index, hunk] of hunks.slice(0, HUNKS).entries()) {
    const start = Math.max(shownUpTo, hunk.actual.start - CONTEXT_LINES)
    if (start > shownUpTo) lines.push(paint('dim', `@@ line ${start + 1} @@`))
    shownUpTo = Math.min(hunk.actual.end + CONTEXT_LINES, hunks[index + 1]?.actual.start ?? actual.length)
    lines.push(
      ...context(start, hunk.actual.start),
      ...linesIn(expected, hunk.expected, '-').map((line) => paint('expected', line)),
      ...linesIn(actual, hunk.actual, '+').map((line) => paint('received', line)),
      ...context(hunk.actual.end, shownUpTo),
    )
  }
  if (hunks.length > HUNKS) lines.push(`… and in ${hunks.length - HUNKS} more places`)
  return lines.join('\n')
}
