import type { CheckedText } from '../../typing/strict/parameters.js'
import { ownRule } from '../../patterns/recognise.js'
import { consoleLine } from '../../report/console-line.js'
import { areTexts } from '../../report/diff.js'
import { areShort } from '../../report/text-contrast.js'
import { createCapture } from '../../subjects/console/capture.js'
import type { Stream } from '../../subjects/console/internals.js'
import type { Unfinished } from '../../typing/compile-errors.js'
import { unlessSlip } from '../../verdict/strict.js'
import {
  after,
  blockRule,
  checkPattern,
  createMatcher,
  expected,
  explainedBy,
  explanationOf,
  isMatcher,
  isRegExp,
  isTextual,
  patternRule,
  received,
  refuse,
  say,
  unfinished,
  verdict,
  type Block,
  type Expectation,
  type Explanation,
  type Matcher,
  type Outcome,
  type PatternTiming,
  type Timing,
  type Watcher,
} from '../kit.js'
import { partOfOutput } from '../support/slips.js'
import { explainSearch, findIn } from '../support/text-search.js'

/**
 * What `output` gives. It needs a stream to be a matcher.
 *
 * @example
 * const greet: Output = output(/hello/)
 * expect(() => console.log('hello')).to(greet.toStdout())
 */
export interface Output<When extends Timing = 'sync' | 'block'> extends Unfinished<'add .toStdout() or .toStderr()'> {
  /** `process.stdout`, and `console.log` and its kin. */
  toStdout(): Matcher<Block, When>
  /** `process.stderr`, and `console.error`, `warn`, `trace` and `assert`. */
  toStderr(): Matcher<Block, When>
}

const NOTHING: Explanation = { but: ['it printed nothing'] }

/** The text that a pattern searches for, if that is all it does. */
function soughtBy(pattern: unknown): readonly (string | RegExp)[] {
  return isRegExp(pattern) ? [pattern] : (ownRule(pattern)?.sought?.filter(isTextual) ?? [])
}

function explainMatch(pattern: unknown, text: string): Explanation {
  if (text === '') return NOTHING
  const sought = soughtBy(pattern).find((part) => findIn(text, part))
  return { ...(sought !== undefined && explainSearch(text, sought)), but: say`it printed ${received(text)}` }
}

function explainMismatch(pattern: unknown, text: string, outcome: Outcome): Explanation {
  if (text === '') return NOTHING
  const but = say`it printed ${received(text)}`
  if (isRegExp(pattern)) return { ...explainSearch(text, pattern), but }
  if (typeof pattern !== 'string') {
    const { but: reason, headline, ...rest } = explanationOf(outcome)
    const told = reason ?? headline
    return { ...rest, but: told ? say`${but}: ${told}` : but }
  }
  if (text === `${pattern}\n`)
    return { but, hint: say`The output ends with a newline, as console.log's does. Write output(${expected(text)}).` }
  if (text.includes(pattern) && pattern !== '')
    return { but, hint: ['A string must be the whole output. For a part of it, write output(include(…)).'] }
  if (areTexts(pattern, text)) return { but, diff: { expected: pattern, actual: text, printed: true } }
  return areShort(pattern, text) ? { but } : { ...explanationOf(outcome), but: ['it printed another text:'] }
}

function watchOutput(stream: Stream, pattern: unknown, expectation: Expectation): Watcher {
  const { around, text } = createCapture(stream, consoleLine)
  const finish = () => {
    const printed = text()
    const judged = pattern === undefined ? verdict(printed !== '') : patternRule(pattern).judge(printed, expectation)
    const isInside = typeof pattern === 'string' && pattern !== '' && printed.includes(pattern)
    const worded = after(judged, (outcome) =>
      explainedBy(
        outcome,
        () => explainMatch(pattern, printed),
        () => explainMismatch(pattern, printed, outcome),
      ),
    )
    return unlessSlip(worded, expectation, () => (isInside ? partOfOutput(printed) : undefined))
  }
  return { around, finish, afterWait: finish }
}

/**
 * The block prints this, through `console` or straight to the stream. A string is the whole output; with no argument,
 * any output matches. What is captured is not shown.
 *
 * @example
 * expect(() => console.log('%d left', 3)).to(output('3 left\n').toStdout())
 */
export function output<Pattern extends string | object = string>(
  ...args: [pattern?: CheckedText<Pattern>]
): Output<'block' | PatternTiming<Pattern>> {
  const pattern: unknown = checkPattern(args[0])
  if (
    args.length > 1 ||
    (args.length === 1 &&
      !(typeof pattern === 'string' || isRegExp(pattern) || isMatcher(pattern) || pattern === String))
  ) {
    refuse("output takes one string, RegExp or matcher, or nothing. Write output('text\\n').toStdout().")
  }
  const to = (stream: Stream) => () =>
    createMatcher(
      blockRule({
        name: 'output',
        verb: 'output',
        details: () => (pattern === undefined ? [`to ${stream}`] : say`${expected(pattern)} to ${stream}`),
        enlist: ({ watch, expectation }) => watch(() => watchOutput(stream, pattern, expectation)),
      }),
    )
  const advice = 'output(…) is unfinished. Write output(…).toStdout() or output(…).toStderr().'
  return unfinished('output', 'output', advice, { toStdout: to('stdout'), toStderr: to('stderr') })
}
