import { after } from './async.js'
import { compare } from './comparison.js'
import { negatedIf } from './outcome.js'
import { expected } from './phrase.js'
import { ruleOf } from './recognise.js'
import type { Rule } from './rule.js'

/** Any pattern as a rule: a matcher's own, or one that compares part by part. */
export function patternRule(pattern: unknown): Rule {
  return (
    ruleOf(pattern) ?? {
      name: 'match',
      verb: 'match',
      details: () => expected(pattern),
      brief: 'match the pattern',
      judge: (actual, negated) => after(compare(pattern, actual), (outcome) => negatedIf(negated, outcome)),
    }
  )
}
