import { Comparison, compare } from '../comparison/comparison.js'
import { patternRule } from '../comparison/pattern.js'
import { checkedChains } from '../core/arguments.js'
import { after, type MaybeAsync } from '../core/async.js'
import { blockRule } from '../core/block.js'
import { refuse } from '../core/errors.js'
import type { Block, Matcher, PatternTiming, Timing } from '../core/matcher.js'
import { FAILED, HELD, failure, unmet, verdict, type Outcome, type Path } from '../core/outcome.js'
import { expected, joined, received, say } from '../core/phrase.js'
import { isMatcher } from '../core/recognise.js'
import type { Rule } from '../core/rule.js'
import { checkPattern } from '../core/scan.js'
import type { Run } from '../core/stage.js'
import { classOf, isClass, isInstance, isSameClass } from '../values/classes.js'
import {
  fieldsOf,
  hasProperty,
  isError,
  isFunction,
  isNil,
  isObject,
  isRegExp,
  propertyOf,
  tagOf,
  type Fields,
} from '../values/kinds.js'
import { privateStateOf } from '../values/state.js'
import { createMatcher } from './support/create.js'

/**
 * What `raiseError` gives.
 *
 * @example
 * const choke: RaiseErrorMatcher = raiseError(SyntaxError)
 * expect(() => JSON.parse('{')).to(choke.withMessage(/JSON/))
 */
export interface RaiseErrorMatcher<When extends Timing = 'sync' | 'block'> extends Matcher<Block, When> {
  /** The error's whole message matches this too. */
  withMessage<Pattern extends string | object>(message: Pattern): Matcher<Block, When | PatternTiming<Pattern>>
}

interface Wanted {
  readonly error?: unknown
  readonly message?: unknown
}

/** What was thrown is its own message, unless it has one. */
const messageOf = (thrown: unknown): unknown => (isObject(thrown) && 'message' in thrown ? thrown.message : thrown)

/** An error as a pattern of its class, message, own fields and cause. */
function likeError(wanted: Error, causes: readonly Error[] = []): Matcher {
  const partsOf = (error: Error, cause: unknown) => ({
    ...Object.fromEntries(fieldsOf(error).flatMap((key) => (key === 'stack' ? [] : [[key, propertyOf(error, key)]]))),
    ...privateStateOf(error as Error & Fields),
    ...(tagOf(wanted) === 'DOMException' && { name: error.name }),
    message: error.message,
    cause,
    ...(hasProperty(wanted, 'errors') && { errors: propertyOf(error, 'errors') }),
  })
  const { cause } = wanted
  const pattern = partsOf(
    wanted,
    isError(cause) && !causes.includes(cause) ? likeError(cause, [...causes, wanted]) : cause,
  )
  return createMatcher({
    name: 'raiseError',
    verb: 'be',
    details: () => expected(wanted),
    judge: (actual) =>
      isError(actual) && isSameClass(classOf(actual), classOf(wanted))
        ? compare(pattern, partsOf(actual, actual.cause))
        : FAILED,
  })
}

/** What a negation or a user's predicate rules out of an error, such as its class or its code, its message never has. */
function mayRuleOut({ opposite, isPredicate, definedAs, compound }: Rule): boolean {
  return !!opposite || !!isPredicate || (definedAs ? [definedAs] : (compound?.parts ?? [])).some(mayRuleOut)
}

function judgeKind(wanted: unknown, thrown: unknown): MaybeAsync<Outcome> {
  if (wanted === undefined) return HELD
  if (isClass(wanted)) return verdict(isInstance(thrown, wanted), false)
  if (isError(wanted)) return patternRule(likeError(wanted)).judge(thrown, false)
  const rule = patternRule(wanted)
  return after(rule.judge(thrown, false), (onError) => {
    const isRuledOut = rule.isPredicate || onError.isInDoubt || (mayRuleOut(rule) && !onError.wrongKind)
    if (onError.held || isRuledOut || !isMatcher(wanted) || messageOf(thrown) === thrown) return onError
    return after(rule.judge(messageOf(thrown), false), (onMessage) =>
      onMessage.held || onError.wrongKind ? within(['message'], rule, messageOf(thrown), onMessage) : onError,
    )
  })
}

const within = (path: Path, rule: Rule, actual: unknown, outcome: Outcome): Outcome =>
  outcome.held ? outcome : failure(() => ({ findings: [unmet(path, rule, actual, outcome)] }))

function judgeRun({ error: kind, message }: Wanted, run: Run, negated: boolean): MaybeAsync<Outcome> {
  if (!run.threw) return verdict(false, negated, () => ({ but: ['nothing was thrown'] }))
  const { error } = run
  const judged = after(judgeKind(kind, error), (outcome) =>
    outcome.held && message !== undefined
      ? new Comparison().at('message', message, messageOf(error)).outcome()
      : outcome,
  )
  return after(judged, (outcome) => {
    if (negated && !outcome.held && !run.errorExpected) throw error
    return verdict(outcome.held, negated, () => {
      const { findings = [], more = 0, hint } = outcome.explain?.() ?? {}
      const isNamesake =
        !outcome.held &&
        isClass(kind) &&
        isObject(error) &&
        !isInstance(error, kind) &&
        propertyOf(classOf(error), 'name') === kind.name
      return {
        but: say`it threw ${received(error)}${isNamesake ? `, of a different class that is also named ${kind.name}` : ''}`,
        findings: [...findings, ...(isError(error) ? [{ kind: 'origin', path: [], error } as const] : [])],
        more,
        ...(hint && { hint }),
      }
    })
  })
}

function checkMessage(message: unknown): unknown {
  if (typeof message === 'string' || isRegExp(message) || isMatcher(message) || message === String)
    return checkPattern(message)
  return refuse(
    "The message must be a string, a RegExp or a matcher, as in raiseError(TypeError, 'the whole message').",
  )
}

function raising<Result>(name: string, wanted: Wanted): Result {
  const { error, message } = wanted
  const rule = blockRule({
    name,
    verb: 'raise',
    isAboutError: true,
    details: () =>
      joined(
        [
          error === undefined ? ['an error'] : expected(error),
          message === undefined ? [] : say`with message ${expected(message)}`,
        ],
        ' ',
      ),
    enlist: (stage, negated) =>
      stage.watch(() => ({ catches: negated ? 'some' : 'any', finish: (run) => judgeRun(wanted, run, negated) })),
  })
  return createMatcher(
    rule,
    checkedChains({
      withMessage: (pattern: unknown) =>
        message === undefined
          ? raising(name, { error, message: checkMessage(pattern) })
          : refuse('The message is given twice. Keep one.'),
    }),
  )
}

function wantedBy(name: string, args: readonly unknown[]): Wanted {
  if (args.length === 0) return {}
  const first = checkPattern(args[0])
  if (isNil(first))
    refuse(`${name} was given ${String(first)}. Is the error class imported correctly? For any error, write ${name}().`)
  if (isFunction(first) && !isClass(first))
    refuse(`${name} takes a class, not a predicate. Write ${name}(satisfy(predicate)).`)
  const isMessage = typeof first === 'string' || isRegExp(first)
  if (args.length > (isMessage ? 1 : 2))
    refuse(`${name} was given too many arguments. Write ${name}(ErrorClass, message).`)
  return isMessage ? { message: first } : { error: first, ...(args.length > 1 && { message: checkMessage(args[1]) }) }
}

/**
 * The block throws or rejects. It takes a class, a whole message or a RegExp, both, a matcher, or an error to compare
 * with. Negated with any of these, an error of another kind is thrown on.
 *
 * @example
 * expect(() => JSON.parse('{')).to(raiseError(SyntaxError, /JSON/))
 */
export function raiseError<Pattern = never, Message extends string | object = never>(
  ...args: [error?: Pattern, message?: Message]
): RaiseErrorMatcher<'block' | PatternTiming<Pattern | Message>> {
  return raising('raiseError', wantedBy('raiseError', args))
}

/**
 * The same as `raiseError`.
 *
 * @example
 * await expect(() => Promise.reject(new Error('late'))).to(raiseException('late'))
 */
export const raiseException: typeof raiseError = (...args) =>
  raising('raiseException', wantedBy('raiseException', args))
