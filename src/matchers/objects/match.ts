import { fieldsAskedBy } from '../../patterns/parts.js'
import { ruleOf } from '../../patterns/recognise.js'
import type { CheckedCaptures } from '../../typing/strict/parameters.js'
import { search } from '../../values/regexp.js'
import { unlessSlip } from '../../verdict/strict.js'
import {
  Comparison,
  after,
  checkArity,
  checkPattern,
  checkedChains,
  compare,
  createMatcher,
  delegatingTo,
  either,
  expected,
  failure,
  isArray,
  isMatcher,
  isObject,
  isPrimitive,
  isRegExp,
  isTextual,
  list,
  lookingInside,
  received,
  refuse,
  say,
  verdict,
  wrongKind,
  type Claim,
  type Expectation,
  type Hint,
  type IfStrict,
  type Matcher,
  type MaybeAsync,
  type NoClaim,
  type Offering,
  type Outcome,
  type PatternTiming,
  type Rule,
  type Timing,
} from '../kit.js'
import { inAnyOrder } from '../support/any-order.js'
import { textForRegExp } from '../support/slips.js'
import { explainSearch } from '../support/text-search.js'
import { withDiff } from './equality.js'
import type { ShapeMatcher } from './match-partially.js'

/**
 * What `match` gives.
 *
 * @example
 * const version: MatchMatcher<string> = match(/v(\d)/)
 * expect('v2').to(version.withCaptures('2'))
 */
export interface MatchMatcher<Subject, When extends Timing = 'sync', out Made = NoClaim> extends ShapeMatcher<
  Subject,
  When,
  Made
> {
  /**
   * The groups match these patterns: all of them by position, or the named ones as one object.
   *
   * @example
   * expect('v1.2').to(match(/(\d)\.(\d)/).withCaptures('1', '2'))
   */
  withCaptures<Patterns extends unknown[]>(
    ...captures: CheckedCaptures<Patterns>
  ): Matcher<string | RegExp, PatternTiming<Patterns[number]>>
}

const PLAIN_TEXT = 'match reads a string as a regular expression. For plain text, write include(…).'

function compile(source: string): RegExp {
  try {
    return new RegExp(source)
  } catch {
    return refuse(
      `match reads ${JSON.stringify(source)} as a regular expression, and it is not a valid one. For plain text, write include(text) or eq(text).`,
    )
  }
}

/** The search that a pattern and a subject amount to, whichever of them is the regular expression. */
function searchBetween(pattern: unknown, actual: unknown): RegExpExecArray | null | undefined {
  if (isRegExp(actual)) return typeof pattern === 'string' ? search(actual, pattern) : undefined
  if (typeof actual !== 'string') return undefined
  if (typeof pattern === 'string') return compile(pattern).exec(actual)
  return isRegExp(pattern) ? search(pattern, actual) : undefined
}

function judgePattern(pattern: unknown, actual: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  if (isTextual(pattern)) {
    if (!isTextual(actual)) return wrongKind('a string')
    if (pattern === actual) return verdict(true)
    const found = searchBetween(pattern, actual)
    if (found !== undefined && isRegExp(pattern) && typeof actual === 'string')
      return verdict(found !== null, () => explainSearch(actual, pattern))
    if (found === null && typeof pattern === 'string' && typeof actual === 'string' && actual.includes(pattern))
      return unlessSlip(
        failure(() => ({ hint: [PLAIN_TEXT] })),
        expectation,
        () => textForRegExp(pattern),
      )
    if (found !== undefined) return verdict(found !== null)
  } else if (isPrimitive(actual) && fieldsAskedBy(pattern) && !isMatcher(pattern)) {
    return wrongKind(isArray(pattern) ? 'an array' : 'an object')
  }
  return after(compare(pattern, actual, expectation), (outcome) => withDiff(outcome, pattern, actual))
}

function compareCaptures(
  captures: readonly unknown[],
  found: RegExpExecArray,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const byPosition = () => {
    if (captures.length !== found.length - 1)
      return failure(() => ({ but: say`it captured ${received(found.slice(1))}` }))
    const comparison = new Comparison()
    captures.forEach((capture, index) => comparison.at({ label: `group ${index + 1}` }, capture, found[index + 1]))
    return comparison.outcome(expectation)
  }
  const [only] = captures
  if (!found.groups || captures.length !== 1 || !isObject(only) || isRegExp(only)) return byPosition()
  const byName = new Comparison().at({ label: 'groups' }, only, { ...found.groups }).outcome(expectation)
  // One matcher may be meant for the named groups or for the only group.
  return isMatcher(only) && found.length === 2 ? either(byName, byPosition, (_, positional) => positional) : byName
}

function withCaptures(pattern: unknown, captures: readonly unknown[]): Rule {
  if (!isTextual(pattern))
    refuse('.withCaptures() needs a regular expression. Write match(/(a)(b)/).withCaptures("a", "b").')
  checkArity('withCaptures(first, second)', checkPattern(captures), 1, Infinity)
  return lookingInside({
    name: 'match',
    seeksText: true,
    verb: 'match',
    details: () => say`${expected(pattern)} with captures ${list(captures)}`,
    judge(actual, expectation) {
      const found = searchBetween(pattern, actual)
      if (found === undefined) return wrongKind('a string')
      return found
        ? compareCaptures(captures, found, expectation)
        : failure(() => ({ but: ['it does not match at all'] }))
    },
  })
}

function matchRule(pattern: unknown): Rule {
  const inner = ruleOf(pattern)
  const fields = isArray(pattern) ? undefined : fieldsAskedBy(pattern)
  const rule: Rule = {
    judge: (actual, expectation) => judgePattern(pattern, actual, expectation),
    ...(fields && { fields }),
    ...(isRegExp(pattern) && { sought: [pattern] }),
    ...(inner && delegatingTo(inner, ({ judge }) => judge)),
    name: 'match',
    verb: 'match',
    brief: 'match the pattern',
    details: () => expected(pattern),
  }
  return isTextual(pattern) ? lookingInside({ ...rule, seeksText: true }) : rule
}

/**
 * The value has the pattern's shape, part by part. On a string, a string is the source of a regular expression.
 *
 * @example
 * expect({ id: 7, tags: ['new'] }).to(match({ id: Number, tags: [/^n/] }))
 */
export function match<const Pattern, Subject = unknown, Never extends never = never>(
  pattern: Pattern | Hint<Subject>,
): Offering<
  MatchMatcher<
    [Pattern] extends [string | RegExp] ? (0 extends 1 & Pattern ? unknown : string | RegExp) : unknown,
    PatternTiming<Pattern>,
    IfStrict<Claim<'match', Pattern>>
  >,
  Subject,
  Never
> {
  checkArity('match(pattern)', arguments, 1)
  return createMatcher(matchRule(checkPattern(pattern)), {
    withCaptures: (...captures: unknown[]) => createMatcher(withCaptures(pattern, captures)),
    ...checkedChains({ inAnyOrder: () => inAnyOrder(pattern, matchRule, { compare, extraKeys: false }) }),
  })
}
