import { patternRule } from '../../../comparison/pattern.js'
import { checkArity } from '../../../usage/arguments.js'
import { after } from '../../../verdict/async.js'
import type { Matcher, PatternTiming } from '../../../typing/matcher.js'
import { expected, inFull, say } from '../../../verdict/phrase.js'
import { checkPattern } from '../../../patterns/scan.js'
import { isObject, orElse } from '../../../values/basics.js'
import { read } from '../../../values/read.js'
import { standingFor } from '../../../values/kinds/taught.js'
import { unmet, type Explanation } from '../../../verdict/explanation.js'
import { delegatingTo } from '../../../verdict/negation.js'
import {
  cannotTell,
  choose,
  doesNotApply,
  explained,
  explanationOf,
  failingWith,
  wrongKind,
  type Outcome,
} from '../../../verdict/outcome.js'
import type { Judge, Rule } from '../../../verdict/rule.js'
import { createMatcher } from '../../support/create.js'
import { lookingInside } from '../../support/inside.js'
import { partNotInJson } from './unwritable.js'
import { breakIn } from './syntax.js'

const CONTEXT = 20
const NOT_JSON = Symbol('not JSON')

const parse = (text: string): unknown => orElse<unknown>(() => JSON.parse(text), NOT_JSON)

function whereItBreaks(text: string): Explanation {
  const at = breakIn(text)
  if (at === text.length)
    return { but: [`it is not JSON: it ${at === 0 ? 'is empty' : `ends too soon, at index ${at}`}`] }
  const lines = text.slice(0, at).split('\n')
  const line = text.includes('\n') ? ` (line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1})` : ''
  const rest = text.slice(at, at + CONTEXT) + (at + CONTEXT < text.length ? '…' : '')
  return { but: say`it is not JSON: it breaks at index ${at}${line}, at ${inFull(rest)}` }
}

function notText(actual: unknown): Outcome {
  if (!isObject(actual)) return wrongKind('a string')
  const { shape, textAt = shape === 'bytes' ? 'buffer.toString()' : undefined } = read(actual)
  return wrongKind('a string', textAt ? `Write expect(${textAt}).` : 'If it is parsed already, write match(pattern).')
}

const neverInJson = (part: unknown, outcome: Outcome): Outcome =>
  cannotTell(() => ({
    but: say`no JSON holds ${expected(part)}`,
    ...explanationOf(outcome),
    hint: ['Write it as JSON.stringify does, such as date.toJSON() for a Date.'],
  }))

/**
 * The subject is JSON text, and what it holds matches the pattern.
 *
 * @example
 * expect('{"id":7,"tags":["b","a"]}').to(matchJson({ id: Number, tags: containExactly('a', 'b') }))
 */
export function matchJson<Pattern>(pattern: Pattern): Matcher<string, PatternTiming<Pattern>> {
  checkArity('matchJson(pattern)', arguments, 1)
  const rule = patternRule(checkPattern(pattern))
  const judgeBy =
    (inner: Rule): Judge =>
    (actual, expectation) => {
      const text = standingFor(actual)
      if (typeof text !== 'string') return notText(text)
      const value = parse(text)
      if (value === NOT_JSON) return doesNotApply(() => whereItBreaks(text))
      if (typeof pattern === 'string' && isObject(value) && isObject(parse(pattern))) {
        return wrongKind('the JSON of a string', 'The pattern is not parsed. Write matchJson(JSON.parse(text)).')
      }
      return after(inner.judge(value, expectation), (outcome) => {
        const judged = failingWith(
          explained(outcome, () => ({})),
          () => ({ findings: [unmet([], inner, value, outcome)] }),
        )
        const isMatch = choose(outcome, { yes: inner === rule, no: inner !== rule, unknown: false, wrongKind: false })
        const stray = isMatch ? undefined : partNotInJson(pattern)
        return stray === undefined ? judged : neverInJson(stray, judged)
      })
    }
  return createMatcher(
    lookingInside({
      name: 'matchJson',
      verb: 'be JSON matching',
      brief: 'be JSON that matches the pattern',
      details: () => expected(pattern),
      seeksText: true,
      ...delegatingTo(rule, judgeBy),
    }),
  )
}
