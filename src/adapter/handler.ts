// Turns a matcher into an `expect.extend` handler. Every runner, and every handler, goes through here.
import { whileAsking } from '../core/asking.js'
import { after, atOnce, bareThenablesMet, isThenable, type MaybeAsync } from '../core/async.js'
import { callSite, pointAt, userLocation } from '../core/call-site.js'
import { replayingIterators } from '../core/collection.js'
import { MatcherUsageError } from '../core/errors.js'
import type { Outcome } from '../core/outcome.js'
import { refuseUnreadValue } from '../core/recognise.js'
import { aboutRejection } from '../core/rejection.js'
import { checkUsable, judgeSubject, type Rule } from '../core/rule.js'
import { render } from '../report/render.js'
import { isError, isFunction } from '../values/kinds.js'
import { answerBehind } from './forwarding.js'
import { mustBeAwaited, type Cause } from './pending.js'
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
  /** The runner's own, when the call was forwarded from its `.to`. */
  readonly assertion?: object | undefined
}

export interface HandlerResult {
  readonly pass: boolean
  message(): string
}

export type Handler = (this: MatcherContext, actual: unknown, ...args: unknown[]) => MaybeAsync<HandlerResult>

const noMessage = () => ''

function resultOf(context: MatcherContext, question: Question, actual: unknown, outcome: Outcome): HandlerResult {
  // The runner applies `.not` to what it is given, but the rule has already answered the negated question.
  const pass = outcome.held !== !!context.isNot
  if (outcome.held) return { pass, message: noMessage }
  const { rule, name, takesMatcher = false, label, inverts = false } = question
  const chain = [context.promise, context.isNot && 'not', name].filter(
    (link) => typeof link === 'string' && link !== '',
  ) as string[]
  const { message, values } = render(
    {
      chain,
      takesMatcher,
      label: label === undefined ? undefined : String(isFunction(label) ? label() : label),
      runnerAddsDiff: runner().addsDiff,
    },
    { rule, negated: !!context.isNot !== inverts, actual, outcome },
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
  cause: Cause,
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
    cause,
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
    const { inverts = false } = question
    const rule = this.promise === 'rejects' ? aboutRejection(question.rule, actual) : question.rule
    const negated = !!this.isNot !== inverts
    checkUsable(rule, negated)
    if (!rule.enlist && !rule.waits) refuseUnreadValue(actual)
    const metBefore = bareThenablesMet()
    const result = replayingIterators(() => {
      const judged = whileAsking(question, () => judgeSubject(rule, actual, negated))
      if (this.promise !== undefined) return after(judged, (outcome) => resultOf(this, question, actual, outcome))
      return { pass: atOnce(judged, "inside the runner's own matcher").held !== !!this.isNot, message: noMessage }
    })
    if (!isThenable(result)) return result
    return awaitable(this, question, result, bareThenablesMet() > metBefore ? 'thenable' : 'promise')
  }
  return Object.defineProperty(handler, HANDLER, { value: true })
}
