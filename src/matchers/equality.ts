import { compareEqual, compareVisibly } from '../comparison/comparison.js'
import { slipOf } from '../comparison/never-equal.js'
import { checkArity } from '../core/arguments.js'
import { after } from '../core/async.js'
import { inDoubt } from '../core/doubt.js'
import { refuse } from '../core/errors.js'
import { host } from '../core/host.js'
import type { Matcher } from '../core/matcher.js'
import { HELD, negatedIf, verdict, type Explanation, type Outcome } from '../core/outcome.js'
import { expected as printed, say } from '../core/phrase.js'
import { isMatcher } from '../core/recognise.js'
import { judgeForMessage, type Rule } from '../core/rule.js'
import { checkPattern, isLiteral } from '../core/scan.js'
import { classNameOf } from '../values/classes.js'
import { isObject, isPrimitive } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import { beTruthy } from './truthiness.js'

/** Offers editors the two values, unless a matcher that passed would show in their diff as a difference. */
export function withDiff(outcome: Outcome, expected: unknown, actual: unknown): Outcome {
  if (outcome.held || !isObject(expected) || !isObject(actual)) return outcome
  const explain = () => ({
    ...outcome.explain?.(),
    ...(isLiteral(expected) && { diff: { expected, actual, printed: false } }),
  })
  return { ...outcome, explain }
}

const equalityRule = (expected: unknown): Rule => ({
  name: 'eq',
  verb: 'equal',
  brief: 'equal the given value',
  details: () => printed(expected),
  judge: (actual, negated) =>
    after(compareEqual(expected, actual), (outcome) =>
      negated ? negatedIf(true, outcome) : withDiff(outcome, expected, actual),
    ),
})

/** Where the two differ even for `toEqual`, or else `otherwise`. */
function explainStricter(expected: unknown, actual: unknown, otherwise: Explanation): Explanation {
  // Comparing again must not run a nested matcher again.
  const loosely = isLiteral(expected) ? judgeForMessage(equalityRule(expected), actual) : undefined
  return loosely ? (loosely.explain?.() ?? otherwise) : {}
}

/**
 * Equal by the runner's `toEqual`, and in all that can be seen of the two besides, such as private state.
 *
 * @example
 * expect({ id: 1, note: undefined }).to(eq({ id: 1 }))
 */
export function eq(expected: unknown): Matcher<unknown, 'sync'> {
  checkArity('eq(value)', arguments, 1)
  return createMatcher(equalityRule(checkPattern(expected)))
}

/**
 * Equal by the runner's `toStrictEqual`, to which classes, undefined fields and holes all count.
 *
 * @example
 * expect({ id: 1, note: undefined }).not.to(eql({ id: 1 }))
 */
export function eql(expected: unknown): Matcher<unknown, 'sync'> {
  checkArity('eql(value)', arguments, 1)
  checkPattern(expected)
  const explain = (actual: unknown) => {
    const [wanted, found] = [classNameOf(expected), classNameOf(actual)]
    const reason =
      wanted === found ? 'they differ in a class, an undefined field or a hole' : `its class is ${found}, not ${wanted}`
    return { but: [reason], diff: { expected, actual, printed: true } }
  }
  return createMatcher({
    name: 'eql',
    verb: 'strictly equal',
    details: () => printed(expected),
    // What `toEqual` tells apart is found first, with its path. A nested matcher must not run twice, though.
    judge(actual, negated) {
      const literal = isLiteral(expected)
      return after(literal ? equalityRule(expected).judge(actual, false) : HELD, (loosely) => {
        if (!loosely.held) return negatedIf(negated, loosely)
        const isExplained = !negated && literal
        const isEqual = host().strictlyEquals(actual, expected)
        if (isEqual && !literal)
          return after(compareVisibly(expected, actual), (outcome) => negatedIf(negated, outcome))
        return verdict(isEqual, negated, isExplained ? () => explain(actual) : undefined)
      })
    },
  })
}

function identity(name: string, expected: unknown): Matcher<unknown, 'sync'> {
  const explain = (actual: unknown): Explanation => {
    if (isPrimitive(expected) || isPrimitive(actual))
      return { findings: [{ kind: 'unequal', path: [], expected, actual }] }
    return explainStricter(expected, actual, {
      but: say`it is a different object that is equal`,
      hint: ['To compare contents, write eq(…).'],
    })
  }
  return createMatcher({
    name,
    verb: 'be',
    details: () => printed(expected),
    judge(actual, negated) {
      const same = Object.is(actual, expected)
      if (isMatcher(expected) && !isMatcher(actual))
        refuse(`${name}() compares by identity and takes no matcher. Write .to(matcher).`)
      const slip = same ? undefined : slipOf(expected, actual)
      if (slip) return inDoubt(() => ({ but: [`it is ${slip.is}`], hint: [slip.advice] }))
      return verdict(same, negated, negated ? undefined : () => explain(actual))
    },
  })
}

/**
 * The very same value, by `Object.is`.
 *
 * @example
 * expect([]).not.to(equal([]))
 */
export function equal(expected: unknown): Matcher<unknown, 'sync'> {
  checkArity('equal(value)', arguments, 1)
  return identity('equal', expected)
}

/**
 * The very same value, by `Object.is`. With no argument, any truthy value.
 *
 * @example
 * expect(NaN).to(be(NaN))
 */
export function be(...expected: [expected?: unknown]): Matcher<unknown, 'sync'> {
  checkArity('be(value)', expected, 0, 1)
  return expected.length === 0 ? beTruthy() : identity('be', expected[0])
}
