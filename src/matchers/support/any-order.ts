// The `.inAnyOrder()` of `match` and `matchPartially`.
import { listInAnyOrder, loosened, type AnyOrder } from '../../comparison/any-order.js'
import { isMatcher } from '../../patterns/recognise.js'
import { print } from '../../report/print.js'
import { refuse } from '../../usage/errors.js'
import { isArray, isObject, isRegExp } from '../../values/basics.js'
import { expected, say } from '../../verdict/phrase.js'
import type { Rule } from '../../verdict/rule.js'
import { createMatcher } from './create.js'

/** @param ruleFor Gives the matcher's usual rule for a pattern. */
export function inAnyOrder<Result>(
  pattern: unknown,
  ruleFor: (pattern: never) => Rule,
  how: Omit<AnyOrder, 'asMatcher'>,
): Result {
  const { name, verb, brief } = ruleFor(pattern as never)
  if (!isObject(pattern) || isMatcher(pattern) || isRegExp(pattern)) {
    refuse(
      `.inAnyOrder() is for the lists in a pattern, but the pattern is ${print(pattern)}. A matcher keeps its own order. Write ${name}([…]).inAnyOrder().`,
    )
  }
  const anyOrder = { ...how, asMatcher: createMatcher }
  const rule = isArray(pattern) ? listInAnyOrder(pattern, anyOrder) : ruleFor(loosened(pattern, anyOrder) as never)
  return createMatcher({
    ...rule,
    name,
    verb,
    brief: `${brief} in any order`,
    details: () => say`${expected(pattern)} in any order`,
  })
}
