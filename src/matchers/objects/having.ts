import type { CheckedValue } from '../../typing/strict/parameters.js'
import {
  after,
  asPart,
  ask,
  checkArity,
  checkPattern,
  createMatcher,
  delegatingTo,
  failingWith,
  isPending,
  patternRule,
  say,
  unmet,
  wrongKind,
  type AnyTiming,
  type Matcher,
  type PatternTiming,
  type Timing,
} from '../kit.js'
import { readerFor } from '../support/reader.js'

const USAGE = 'having((value) => value.name, pattern)'

/* eslint-disable @typescript-eslint/no-explicit-any -- with no subject to infer from, the argument must be usable */

/**
 * What the function reads from the subject matches the pattern. Its source names that part in a failure.
 *
 * @example
 * expect([{ email: 'Ann@Example.ORG' }]).to(all(having((user) => user.email.toLowerCase(), endWith('.org'))))
 */
export function having<Subject = any, Value = unknown, const Pattern = unknown, When extends Timing = 'sync'>(
  read: (actual: Subject) => Value,
  pattern: CheckedValue<Pattern, Value, Matcher<NoInfer<Awaited<Value>>, When> | Pattern>,
): Matcher<Subject, AnyTiming<When, Value> | PatternTiming<Pattern>>
/**
 * What the function reads from the subject matches the pattern. The description names that part in a failure.
 *
 * @example
 * expect('a,b').to(having('its fields', (line) => line.split(','), ['a', 'b']))
 */
export function having<Subject = any, Value = unknown, const Pattern = unknown, When extends Timing = 'sync'>(
  description: string,
  read: (actual: Subject) => Value,
  pattern: CheckedValue<Pattern, Value, Matcher<NoInfer<Awaited<Value>>, When> | Pattern>,
): Matcher<Subject, AnyTiming<When, Value> | PatternTiming<Pattern>>
export function having(...args: unknown[]): Matcher {
  const description = typeof args[0] === 'string' ? args[0] : undefined
  const rest = description === undefined ? args : args.slice(1)
  const reader = readerFor(USAGE, rest[0])
  checkArity(USAGE, rest, 2)
  const rule = patternRule(checkPattern(rest[1]))
  const label = () => description || reader.words()
  return createMatcher({
    name: 'having',
    verb: 'have',
    details: () => say`${label()} ${asPart(rule)}`,
    isPredicate: true,
    ...delegatingTo(
      rule,
      (inner) => (actual, expectation) =>
        after(reader.read(actual), (value) => {
          if (value === undefined && isPending(actual)) return wrongKind('the value of that promise')
          return after(ask(inner, value, expectation), (outcome) =>
            failingWith(outcome, () => ({ findings: [unmet([{ label: label() }], inner, value, outcome)] })),
          )
        }),
    ),
  })
}
