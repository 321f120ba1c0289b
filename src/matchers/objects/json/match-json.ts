import {
  after,
  ask,
  cannotTell,
  checkArity,
  checkPattern,
  choose,
  createMatcher,
  delegatingTo,
  doesNotApply,
  expected,
  explained,
  explanationOf,
  failingWith,
  inFull,
  isObject,
  lookingInside,
  orElse,
  patternRule,
  read,
  say,
  standingFor,
  unmet,
  wrongKind,
  type Explanation,
  type Judge,
  type Matcher,
  type Outcome,
  type PatternTiming,
  type Rule,
} from '../../kit.js'
import { breakIn } from './syntax.js'
import { partNotInJson } from './unwritable.js'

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
      return after(ask(inner, value, expectation), (outcome) => {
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
