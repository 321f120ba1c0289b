import { refuse } from '../usage/errors.js'
import { expected } from '../verdict/phrase.js'
import { ruleOf } from '../patterns/recognise.js'
import { isRevoked } from '../values/basics.js'
import type { Rule } from '../verdict/rule.js'
import { compare } from './comparison.js'

/** Any pattern as a rule: a matcher's own, or one that compares part by part. */
export function patternRule(pattern: unknown): Rule {
  if (isRevoked(pattern))
    refuse('The pattern is a revoked proxy, such as a draft that has ended. Copy it while it is live.')
  return (
    ruleOf(pattern) ?? {
      name: 'match',
      verb: 'match',
      details: () => expected(pattern),
      brief: 'match the pattern',
      equalTo: { value: pattern },
      judge: (actual, expectation) => compare(pattern, actual, expectation),
    }
  )
}
