import {
  checkArity,
  checkPattern,
  delegatingTo,
  expected,
  isArray,
  isMatcher,
  patternRule,
  print,
  refuse,
  verdict,
  type Rule,
} from '../../matchers/kit.js'
import { isRange } from '../../values/order/range.js'
import type { CheckedStatus } from '../../typing/strict/parameters.js'
import type { ReplyMatcher } from '../types.js'
import { judgePart, valuesIn } from './parts.js'
import { ofReply, replyMatcher } from './reply-matcher.js'

type StatusClass = '1xx' | '2xx' | '3xx' | '4xx' | '5xx'

const isStatusClass = (pattern: unknown): pattern is StatusClass =>
  typeof pattern === 'string' && /^[1-5]xx$/.test(pattern)

const isStatus = (value: unknown): boolean => typeof value === 'number' && /^[1-9]\d\d$/.test(String(value))

const canMatchStatus = (value: unknown): boolean =>
  isStatus(value) || isMatcher(value) || isRange(value) || value === Number

const being = (name: string, test: (status: number) => boolean): Rule => ({
  name: 'be',
  verb: 'be',
  details: () => [name],
  judge: (status) => verdict(test(status as number)),
})

function statusRule(pattern: unknown): Rule {
  if (isStatusClass(pattern)) return being(pattern, (status) => String(status)[0] === pattern[0])
  const strays = valuesIn(pattern).filter((value) => !canMatchStatus(value))
  if (strays.length === 0) return patternRule(pattern)
  const [stray] = strays
  const advice =
    isArray(stray) || isStatusClass(stray)
      ? 'For one of several, write haveHttpStatus(200).or(haveHttpStatus(204)).'
      : "Write a number such as 404, a class from '1xx' to '5xx', or a matcher of numbers."
  const inside = isMatcher(pattern) ? ' inside a matcher' : ''
  return refuse(`haveHttpStatus needs a status, but got ${print(stray)}${inside}. ${advice}`)
}

/**
 * The reply's status is this number, is in this class, or matches this pattern.
 *
 * @example
 * await expect(new Response(null, { status: 204 })).to(haveHttpStatus(204))
 * await expect(new Response('ok')).to(haveHttpStatus('2xx'))
 */
export function haveHttpStatus<Pattern extends number | StatusClass | object>(
  pattern: CheckedStatus<Pattern>,
): ReplyMatcher {
  checkArity('haveHttpStatus(status), joining several with .or()', arguments, 1)
  return replyMatcher({
    name: 'haveHttpStatus',
    verb: 'have HTTP status',
    details: () => (isStatusClass(pattern) ? [pattern] : expected(pattern)),
    ...delegatingTo(statusRule(checkPattern(pattern)), (inner) =>
      ofReply(({ status }, expectation) => judgePart('status', inner, status, expectation)),
    ),
  })
}
