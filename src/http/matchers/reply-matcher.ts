// What the matchers of a reply share: they await the subject, know it by its client, and show it when they fail.
import {
  cannotTell,
  choose,
  createMatcher,
  doesNotApply,
  explained,
  explanationOf,
  isFunction,
  isObject,
  note,
  orElse,
  received,
  say,
  type Expectation,
  type Fields,
  type Judge,
  type MaybeAsync,
  type Outcome,
  type Phrase,
  type Rule,
} from '../../matchers/kit.js'
import { isRevoked } from '../../values/basics.js'
import { wrapped } from '../../verdict/negation.js'
import { REVOKED } from '../../verdict/unknown.js'
import { startOfBody } from '../body/read.js'
import { clientOf, settled } from '../clients/index.js'
import { exhibitOf } from '../message/explain-reply.js'
import type { Reply } from '../reply.js'
import type { ReplyMatcher } from '../types.js'

/** For the rule that is given to `replyMatcher`, whose subject is always a Reply. */
export const ofReply = (judge: (reply: Reply, expectation: Expectation) => MaybeAsync<Outcome>): Judge => judge as Judge

/** The outcome when one part of a reply, such as "body", cannot be known. */
export const unknownPart = (label: string, reason: Phrase, hint?: string): Outcome =>
  cannotTell(() => ({ findings: [note([{ label }], reason)], ...(hint && { hint: [hint] }) }))

function adviceFor(value: unknown): string {
  if (isFunction(value)) return 'Call the function, or poll it: expect(() => fetch(url)).to(eventually(…)).'
  if (isObject(value) && orElse(() => clientOf(value.response), undefined)) return 'Its .response is one. Pass that.'
  return "Pass a fetch Response, the whole reply of supertest, axios, Fastify's inject or Playwright, or a promise of one."
}

function noReply(subject: unknown, value: unknown): Outcome {
  if (isRevoked(value)) return cannotTell(() => ({ but: REVOKED }))
  const it = Object.is(value, subject) ? ['it'] : say`it gives ${received(value)}, which`
  return doesNotApply(() => ({ but: say`${it} is not an HTTP reply`, hint: [adviceFor(value)] }))
}

const HIDDEN = unknownPart('status', ['is 0: the request failed, or the browser hides its reply'])

/**
 * Makes a matcher of a rule about a Reply. The rule explains itself by findings alone: with a `but`, a message would
 * print the client's object, cookies and all.
 *
 * Each of the two questions reads the body for a message only when its own answer is a failure, so a pass does not wait.
 */
export function replyMatcher(rule: Rule, { showsAllHeaders = false } = {}): ReplyMatcher {
  const showingReply =
    (judge: Judge): Judge =>
    async (subject, expectation) => {
      const { value } = await settled(subject)
      const reply = await clientOf(value)?.read(value as Fields)
      if (!reply) return noReply(subject, value)
      const outcome = reply.status === 0 ? HIDDEN : await judge(reply, expectation)
      if (choose(outcome, { yes: true, no: false, unknown: false, wrongKind: false })) return outcome
      const exhibit = exhibitOf(reply, await startOfBody(reply), showsAllHeaders)
      return explained(outcome, () => ({ ...explanationOf(outcome), exhibit }))
    }
  return createMatcher({ ...wrapped(rule, showingReply), waits: true, subjectName: 'the reply' })
}
