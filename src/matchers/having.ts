import { patternRule } from '../comparison/pattern.js'
import { checkArity } from '../core/arguments.js'
import { after } from '../core/async.js'
import { asPart } from '../core/description.js'
import type { AnyTiming, Matcher, PatternTiming, Timing } from '../core/matcher.js'
import { unmet, wrongKind, type Outcome } from '../core/outcome.js'
import { say } from '../core/phrase.js'
import { judgeItem } from '../core/rule.js'
import { checkPattern } from '../core/scan.js'
import { isPending } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import { readerFor } from './support/reader.js'

const USAGE = 'having((value) => value.name, pattern)'

/* eslint-disable @typescript-eslint/no-explicit-any -- with no subject to infer from, the argument must be usable */

/**
 * What the function reads from the subject matches the pattern. Its source names that part in a failure.
 *
 * @example
 * expect([{ email: 'Ann@Example.ORG' }]).to(all(having((user) => user.email.toLowerCase(), endWith('.org'))))
 */
export function having<Subject = any, Value = unknown, Pattern = unknown, When extends Timing = 'sync'>(
  read: (actual: Subject) => Value,
  pattern: Matcher<NoInfer<Awaited<Value>>, When> | Pattern,
): Matcher<Subject, AnyTiming<When, Value> | PatternTiming<Pattern>>
/**
 * What the function reads from the subject matches the pattern. The description names that part in a failure.
 *
 * @example
 * expect('a,b').to(having('its fields', (line) => line.split(','), ['a', 'b']))
 */
export function having<Subject = any, Value = unknown, Pattern = unknown, When extends Timing = 'sync'>(
  description: string,
  read: (actual: Subject) => Value,
  pattern: Matcher<NoInfer<Awaited<Value>>, When> | Pattern,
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
    waits: !!rule.waits,
    misuse: (negated) => rule.misuse?.(negated),
    judge: (actual, negated) =>
      after(reader.read(actual), (value) =>
        value === undefined && isPending(actual)
          ? wrongKind('the value of that promise')
          : after(judgeItem(rule, value, negated), (outcome): Outcome => {
              if (outcome.held) return outcome
              return {
                ...outcome,
                explain: () => ({ findings: [unmet([{ label: label() }], rule, value, outcome, negated)] }),
              }
            }),
      ),
  })
}
