// Fills the gaps in what Bun gives a handler as `this`.
import { isArray, isFunction, isMap, isObject, isSet, propertyOf } from '../../values/basics.js'
import { classOf, isSameClass } from '../../values/classes.js'
import type { MatcherContext, Tester } from '../runner.js'

const dim = (text: string): string => `\u001b[2m${text}\u001b[22m`

const isIterator = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && !isArray(value) && isFunction(value.next) && Symbol.iterator in value

const isCollection = (value: unknown): value is object => isSet(value) || isMap(value)

/** Bun ignores the class of a Set or a Map, and takes any two iterators of one kind for equal, whatever they give. */
function iterableEquality({ equals }: Pick<MatcherContext, 'equals'>): Tester {
  return (actual, expected, testers) => {
    if (isCollection(actual) && isCollection(expected) && !isSameClass(classOf(actual), classOf(expected))) return false
    if (actual === expected || !isIterator(actual) || !isIterator(expected)) return undefined
    const others = expected[Symbol.iterator]()
    for (const item of actual) {
      const other = others.next()
      if (other.done || !equals(item, other.value, testers)) return false
    }
    return others.next().done === true
  }
}

export function completeContext(own: MatcherContext): MatcherContext {
  const { utils } = own
  const equals = own.equals.bind(own)
  const hasColours = utils.EXPECTED_COLOR('a') !== 'a'
  return {
    equals,
    // Bun replaces its list when a tester is added, and for each file.
    customTesters: new Proxy([], { get: (_, key) => propertyOf(own.customTesters, key) }),
    utils: {
      iterableEquality: iterableEquality({ equals }),
      stringify: (value) => utils.stringify(value),
      diff: (expected, actual, options) => utils.diff(expected, actual, options),
      EXPECTED_COLOR: (text) => utils.EXPECTED_COLOR(text),
      RECEIVED_COLOR: (text) => utils.RECEIVED_COLOR(text),
      DIM_COLOR: hasColours ? dim : (text) => text,
    },
  }
}
