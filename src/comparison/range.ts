import { orderOf, scaleAsWords } from '../values/order/order.js'
import type { AnyRange } from '../values/order/range.js'
import { verdict, wrongKind } from '../verdict/outcome.js'
import { expected } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import { unlessSlip } from '../verdict/strict.js'
import { reversedBounds, unordered } from './slips.js'

/** A range as a pattern: it matches what it covers. */
export const coveredBy = (range: AnyRange): Rule => ({
  name: 'range',
  verb: 'be in',
  details: () => expected(range),
  judge: (actual, expectation) =>
    orderOf(actual, range.low) === undefined
      ? wrongKind(scaleAsWords(actual, range.low))
      : unlessSlip(
          verdict(range.covers(actual)),
          expectation,
          () => reversedBounds(range.low, range.high) ?? unordered(actual),
        ),
})
