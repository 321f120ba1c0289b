// Words one value that is not another, so that the difference can be seen.
import { hostIfAny } from '../core/host.js'
import { isGenerator } from '../core/probe.js'
import { classNameOf, classOf, isClass, isSameClass } from '../values/classes.js'
import { fieldsOf, isArray, isFunction, isObject, isPending, isRegExp, orElse, propertyOf } from '../values/kinds.js'
import { isOrdinary, read } from '../values/read.js'
import { areTexts, firstDifference, lineAt } from './diff.js'
import { printShown } from './print.js'
import { WIDTH, escapeCharacter, printString } from './strings.js'
import { paint } from './text.js'

const LEAD = 20

const sentence = (expected: string, actual: string, remark?: string): string =>
  `expected ${paint('expected', expected)}, received ${paint('received', actual)}${remark ? ` (${remark})` : ''}`

function contrastStrings(expected: string, actual: string): string {
  const first = firstDifference(expected, actual)
  const start = Math.max(expected.length, actual.length) > WIDTH ? Math.max(0, first - LEAD) : 0
  const composedDifferently = expected.length < 10_000 && expected.normalize() === actual.normalize()
  const show = (text: string) => {
    const shown =
      start > 0
        ? printString(`…${text.slice(start, start + 3 * LEAD)}${text.length > start + 3 * LEAD ? '…' : ''}`)
        : printString(text)
    return composedDifferently ? shown.replace(/[^ -~…]/gu, escapeCharacter) : shown
  }
  if (composedDifferently) return sentence(show(expected), show(actual), 'the same text in different Unicode forms')
  const remark = start > 0 ? `first difference at index ${first}` : undefined
  return sentence(show(expected), show(actual), remark)
}

/** The first line that differs; the diff that goes with it shows the rest. */
function contrastTexts(expected: string, actual: string): string {
  const { number, start } = lineAt(expected, firstDifference(expected, actual))
  const [wanted = '', found = ''] = [expected, actual].map((text) =>
    text.slice(start, text.indexOf('\n', start) + 1 || undefined),
  )
  const isWhole = wanted.endsWith('\n') && found.endsWith('\n')
  return `line ${number}: ${isWhole ? contrastStrings(wanted.slice(0, -1), found.slice(0, -1)) : contrastStrings(wanted, found)}`
}

/** Such as a cache that one of two dates has filled, which counts for the runner. */
function unprintedDifference(expected: unknown, actual: unknown): string {
  if (isPending(actual)) return 'a different promise'
  if (isGenerator(actual)) return 'a different generator'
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
  const [wanted, found] = [expected, actual].map((value) => printShown({ value, side: 'received' })) as [string, string]
  if (wanted === found) return sentence(wanted, found, tellApart(expected, actual))
  if (!loose) return sentence(wanted, found)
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
