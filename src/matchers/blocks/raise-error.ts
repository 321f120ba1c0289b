import type { CheckedDetail, CheckedText } from '../../typing/strict/parameters.js'
import { isNearMiss } from '../../pairing/near-misses/likeness.js'
import { withoutColour } from '../../report/text.js'
import { MatcherUsageError, isErrorOfStub } from '../../usage/errors.js'
import { isError, tagOf } from '../../values/basics.js'
import { privateStateOf } from '../../values/state/state.js'
import { outcomeOfSlip } from '../../verdict/strict.js'
import {
  Comparison,
  NO,
  YES,
  after,
  ask,
  askForMessage,
  blockRule,
  both,
  checkPattern,
  checkedChains,
  choose,
  classOf,
  compare,
  createMatcher,
  either,
  expected,
  explainedBy,
  explanationOf,
  failingWith,
  fieldsOf,
  hasProperty,
  isClass,
  isFunction,
  isInstance,
  isMatcher,
  isNil,
  isObject,
  isPlainObject,
  isRegExp,
  isSameClass,
  joined,
  nested,
  opposite,
  patternRule,
  print,
  propertyOf,
  received,
  refuse,
  say,
  unmet,
  verdict,
  type Block,
  type Expectation,
  type Explanation,
  type Fields,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type PatternTiming,
  type Rule,
  type Run,
  type Timing,
} from '../kit.js'
import { haveAttributes } from '../objects/have-attributes.js'
import { nothingThrown } from './nothing-thrown.js'

/**
 * What `raiseError` gives.
 *
 * @example
 * const choke: RaiseErrorMatcher = raiseError(SyntaxError)
 * expect(() => JSON.parse('{')).to(choke.withMessage(/JSON/))
 */
export interface RaiseErrorMatcher<When extends Timing = 'sync' | 'block'> extends Matcher<Block, When> {
  /** The error's whole message matches this too. */
  withMessage<Pattern extends string | object>(
    message: CheckedText<Pattern>,
  ): Matcher<Block, When | PatternTiming<Pattern>>
}

interface Wanted {
  readonly error?: unknown
  readonly message?: unknown
  readonly attributes?: Fields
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
    judge: (actual, expectation) =>
      isError(actual) && isSameClass(classOf(actual), classOf(wanted))
        ? compare(pattern, partsOf(actual, actual.cause), expectation)
        : NO,
  })
}

/**
 * Whether some part of a rule may reject an error for its class or its code, and then hold of any message.
 *
 * @param butForText A negated search for text does not count.
 */
function mayRuleOut(rule: Rule, expectation: Expectation, butForText = false): boolean {
  const { opposite, definedAs, compound } = rule
  if (opposite) return !(butForText && opposite.seeksText)
  // One that also holds of the empty text is not about the message.
  if (rule.isForeign && !rule.isPredicate)
    return choose(askForMessage(rule, '', expectation) ?? NO, { yes: true, no: false, unknown: true, wrongKind: false })
  const parts = definedAs ? [definedAs] : (compound?.parts ?? [])
  return !!rule.isPredicate || parts.some((part) => mayRuleOut(part, expectation, butForText))
}

/** String matchers are tried on the message. All others see the error itself. */
function judgeByMatcher(rule: Rule, thrown: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  const message = messageOf(thrown)
  return after(rule.judge(thrown, expectation), (onError) => {
    const isFinal = choose(onError, {
      yes: () => true,
      no: () => mayRuleOut(rule, expectation),
      unknown: () => mayRuleOut(rule, expectation, true),
      wrongKind: () => false,
    })
    if (rule.isPredicate || message === thrown || isFinal()) return onError
    return after(rule.judge(message, expectation), (outcome) => {
      const onMessage = failingWith(nested(outcome), () => ({ findings: [unmet(['message'], rule, message, outcome)] }))
      // A matcher that names a part of the error, such as a missing attribute, was meant for the error.
      const ifWrongKind = failingWith(onMessage, () => explanationOf(isNearMiss(onError) ? onError : onMessage))
      const blamed = choose(onError, { wrongKind: ifWrongKind, yes: onError, no: onError, unknown: onError })
      return either(
        onError,
        () => onMessage,
        () => blamed,
      )
    })
  })
}

function judgeKind(wanted: unknown, thrown: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  if (wanted === undefined) return YES
  if (isClass(wanted)) return verdict(isInstance(thrown, wanted))
  if (isMatcher(wanted)) return judgeByMatcher(patternRule(wanted), thrown, expectation)
  return patternRule(isError(wanted) ? likeError(wanted) : wanted).judge(thrown, expectation)
}

function explainError(kind: unknown, error: unknown, outcome: Outcome): Explanation {
  const { findings = [], more = 0, hint } = explanationOf(outcome)
  const isNamesake =
    isClass(kind) && isObject(error) && !isInstance(error, kind) && propertyOf(classOf(error), 'name') === kind.name
  return {
    but: say`it threw ${received(error)}${isNamesake ? `, of a different class that is also named ${kind.name}` : ''}`,
    findings: [...findings, ...(isError(error) ? [{ kind: 'origin', path: [], error } as const] : [])],
    more,
    ...(hint && { hint }),
  }
}

/** The library has thrown it, for misuse or at a call of a stub, and the pattern does not name its class. */
function isOursUnnamed(error: unknown, kind: unknown): error is Error {
  const isOurs = error instanceof MatcherUsageError || isErrorOfStub(error)
  return isOurs && !print(kind, Infinity).includes((error as Error).name)
}

const ourError = (error: Error): Outcome =>
  outcomeOfSlip({
    but: say`it threw expect-rspec's own ${error.name}, and not an error of the code's: ${received(withoutColour(error.message))}`,
    hint: `Mend what that error says. If it is the one expected, write raiseError(${error.name}).`,
  })

function judgeRun(
  { error: kind, message, attributes }: Wanted,
  run: Run,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const { threw, error } = run
  if (!threw) return nothingThrown(run)
  if (expectation.isStrict && isOursUnnamed(error, kind)) return ourError(error)
  const judgeMessage = () =>
    message === undefined ? YES : new Comparison().at('message', message, messageOf(error)).outcome(expectation)
  const judgeAttributes = () =>
    attributes ? after(ask(patternRule(haveAttributes(attributes)), error, expectation), nested) : YES
  const judged = both(judgeKind(kind, error, expectation), () => both(judgeAttributes(), judgeMessage))
  return after(judged, (outcome) =>
    explainedBy(
      outcome,
      () => explainError(kind, error, YES),
      () => explainError(kind, error, outcome),
    ),
  )
}

/** An error of another kind is thrown on, unless another matcher of the run expects one. */
const judgeRunNegated = (wanted: Wanted, run: Run, expectation: Expectation): MaybeAsync<Outcome> =>
  after(judgeRun(wanted, run, expectation), (outcome) => {
    const isAnotherError = run.threw && choose(outcome, { yes: false, no: true, unknown: false, wrongKind: true })
    if (isAnotherError && !run.errorExpected) throw run.error
    return opposite(outcome)
  })

function checkMessage(message: unknown): unknown {
  if (typeof message === 'string' || isRegExp(message) || isMatcher(message) || message === String)
    return checkPattern(message)
  return refuse(
    "The message must be a string, a RegExp or a matcher, as in raiseError(TypeError, 'the whole message'). For attributes, write raiseError(TypeError, { code: 'E1' }).",
  )
}

function raising<Result>(name: string, wanted: Wanted): Result {
  const { error, message, attributes } = wanted
  const rule = blockRule({
    name,
    verb: 'raise',
    isAboutError: true,
    details: () =>
      joined(
        [
          error === undefined ? ['an error'] : expected(error),
          attributes ? say`with attributes ${expected(attributes)}` : [],
          message === undefined ? [] : say`${attributes ? 'and' : 'with'} message ${expected(message)}`,
        ],
        ' ',
      ),
    enlist: ({ watch, expectation }) =>
      watch(() => ({ catches: 'any', finish: (run) => judgeRun(wanted, run, expectation) })),
    enlistNegated: ({ watch, expectation }) =>
      watch(() => ({ catches: 'some', finish: (run) => judgeRunNegated(wanted, run, expectation) })),
  })
  return createMatcher(
    rule,
    checkedChains({
      withMessage: (pattern: unknown) =>
        message === undefined
          ? raising(name, { ...wanted, message: checkMessage(pattern) })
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
  if (isMessage) return { message: first }
  if (args.length === 1) return { error: first }
  const [, second] = args
  const areAttributes = isPlainObject(second) && !isMatcher(second) && fieldsOf(second).length > 0
  return areAttributes
    ? { error: first, attributes: checkPattern({ ...second }) }
    : { error: first, message: checkMessage(second) }
}

/**
 * The block throws or rejects. It takes a class, a whole message or a RegExp, both, a class and some attributes, a matcher,
 * or an error to compare with. Negated with any of these, an error of another kind is thrown on.
 *
 * @example
 * expect(() => JSON.parse('{')).to(raiseError(SyntaxError, /JSON/))
 * expect(() => JSON.parse('{')).to(raiseError(Error, { name: 'SyntaxError' }))
 */
export function raiseError<Pattern = never, const Message extends string | object = never>(
  ...args: [error?: Pattern, messageOrAttributes?: CheckedDetail<Message, Pattern>]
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
