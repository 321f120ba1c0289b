// Describes how two values differ, so that the difference is easy to see.
import { isGenerator } from '../subjects/probe.js'
import {
  fieldsOf,
  isArray,
  isDomNode,
  isFunction,
  isObject,
  isPending,
  isRegExp,
  isRevoked,
  orElse,
  propertyOf,
} from '../values/basics.js'
import { classNameOf, classOf, isClass, isSameClass } from '../values/classes.js'
import { markupOf, outlineOf } from '../values/kinds/dom.js'
import { isOrdinary, read } from '../values/read.js'
import { hostIfAny } from '../verdict/host.js'
import { areTexts } from './diff.js'
import { distanceBetween } from './distance.js'
import { printShown } from './print.js'
import { WIDTH } from './strings.js'
import { contrastStrings, contrastTexts, sentence } from './text-contrast.js'
import { diffOfLines } from './text-diff.js'

/** For two values whose texts are too long to print whole, so that the difference might be cut away. */
function contrastLongValues(expected: unknown, actual: unknown): string | undefined {
  if (isRevoked(expected) || isRevoked(actual) || !isObject(expected) || !isObject(actual)) return undefined
  if (isDomNode(expected) && isDomNode(actual)) {
    if (markupOf(expected).length <= WIDTH && markupOf(actual).length <= WIDTH) return undefined
    const [wanted, found] = [outlineOf(expected), outlineOf(actual)]
    return wanted !== found && areTexts(wanted, found)
      ? `the markup differs\n${diffOfLines(wanted, found)}`
      : contrastIfLong(markupOf(expected), markupOf(actual))
  }
  if (classOf(expected) !== classOf(actual)) return undefined
  const [wanted, found] = [read(expected), read(actual)]
  return wanted.shape === 'atom' && found.shape === 'atom' ? contrastIfLong(wanted.text, found.text) : undefined
}

function contrastIfLong(expected: unknown, actual: unknown): string | undefined {
  if (typeof expected !== 'string' || typeof actual !== 'string' || expected === actual) return undefined
  // Some of the width goes to the name of its class.
  return Math.max(expected.length, actual.length) > 0.8 * WIDTH ? contrastStrings(expected, actual) : undefined
}

/** Describes a difference that printing hides, such as a cache that only one of two dates has filled. */
function unprintedDifference(expected: unknown, actual: unknown): string {
  if (isPending(actual)) return 'a different promise'
  if (isGenerator(actual)) return 'a different generator'
  if (isDomNode(actual)) return 'a different node'
  const isHidden = isObject(expected) && isObject(actual) && !isArray(actual) && !isOrdinary(actual, read(actual))
  const differs = (key: PropertyKey) =>
    orElse(() => !hostIfAny()?.equals(propertyOf(actual, key), propertyOf(expected, key)), false)
  const key = isHidden ? fieldsOf(actual).find(differs) : undefined
  return key === undefined
    ? 'they differ in a part that is not printed'
    : `toEqual tells them apart by the internal field ${String(key)}`
}

/** Why two values that print alike are not the same. */
export function tellApart(expected: unknown, actual: unknown): string {
  if (typeof expected === 'symbol') return 'a different symbol with the same description'
  if (isFunction(expected)) return 'a different function with the same name'
  if (isSameClass(classOf(expected), classOf(actual))) return unprintedDifference(expected, actual)
  const name = classNameOf(actual)
  return name === classNameOf(expected)
    ? `a different class that is also named ${name}`
    : `its class is ${name}, not ${classNameOf(expected)}`
}

/** @param loose `expected` is a pattern, in which a RegExp or a class stands for what it matches. */
export function contrast(expected: unknown, actual: unknown, loose = false): string {
  if (typeof expected === 'string' && typeof actual === 'string')
    return (areTexts(expected, actual) ? contrastTexts : contrastStrings)(expected, actual)
  const ofLongValues = contrastLongValues(expected, actual)
  if (ofLongValues) return ofLongValues
  const [wanted, found] = [expected, actual].map((value) => printShown({ value, side: 'received' })) as [string, string]
  if (wanted === found) return sentence(wanted, found, tellApart(expected, actual))
  const distance = distanceBetween(expected, actual)
  if (distance || !loose) return sentence(wanted, found, distance)
  if (isRegExp(expected) && !isRegExp(actual)) return sentence(`a string matching ${wanted}`, found)
  if (isClass(expected) && !wanted.startsWith('[')) {
    const isNamesake = isObject(actual) && classNameOf(actual) === expected.name
    return sentence(
      `an instance of ${wanted}`,
      found,
      isNamesake ? `a different class that is also named ${wanted}` : undefined,
    )
  }
  const isPredicate = isFunction(expected) && !isFunction(actual)
  return sentence(
    wanted,
    found,
    isPredicate ? 'a function is never called as a predicate: write satisfy(…)' : undefined,
  )
}
