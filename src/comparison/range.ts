import { expected } from '../verdict/phrase.js'
import { orderOf, scaleAsWords } from '../values/order/order.js'
import type { AnyRange } from '../values/order/range.js'
import { verdict, wrongKind } from '../verdict/outcome.js'
import type { Rule } from '../verdict/rule.js'

/** A range as a pattern: it matches what it covers. */
export const coveredBy = (range: AnyRange): Rule => ({
  name: 'range',
  verb: 'be in',
  details: () => expected(range),
  judge: (actual) =>
    orderOf(actual, range.low) === undefined
      ? wrongKind(scaleAsWords(actual, range.low))
      : verdict(range.covers(actual)),
})
