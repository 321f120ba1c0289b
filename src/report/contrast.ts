// Words one value that is not another, so that the difference can be seen.
import { classNameOf, classOf, isClass, isSameClass } from '../values/classes.js'
import { isFunction, isObject, isRegExp } from '../values/kinds.js'
import { areTexts, firstDifference, lineAt } from './diff.js'
import { WIDTH, escapeCharacter, print, printString } from './print.js'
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

/** Why two values that print alike are not the same. */
export function tellApart(expected: unknown, actual: unknown): string {
  if (typeof expected === 'symbol') return 'a different symbol with the same description'
  if (isFunction(expected)) return 'a different function with the same name'
  if (isSameClass(classOf(expected), classOf(actual))) return 'they differ in a part that is not printed'
  const name = classNameOf(actual)
  return name === classNameOf(expected)
    ? `a different class that is also named ${name}`
    : `its class is ${name}, not ${classNameOf(expected)}`
}

/** @param loose `expected` is a pattern, in which a RegExp or a class stands for what it matches. */
export function contrast(expected: unknown, actual: unknown, loose = false): string {
  if (typeof expected === 'string' && typeof actual === 'string')
    return (areTexts(expected, actual) ? contrastTexts : contrastStrings)(expected, actual)
  const [wanted, found] = [print(expected), print(actual)]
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
