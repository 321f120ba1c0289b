import { compareEqual, compareVisibly } from '../../comparison/comparison.js'
import { unreadValue } from '../../comparison/never-equal.js'
import { isLiteral } from '../../patterns/scan.js'
import { host } from '../../verdict/host.js'
import { hasExplanation } from '../../verdict/outcome.js'
import {
  YES,
  after,
  andThen,
  askForMessage,
  both,
  cannotTell,
  checkArity,
  checkPattern,
  createMatcher,
  explanationOf,
  failingWith,
  failure,
  isMatcher,
  isObject,
  isPrimitive,
  refuse,
  verdict,
  type Claim,
  type Expectation,
  type Explanation,
  type IfStrict,
  type Matcher,
  type Outcome,
  type Rule,
} from '../kit.js'
import { beTruthy } from '../predicates/truthiness.js'
import { strictDifferences } from './explain-strictness.js'
import { expected as printed, say } from '../../verdict/phrase.js'

/** Offers editors the two values, unless a matcher that passed would show in their diff as a difference. */
export function withDiff(outcome: Outcome, expected: unknown, actual: unknown): Outcome {
  if (!isObject(expected) || !isObject(actual)) return outcome
  return failingWith(outcome, () => ({
    ...explanationOf(outcome),
    ...(isLiteral(expected) && { diff: { expected, actual, printed: false } }),
  }))
}

const equalityRule = (expected: unknown): Rule => ({
  name: 'eq',
  verb: 'equal',
  brief: 'equal the given value',
  equalTo: { value: expected },
  details: () => printed(expected),
  judge: (actual, expectation) =>
    after(compareEqual(expected, actual, expectation), (outcome) => withDiff(outcome, expected, actual)),
})

/**
 * Equal by the runner's `toEqual`, and in all that can be seen of the two besides, such as private state.
 *
 * @example
 * expect({ id: 1, note: undefined }).to(eq({ id: 1 }))
 */
export function eq<const Value>(expected: Value): Matcher<unknown, 'sync', IfStrict<Claim<'equal', Value>>> {
  checkArity('eq(value)', arguments, 1)
  return createMatcher(equalityRule(checkPattern(expected)))
}

/**
 * Equal by the runner's `toStrictEqual`, to which classes, undefined fields and holes all count.
 *
 * @example
 * expect({ id: 1, note: undefined }).not.to(eql({ id: 1 }))
 */
export function eql<const Value>(expected: Value): Matcher<unknown, 'sync', IfStrict<Claim<'equal', Value>>> {
  checkArity('eql(value)', arguments, 1)
  checkPattern(expected)
  const explain = (actual: unknown, expectation: Expectation): Explanation => {
    const findings = strictDifferences(expected, actual)
    if (!isLiteral(expected))
      return findings.length > 0
        ? { findings }
        : explanationOf(compareVisibly(expected, actual, expectation) as Outcome)
    if (findings.length > 0) return { findings, diff: { expected, actual, printed: false } }
    return { but: ['they differ in a class, an undefined field or a hole'], diff: { expected, actual, printed: true } }
  }
  return createMatcher({
    name: 'eql',
    verb: 'strictly equal',
    brief: 'strictly equal the given value',
    equalTo: { value: expected },
    details: () => printed(expected),
    // What `toEqual` tells apart is found first, with its path. A nested matcher must not run twice, though.
    judge(actual, expectation) {
      const isStrictlyEqual = () =>
        failingWith(verdict(host().strictlyEquals(actual, expected)), () => explain(actual, expectation))
      if (!isLiteral(expected)) return both(isStrictlyEqual(), () => compareVisibly(expected, actual, expectation))
      return andThen(equalityRule(expected).judge(actual, expectation), isStrictlyEqual)
    },
  })
}

function explainIdentity(expected: unknown, actual: unknown, expectation: Expectation): Explanation {
  if (isPrimitive(expected) || isPrimitive(actual))
    return { findings: [{ kind: 'unequal', path: [], expected, actual }] }
  // Comparing the two must not run a nested matcher.
  const equality = isLiteral(expected) ? askForMessage(equalityRule(expected), actual, expectation) : undefined
  if (!equality) return {}
  return hasExplanation(equality)
    ? explanationOf(equality)
    : { but: say`it is a different object that is equal`, hint: ['To compare contents, write eq(…).'] }
}

function identity<Result>(name: string, expected: unknown): Result {
  return createMatcher({
    name,
    verb: 'be',
    details: () => printed(expected),
    judge(actual, expectation) {
      if (Object.is(actual, expected)) return YES
      if (isMatcher(expected) && !isMatcher(actual))
        refuse(`${name}() compares by identity and takes no matcher. Write .to(matcher).`)
      const unread = unreadValue(expected, actual)
      if (unread) return cannotTell(() => ({ but: [`it is ${unread.is}`], hint: [unread.advice] }))
      return failure(() => explainIdentity(expected, actual, expectation))
    },
  })
}

/**
 * The very same value, by `Object.is`.
 *
 * @example
 * expect([]).not.to(equal([]))
 */
export function equal<const Value>(expected: Value): Matcher<unknown, 'sync', IfStrict<Claim<'equal', Value>>> {
  checkArity('equal(value)', arguments, 1)
  return identity('equal', expected)
}

/**
 * The very same value, by `Object.is`. With no argument, any truthy value.
 *
 * @example
 * expect(NaN).to(be(NaN))
 */
export function be<const Value>(
  ...expected: [expected?: Value]
): Matcher<unknown, 'sync', IfStrict<Claim<'equal', Value>>> {
  checkArity('be(value)', expected, 0, 1)
  return expected.length === 0 ? beTruthy() : identity('be', expected[0])
}
