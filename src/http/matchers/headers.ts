import {
  after,
  cannotTell,
  checkArity,
  checkPattern,
  choose,
  createMatcher,
  explanationOf,
  forEveryPart,
  isArray,
  isMatcher,
  list,
  partByPart,
  patternRule,
  print,
  refuse,
  type Expectation,
  type MaybeAsync,
  type Outcome,
  type Rule,
} from '../../matchers/kit.js'
import { entriesSoughtBy, judgeEntry, judgeKey } from '../../matchers/support/entries.js'
import type { CheckedHeaders } from '../../typing/strict/parameters.js'
import type { Entries } from '../../values/entries.js'
import { leavesOf, surelyMatches } from '../../verdict/rule.js'
import { unlessSlip } from '../../verdict/strict.js'
import { isBrowser } from '../platform.js'
import { headerOf, type Headers, type Reply } from '../reply.js'
import type { ReplyMatcher } from '../types.js'
import { canMatchText, partOfText, valuesIn } from './parts.js'
import { replyMatcher, unknownPart } from './reply-matcher.js'

interface Sought {
  readonly name: string
  /** Absent where any value will do. */
  readonly pattern?: unknown
}

const COOKIES = 'set-cookie'

const USAGE = "haveHeaders('etag') or haveHeaders({ 'content-type': /json/ })"

function checkName(name: unknown): string {
  if (typeof name === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(name)) return name.toLowerCase()
  return refuse(`haveHeaders got ${print(name)}, which is not the name of a header. Write ${USAGE}.`)
}

/** Refuses a pattern that no value of that header could match. */
function checkValue(name: string, pattern: unknown): unknown {
  const canMatchList = (value: unknown) => isArray(value) || isMatcher(value) || value === Array
  const fits = name === COOKIES ? valuesIn(pattern).every(canMatchList) : canMatchText(pattern)
  if (fits) return isMatcher(pattern) ? unknownForWrongKind(pattern) : pattern
  const advice =
    name === COOKIES
      ? "It is a list of strings. Write { 'set-cookie': include(/^session=/) }."
      : `Its value is one string. Write '2', not 2, and 'a, b' for one that is repeated. For none, write .not.to(haveHeaders('${name}')).`
  return refuse(`The header ${name} can never match ${print(pattern)}. ${advice}`)
}

/** A matcher of numbers does not apply to "12". If that counted as no match, its negation would always pass. */
function unknownForWrongKind(matcher: unknown): unknown {
  const rule = patternRule(matcher)
  return createMatcher({
    ...rule,
    judge: (value, expectation) =>
      after(rule.judge(value, expectation), (outcome) => {
        const unknown = cannotTell(() => explanationOf(outcome))
        return choose(outcome, { yes: outcome, no: outcome, unknown: outcome, wrongKind: unknown })
      }),
  })
}

function soughtBy(part: unknown): Sought[] {
  const entries = entriesSoughtBy(part)
  if (!entries) return [{ name: checkName(part) }]
  if (entries.length === 0) refuse(`haveHeaders was given no header. Write ${USAGE}.`)
  return entries.map(([key, pattern]) => {
    const name = checkName(key)
    return { name, pattern: checkValue(name, pattern) }
  })
}

const entriesIn = (headers: Headers): Entries => ({
  isMap: false,
  keys: () => [...headers.keys()].sort(),
  valuesAt(key) {
    const value = key === COOKIES ? headers.get(key) : headerOf(headers, key as string)
    return value === undefined ? [] : [value]
  },
})

/** Whether the pattern seeks a part of a cookie. Asked about the list, the pattern sees only whole cookies, and misses that part. */
function seeksInsideCookie(pattern: unknown, cookies: readonly string[], expectation: Expectation): boolean {
  const holds = (rule: Rule, value: unknown) => surelyMatches(rule, value, expectation)
  return leavesOf(patternRule(pattern)).some(
    (rule) =>
      (rule.seeksText || rule.name === 'match') && !holds(rule, cookies) && cookies.some((one) => holds(rule, one)),
  )
}

const INSIDE_COOKIE = unknownPart(
  COOKIES,
  ['is a list of whole cookies, and the text is only a part of one'],
  "Search the list with a RegExp, as in { 'set-cookie': include(/^session=/) }.",
)

/** Whether a string is one of the parts of a value such as `text/html; charset=utf-8`. */
const isPartOf = (pattern: unknown, value = ''): boolean => value.split(/\s*[;,]\s*/).includes(pattern as string)

function judgeHeader(reply: Reply, { name, pattern }: Sought, expectation: Expectation): MaybeAsync<Outcome> {
  const mayBeHidden = !reply.headers.has(name) && (name === COOKIES || reply.isCrossOrigin) && isBrowser()
  if (mayBeHidden) return unknownPart(name, ['may have been sent, but a browser hides it'])
  const entries = entriesIn(reply.headers)
  if (pattern === undefined) return judgeKey(entries, name, expectation)
  const cookies = name === COOKIES && reply.headers.get(name)
  if (cookies && seeksInsideCookie(pattern, cookies, expectation)) return INSIDE_COOKIE
  return unlessSlip(judgeEntry(entries, name, pattern, expectation), expectation, () =>
    isPartOf(pattern, headerOf(reply.headers, name)) ? partOfText(name) : undefined,
  )
}

/**
 * The reply has these headers: names, or objects of name and pattern. Names are in any letter case, and `set-cookie` is
 * a list. Negated, it has none of them.
 *
 * @example
 * const reply = Response.json({}, { headers: { ETag: '"7"' } })
 * await expect(reply).to(haveHeaders('etag', { 'Content-Type': /json/ }))
 * await expect(reply).not.to(haveHeaders('x-powered-by', 'server'))
 */
export function haveHeaders<Parts extends (string | object)[]>(...parts: CheckedHeaders<Parts>): ReplyMatcher {
  checkArity(USAGE, parts, 1, Infinity)
  const sought = checkPattern(parts).flatMap(soughtBy)
  return replyMatcher(
    {
      name: 'haveHeaders',
      verb: 'have headers',
      details: (negated) => list(parts, negated ? 'or' : 'and'),
      ...partByPart((reply, want, expectation) =>
        forEveryPart(sought, want, (header) => judgeHeader(reply as Reply, header, expectation)),
      ),
    },
    { showsAllHeaders: true },
  )
}
