import { checkArity, checkedChains } from '../../usage/arguments.js'
import { compound } from './compound.js'
import { describe } from '../../verdict/description.js'
import { refuse } from '../../usage/errors.js'
import { refuseUncalledFactory, ruleOf } from '../../patterns/recognise.js'
import { print, printPhrase } from '../../report/print.js'
import { isFunction } from '../../values/basics.js'
import { NO } from '../../verdict/outcome.js'
import { RULE, checkUsable, type Rule } from '../../verdict/rule.js'
import { hasReason, matchInsideRunner, withReason } from './inside-runner.js'

const { assign, freeze } = Object
const ASYMMETRIC = Symbol.for('jest.asymmetricMatcher')

/** No private fields: the runners copy a matcher, property by property, when they print a diff. */
class MatcherValue {
  declare readonly [RULE]: Rule

  get description(): string {
    return printPhrase(describe(this[RULE]))
  }

  and(other: unknown): unknown {
    checkArity('.and(one).and(another)', arguments, 0, 1)
    return createMatcher(compound('and', this[RULE], requireMatcher('.and()', other)))
  }

  or(other: unknown): unknown {
    checkArity('.or(one).or(another)', arguments, 0, 1)
    return createMatcher(compound('or', this[RULE], requireMatcher('.or()', other)))
  }

  asymmetricMatch(actual: unknown): boolean {
    const rule = checkUsable(this[RULE])
    return matchInsideRunner(rule, actual)
  }

  get $$typeof(): symbol {
    return ASYMMETRIC
  }

  toAsymmetricMatcher(): string {
    return withReason(this.description, this[RULE])
  }

  /** Without this, a runner's diff leaves out a matcher that is the whole expected value. */
  get getExpectedType(): (() => string) | undefined {
    return hasReason(this[RULE]) ? () => 'matcher' : undefined
  }

  toString(): string {
    return this.description
  }

  // Chai, and Node's own printer.
  [Symbol.for('chai/inspect')](): string {
    return this.description
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.description
  }

  toJSON(): string {
    return this.description
  }
}

/** The names that a chain method cannot have. */
export const isReservedName = (name: string): boolean => name === 'then' || name in MatcherValue.prototype

/**
 * A rule as a matcher value, with its chain methods. The caller's return type says what it matches and when, which
 * only the compiler knows; that is why the one cast of the matchers is here.
 */
export function createMatcher<Result>(rule: Rule, chains?: object): Result {
  return freeze(assign(new MatcherValue(), { [RULE]: rule }, chains)) as Result
}

/** A matcher that must be chained before it can be used. */
export function unfinished<Result>(name: string, verb: string, advice: string, chains: object): Result {
  return createMatcher({ name, verb, judge: () => NO, misuse: () => advice }, checkedChains(chains))
}

export function requireMatcher(taker: string, value: unknown): Rule {
  const rule = ruleOf(value)
  if (rule) return rule
  refuseUncalledFactory(value)
  const advice = isFunction(value)
    ? 'Call it if it makes a matcher or is a chain method; for a predicate, write satisfy(predicate).'
    : 'To compare with a value, write eq(value) or match(pattern).'
  return refuse(`${taker} needs a matcher, but got ${print(value)}. ${advice}`)
}
