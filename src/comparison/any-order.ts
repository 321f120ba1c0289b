// Makes a pattern match each of its lists in any order, at any depth.
import type { Compare } from '../pairing/one-to-one.js'
import { unorderedRule } from '../pairing/unordered.js'
import { isMatcher } from '../patterns/recognise.js'
import { LIMITS, checkedLength, refuseOverLimit } from '../usage/limits.js'
import { fieldsOf, isArray, isMap, isObject, isSet, tryProperty, type Fields } from '../values/basics.js'
import { classNameOf } from '../values/classes.js'
import { standingFor } from '../values/kinds/taught.js'
import { isIndex } from '../values/state/added.js'
import { membersOf } from '../values/state/members.js'
import type { Expectation } from '../verdict/expectation.js'
import { both } from '../verdict/logic.js'
import { YES, wrongKind } from '../verdict/outcome.js'
import { expected, say } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import { isPartialRecord } from './partial.js'

/** How the items of a list are compared, and how a rule is made a part of a pattern. */
export interface AnyOrder {
  readonly compare: Compare
  readonly extraKeys: boolean
  readonly asMatcher: (rule: Rule) => unknown
}

/** What a list has besides its items: the fields and getters that a subclass or the user added. */
function addedTo(list: readonly unknown[]): Fields {
  const keys = [...fieldsOf(list).filter((key) => !isIndex(key)), ...membersOf(list).getters.keys()]
  return Object.fromEntries(keys.map((key) => [key, tryProperty(list, key)]))
}

function judgeAdded(list: readonly unknown[], items: readonly unknown[], compare: Compare, expectation: Expectation) {
  const wanted = addedTo(list)
  return fieldsOf(wanted).length > 0 ? compare(wanted, addedTo(items), expectation) : YES
}

/** Items are loosened only when compared, since most are paired with a twin before that. */
export function listInAnyOrder(list: readonly unknown[], how: AnyOrder, depth = 0): Rule {
  if (depth > LIMITS.listsInAnyOrder) refuseOverLimit('listsInAnyOrder')
  const compare: Compare = (pattern, item, expectation) =>
    how.compare(loosened(pattern, how, depth + 1), item, expectation)
  const { judge } = unorderedRule(checkedLength(list), compare, { order: true, extraKeys: how.extraKeys })
  return {
    name: 'match',
    verb: 'match',
    details: () => say`${expected(list)} in any order`,
    judge(actual, expectation) {
      const items = standingFor(actual)
      if (!isArray(items)) return wrongKind('an array')
      return both(judge(items, expectation), () => judgeAdded(list, items, compare, expectation))
    },
  }
}

/** A copy of the pattern, in which each outermost list is a matcher. A nested matcher is left as it is. */
export function loosened(pattern: unknown, how: AnyOrder, depth = 0): unknown {
  const copies = new Map<object, object>()
  const start = <Copy extends object>(original: object, copy: Copy): Copy => {
    copies.set(original, copy)
    return copy
  }
  const loosen = (part: unknown): unknown => {
    if (!isObject(part) || isMatcher(part)) return part
    if (isArray(part)) return how.asMatcher(listInAnyOrder(part, how, depth))
    if (copies.has(part)) return copies.get(part)
    if (isSet(part) && isBare(part, 'Set')) {
      const copy = start(part, new Set())
      for (const member of part) copy.add(loosen(member))
      return copy
    }
    if (isMap(part) && isBare(part, 'Map')) {
      const copy = start(part, new Map())
      for (const [key, value] of part) copy.set(loosen(key), loosen(value))
      return copy
    }
    // A copy would lack the private fields.
    if (!isPartialRecord(part) || membersOf(part).hasPrivateFields) return part
    const fields = Object.getOwnPropertyDescriptors(part) as Record<PropertyKey, PropertyDescriptor>
    const copy = start(part, Object.create(Object.getPrototypeOf(part) as object | null) as Fields)
    let isAltered = false
    for (const key of Reflect.ownKeys(fields)) {
      const field = fields[key] as PropertyDescriptor
      const value = field.enumerable ? loosen(tryProperty(part, key)) : undefined
      const isLoosened = isObject(value) && value !== tryProperty(part, key)
      Object.defineProperty(copy, key, isLoosened ? { value, enumerable: true } : field)
      isAltered ||= isLoosened
    }
    return isAltered ? copy : start(part, part)
  }
  return loosen(pattern)
}

/** True if the collection is not of a subclass and has no added fields. */
const isBare = (collection: object, name: string): boolean =>
  classNameOf(collection) === name && fieldsOf(collection).length === 0
