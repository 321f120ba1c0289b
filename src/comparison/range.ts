import { verdict, wrongKind } from '../core/outcome.js'
import { expected } from '../core/phrase.js'
import type { Rule } from '../core/rule.js'
import { orderOf, scaleAsWords } from '../values/order.js'
import type { AnyRange } from '../values/range.js'

/** A range as a pattern: it matches what it covers. */
export const coveredBy = (range: AnyRange): Rule => ({
  name: 'range',
  verb: 'be in',
  details: () => expected(range),
  judge: (actual, negated) =>
    orderOf(actual, range.low) === undefined
      ? wrongKind(scaleAsWords(actual, range.low))
      : verdict(range.covers(actual), negated),
})
