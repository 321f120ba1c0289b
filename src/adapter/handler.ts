// Turns a matcher into an `expect.extend` handler. Every runner, and every handler, goes through here.
import { after, isFromThenable, isThenable, type MaybeAsync } from '../verdict/async.js'
import { callSite, pointAt, userLocation } from '../usage/call-site.js'
import { MatcherUsageError } from '../usage/errors.js'
import { refuseUnreadValue } from '../patterns/recognise.js'
import { aboutRejection } from './rejection.js'
import { matchInsideRunner } from '../matchers/support/inside-runner.js'
import { render } from '../report/render.js'
import { isError, isFunction } from '../values/basics.js'
import { expecting } from '../verdict/expectation.js'
import type { Judgement } from '../verdict/explanation.js'
import { negate } from '../verdict/negation.js'
import { passes } from '../verdict/outcome.js'
import { ask, checkUsable, type Rule } from '../verdict/rule.js'
import { answerBehind } from './forwarding.js'
import { mustBeAwaited } from './pending.js'
import { runner, type MatcherContext } from './runner.js'

/** What a handler's arguments ask. */
export interface Question {
  readonly rule: Rule
  /** The handler's name as the user wrote it. */
  readonly name: string
  readonly takesMatcher?: boolean
  readonly label?: unknown
  /** The handler is itself a negation. */
  readonly inverts?: boolean
  /** The runner's assertion, when the call was forwarded from its `.to`. */
  readonly assertion?: object | undefined
}

export interface HandlerResult {
  readonly pass: boolean
  message(): string
}

export type Handler = (this: MatcherContext, actual: unknown, ...args: unknown[]) => MaybeAsync<HandlerResult>

const noMessage = () => ''

function resultOf(context: MatcherContext, question: Question, judgement: Judgement): HandlerResult {
  // The runner applies `.not` to what it is given, but the negated question has been answered already.
  const pass = passes(judgement.outcome) !== !!context.isNot
  if (passes(judgement.outcome)) return { pass, message: noMessage }
  const { rule: matcher, name, takesMatcher = false, label } = question
  const chain = [context.promise, context.isNot && 'not', name].filter(
    (link) => typeof link === 'string' && link !== '',
  ) as string[]
  const { message, values } = render(
    {
      matcher,
      chain,
      takesMatcher,
      label: label === undefined ? undefined : String(isFunction(label) ? label() : label),
      runnerAddsDiff: runner().addsDiff,
    },
    judgement,
  )
  return { pass, message: () => runner().present(message), ...values }
}

/** The stack of an error made after an `await` does not reach the user's line. */
const pointingAt = (site: Error, isOurs: (error: Error) => boolean) => (error: unknown) => {
  throw isError(error) && isOurs(error) ? pointAt(error, site) : error
}

function awaitable(
  context: MatcherContext,
  question: Question,
  pending: PromiseLike<HandlerResult>,
): Promise<HandlerResult> {
  const call = { context, assertion: question.assertion }
  const startedAt = callSite()
  // Under `resolves` and `rejects` the user's line is no longer on the stack.
  const noted = context.promise ? runner().siteOf(call) : undefined
  const site = isError(noted) ? noted : startedAt
  let hasResult = false
  const result = Promise.resolve(pending).then(
    (value) => {
      hasResult = true
      return value
    },
    pointingAt(site, (error) => error instanceof MatcherUsageError && userLocation(error) === undefined),
  )
  return mustBeAwaited(result, {
    site,
    startedAt,
    isFromThenable: isFromThenable(pending),
    test: runner().ownerOf(call),
    ownThens: runner().ownThens(call),
    afterRunner: (next) => next.catch(pointingAt(site, () => hasResult && userLocation(site) !== undefined)),
  })
}

const HANDLER = Symbol.for('expect-rspec.handler')

export const isOurHandler = (value: unknown): value is Handler => isFunction(value) && HANDLER in value

export function toHandler(questionOf: (...args: unknown[]) => Question): Handler {
  const handler: Handler = function (actual, ...args) {
    const answer = answerBehind(args[0]) as MaybeAsync<HandlerResult> | undefined
    if (answer) return answer
    const question = questionOf(...args)
    const isNegated = !!this.isNot !== !!question.inverts
    const asked = checkUsable(isNegated ? negate(question.rule) : question.rule)
    const rule = this.promise === 'rejects' ? aboutRejection(asked, actual) : asked
    if (!rule.enlist && !rule.waits) refuseUnreadValue(actual)
    if (this.promise === undefined)
      return { pass: matchInsideRunner(rule, actual) !== !!this.isNot, message: noMessage }
    const result = expecting(question.label, (expectation) =>
      after(ask(rule, actual, expectation), (outcome) => resultOf(this, question, { rule, actual, outcome })),
    )
    return isThenable(result) ? awaitable(this, question, result) : result
  }
  return Object.defineProperty(handler, HANDLER, { value: true })
}
