import { Comparison, compare } from '../comparison/comparison.js'
import { patternRule } from '../comparison/pattern.js'
import { checkArity } from '../core/arguments.js'
import { after } from '../core/async.js'
import { refuse } from '../core/errors.js'
import type { Matcher, PatternTiming } from '../core/matcher.js'
import { note, unmet, wrongKind, type Outcome } from '../core/outcome.js'
import { expected, inFull, say } from '../core/phrase.js'
import { isMatcher } from '../core/recognise.js'
import { checkPattern } from '../core/scan.js'
import { fieldsOf, hasProperty, isFunction, isNil, isRecord, propertyOf, tryProperty } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import type { AttributesHint, Offering } from './support/hints.js'
import { forEveryPart, type Fault } from './support/several.js'

/**
 * The subject's properties and getters, inherited ones too, match the patterns. Methods are not called. Negated, none
 * of them matches. A missing one fails both ways.
 *
 * @example
 * expect(new URL('https://example.com/a')).to(haveAttributes({ protocol: 'https:', pathname: /a$/ }))
 */
export function haveAttributes<Attributes extends object, Subject = unknown, Never extends never = never>(
  attributes: Attributes | AttributesHint<Subject>,
): Offering<Matcher<unknown, PatternTiming<Attributes>>, Subject, Never> {
  checkArity('haveAttributes({ name: pattern })', arguments, 1)
  if (!isRecord(attributes) || isMatcher(attributes) || fieldsOf(attributes).length === 0) {
    refuse('haveAttributes needs an object with at least one attribute. Write haveAttributes({ name: pattern }).')
  }
  const fields = checkPattern({ ...attributes })
  const keys = fieldsOf(fields)

  const compareAll = (actual: unknown, missing: readonly PropertyKey[]) => {
    const comparison = new Comparison()
    let method: PropertyKey | undefined
    for (const key of keys) {
      if (missing.includes(key)) comparison.report({ kind: 'absent', path: [key], expected: propertyOf(fields, key) })
      else {
        const value = tryProperty(actual, key)
        if (isFunction(value) && !isFunction(propertyOf(fields, key)) && !isMatcher(propertyOf(fields, key)))
          method = key
        comparison.at(key, propertyOf(fields, key), value)
      }
    }
    return after(comparison.outcome(), (outcome): Outcome => {
      if (outcome.held) return outcome
      const hint = method !== undefined && {
        hint: say`${String(method)} is a method, and haveAttributes does not call methods.`,
      }
      return {
        ...outcome,
        wrongKind: !!outcome.wrongKind || missing.length > 0,
        explain: () => ({ ...outcome.explain?.(), ...hint }),
      }
    })
  }

  const compareNone = (actual: unknown) =>
    forEveryPart(keys, (key) => {
      const [pattern, value] = [propertyOf(fields, key), tryProperty(actual, key)]
      return after(compare(pattern, value), (outcome): Fault => {
        if (outcome.isInDoubt) return () => unmet([key], patternRule(pattern), value, outcome)
        return outcome.held ? () => note([key], say`is ${inFull(value)}`) : undefined
      })
    })

  return createMatcher({
    name: 'haveAttributes',
    verb: 'have attributes',
    brief: 'have the attributes',
    details: () => expected(fields),
    fields,
    judge(actual, negated) {
      if (isNil(actual)) return wrongKind('an object')
      const missing = keys.filter((key) => !hasProperty(actual, key))
      if (!negated) return compareAll(actual, missing)
      if (missing.length === 0) return compareNone(actual)
      return {
        held: false,
        wrongKind: true,
        explain: () => ({ findings: missing.map((key) => note([key], ['is missing, which fails either way'])) }),
      }
    },
  })
}
