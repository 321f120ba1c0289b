import {
  after,
  ask,
  cannotTell,
  checkArity,
  checkPattern,
  choose,
  either,
  expected,
  explained,
  failure,
  inFull,
  note,
  patternRule,
  print,
  received,
  refuse,
  say,
  unmet,
  NO,
  type Expectation,
  type MaybeAsync,
  type Outcome,
  type Rule,
} from '../../matchers/kit.js'
import { tagOf } from '../../values/basics.js'
import { ifHolds, unlessSlip, type Slip } from '../../verdict/strict.js'
import { isSamePlace } from '../location.js'
import { resolveUrl } from '../platform.js'
import { headerOf, type Reply } from '../reply.js'
import type { CheckedLocation } from '../../typing/strict/parameters.js'
import type { ReplyMatcher, TextPattern } from '../types.js'
import { canMatchText } from './parts.js'
import { ofReply, replyMatcher, unknownPart } from './reply-matcher.js'

const LOCATION = [{ label: 'location' }]

const OTHER_QUERY: Slip = {
  but: ['it leads there, with a query or a fragment that the pattern leaves out'],
  hint: 'To ignore those, write redirectTo(startWith(path)). For "not exactly this", write redirectTo(eq(location)).',
}

/** A string is a URL, which may be spelt another way. Any other pattern is matched against the text. */
const placeRule = (pattern: unknown, base: string | undefined): Rule =>
  typeof pattern === 'string'
    ? {
        name: 'be',
        verb: 'be',
        details: () => expected(pattern),
        judge: (location, expectation) =>
          unlessSlip(isSamePlace(location as string, pattern, base), expectation, () =>
            ifHolds(isSamePlace((location as string).replace(/[?#].*/, ''), pattern, base), () => OTHER_QUERY),
          ),
      }
    : patternRule(pattern)

const isRedirect = ({ status }: Reply): boolean => status >= 300 && status < 400

function judgeLocation(reply: Reply, rule: Rule, expectation: Expectation): MaybeAsync<Outcome> {
  const { status, headers, wasRedirected, toStopRedirects } = reply
  if (!isRedirect(reply)) {
    return failure(() => ({
      findings: [note([{ label: 'status' }], say`is ${received(status)}, which is no redirect`)],
      ...(wasRedirected === undefined && { hint: [`The client may have followed one. ${toStopRedirects}`] }),
    }))
  }
  const location = headerOf(headers, 'location')
  if (location === undefined) return failure(() => ({ findings: [note(LOCATION, ['is missing'])] }))
  return after(ask(rule, location, expectation), (outcome) => {
    const miss = () => unmet(LOCATION, rule, location, outcome)
    const hit = () => note(LOCATION, say`is ${inFull(location)}`)
    return explained(outcome, () => ({
      findings: [choose(outcome, { yes: hit, no: miss, unknown: miss, wrongKind: miss })()],
    }))
  })
}

/** A client that does not tell of redirects may have followed this one, if it has ended up where the pattern says. */
function mayHaveArrived(reply: Reply, rule: Rule, expectation: Expectation): MaybeAsync<Outcome> {
  const url = resolveUrl(reply.url ?? '')
  if (url === undefined || reply.isUrlOfRequest) return cannotTell(() => ({}))
  return either(ask(rule, url, expectation), () => ask(rule, url.replace(/^\w+:\/\/[^/]*/, ''), expectation))
}

/** No, unless the redirect may be one that the client followed and did not keep. */
function judgeFollowed(reply: Reply, rule: Rule, expectation: Expectation): MaybeAsync<Outcome> {
  const followed = (reason: string) => unknownPart('redirect', [reason], reply.toStopRedirects)
  if (reply.wasRedirected) return followed('was followed by the client, so this is the reply of its target')
  if (reply.wasRedirected === false || isRedirect(reply)) return NO
  const perhaps = followed('may have been followed by the client, which does not tell')
  return after(mayHaveArrived(reply, rule, expectation), (outcome) =>
    choose(outcome, { yes: perhaps, unknown: perhaps, no: NO, wrongKind: NO }),
  )
}

/**
 * The reply is a 3xx whose `Location` matches. A string or a URL is compared as a URL, so either may be relative.
 *
 * @example
 * const reply = new Response(null, { status: 302, headers: { location: '/login?next=%2Fadmin' } })
 * await expect(reply).to(redirectTo('/login?next=%2Fadmin'))
 * await expect(reply).to(redirectTo(startWith('/login')))
 */
export function redirectTo<Pattern extends TextPattern | { readonly href: string }>(
  pattern: CheckedLocation<Pattern>,
): ReplyMatcher {
  checkArity('redirectTo(location)', arguments, 1)
  const place = tagOf(pattern) === 'URL' ? String(pattern) : checkPattern(pattern)
  if (!canMatchText(place)) {
    refuse(
      `redirectTo needs a URL, a RegExp or a matcher of text, but got ${print(pattern)}. Write redirectTo('/login'), and haveHttpStatus for the status.`,
    )
  }
  return replyMatcher({
    name: 'redirectTo',
    verb: 'redirect to',
    details: () => expected(place),
    judge: ofReply((reply, expectation) => {
      const rule = placeRule(place, reply.url)
      return either(judgeLocation(reply, rule, expectation), () => judgeFollowed(reply, rule, expectation))
    }),
  })
}
