import {
  after,
  ask,
  checkArity,
  checkPattern,
  delegatingTo,
  expected,
  failingWith,
  explanationOf,
  note,
  patternRule,
  print,
  refuse,
  type Explanation,
  type Judge,
  type Rule,
} from '../../matchers/kit.js'
import { matchJson } from '../../matchers/objects/json/match-json.js'
import { unlessSlip } from '../../verdict/strict.js'
import { wholeBody } from '../body/read.js'
import type { CheckedText } from '../../typing/strict/parameters.js'
import { maskUnexpected } from '../message/mask.js'
import type { ReplyMatcher, TextPattern } from '../types.js'
import { canMatchText, judgePart, partOfText } from './parts.js'
import { ofReply, replyMatcher, unknownPart } from './reply-matcher.js'

const PARSED = ['was parsed as JSON by the client, which did not keep its text']

function textRule(pattern: unknown): Rule {
  const rule = patternRule(pattern)
  if (typeof pattern !== 'string' || pattern === '') return rule
  const judge: Judge = (text, expectation) =>
    unlessSlip(rule.judge(text, expectation), expectation, () =>
      (text as string).includes(pattern) ? partOfText('the body') : undefined,
    )
  return { ...rule, judge }
}

/**
 * The reply's body, as text, matches the pattern. A string is the whole text.
 *
 * @example
 * await expect(new Response('Hello, Ann')).to(haveBody(/Ann/))
 * await expect(new Response(null, { status: 204 })).to(haveBody(''))
 */
export function haveBody<Pattern extends TextPattern>(pattern: CheckedText<Pattern>): ReplyMatcher {
  checkArity('haveBody(pattern)', arguments, 1)
  if (!canMatchText(checkPattern(pattern))) {
    refuse(
      `haveBody needs a string, a RegExp or a matcher of text, but got ${print(pattern)}. For JSON, write haveJsonBody(pattern).`,
    )
  }
  return replyMatcher({
    name: 'haveBody',
    verb: 'have body',
    brief: 'have a body that matches the pattern',
    details: () => expected(pattern),
    ...delegatingTo(textRule(pattern), (inner) =>
      ofReply(async (reply, expectation) => {
        const { text, gap, toKeepText } = await wholeBody(reply)
        if (gap) return unknownPart('body', gap.reason, gap.hint)
        if (toKeepText) return unknownPart('body', PARSED, `${toKeepText} Or write haveJsonBody(pattern).`)
        return judgePart('body', inner, text, expectation)
      }),
    ),
  })
}

/** What `matchJson` says of its subject as a whole becomes a row about the body. */
const aboutBody = ({ but, findings = [], ...rest }: Explanation): Explanation => ({
  ...rest,
  findings: but ? [note([{ label: 'body' }], but), ...findings] : findings,
})

/**
 * The reply's body is JSON, and what it holds matches the pattern, as in `matchJson`.
 *
 * @example
 * await expect(Response.json({ id: 7, name: 'Ann' })).to(haveJsonBody({ id: Number, name: 'Ann' }))
 * await expect(Response.json({ id: 7, name: 'Ann' })).to(haveJsonBody(matchPartially({ id: 7 })))
 */
export function haveJsonBody(pattern: unknown): ReplyMatcher {
  checkArity('haveJsonBody(pattern)', arguments, 1)
  if (pattern === undefined) refuse('No JSON holds undefined. For any JSON, write haveJsonBody(anything()).')
  return replyMatcher({
    name: 'haveJsonBody',
    verb: 'have JSON body',
    brief: 'have a JSON body that matches the pattern',
    details: () => expected(pattern),
    ...delegatingTo(patternRule(matchJson(pattern)), (inner) =>
      ofReply(async (reply, expectation) => {
        const { text, gap } = await wholeBody(reply)
        if (gap) return unknownPart('body', gap.reason, gap.hint)
        return after(ask(inner, text, expectation), (outcome) =>
          failingWith(outcome, () => aboutBody(maskUnexpected(explanationOf(outcome)))),
        )
      }),
    ),
  })
}
