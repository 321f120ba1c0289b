import { compareEqual } from '../comparison/comparison.js'
import { checkArity } from '../core/arguments.js'
import { after, atOnce, inTurn, type MaybeAsync } from '../core/async.js'
import { collectionOf, itemsOf, type Items } from '../core/collection.js'
import { inDoubt } from '../core/doubt.js'
import { SHOWN } from '../core/limits.js'
import type { Matcher, TimingOf } from '../core/matcher.js'
import { note, verdict, wrongKind, type Finding, type Outcome } from '../core/outcome.js'
import { inFull, say } from '../core/phrase.js'
import { findDuplicates, watchForRepeat } from '../pairing/duplicates.js'
import { isPending, orElse } from '../values/kinds.js'
import { createMatcher } from './support/create.js'
import { byWords, keyReaderFor, type Reader } from './support/reader.js'
import type { OfItems } from './support/hints.js'
import type { Collection } from './support/subjects.js'

const USAGE = 'beUnique((item) => item.id)'
const UNREAD = `Write ${USAGE}, or tell how to read the class with readAs.`

function rowFor(key: unknown, [first = 0, ...others]: readonly number[]): Finding {
  const places = others.slice(0, SHOWN).map((index) => `[${index}]`)
  const rest = others.length > SHOWN ? ` and ${others.length - SHOWN} more` : ''
  return note([first], say`${inFull(key)} is also at ${places.join(', ')}${rest}`)
}

function judgeKeys(keys: readonly unknown[], negated: boolean): Outcome {
  if (keys.some((key) => orElse(() => isPending(key), false))) {
    return wrongKind('a collection of values', 'It holds a promise. Await them all first, with Promise.all(…).')
  }
  let doubt: Finding | undefined
  const groups = findDuplicates(keys, (one, other) => {
    const outcome = atOnce(compareEqual(keys[one], keys[other]), 'in beUnique')
    if (outcome.isInDoubt) doubt ??= note([other], say`${inFull(keys[other])} cannot be compared with [${one}]`)
    return outcome.held
  })
  if (doubt && groups.length === 0) {
    const findings = [doubt]
    return inDoubt(() => ({ but: ['there is no telling:'], findings, hint: [UNREAD] }))
  }
  return verdict(groups.length === 0, negated, () => ({
    findings: groups.slice(0, SHOWN).map((group) => rowFor(keys[group[0] ?? 0], group)),
    more: Math.max(0, groups.length - SHOWN),
  }))
}

function judgeItems(items: Items, by: Reader | undefined, negated: boolean): MaybeAsync<Outcome> {
  if (!by && !items.lazy) return judgeKeys(items.seen, negated)
  const keys: unknown[] = []
  // An iterator may be endless, so it is left at its first duplicate.
  const isRepeat = watchForRepeat((one, other) => atOnce(compareEqual(one, other), 'in beUnique').held)
  const read = inTurn(
    items,
    (item) => (by ? after(by.read(item), (key) => ({ key })) : { key: item }),
    ({ key }) => {
      keys.push(key)
      return !items.lazy || !isRepeat(key)
    },
  )
  return after(read, () => judgeKeys(keys, negated))
}

/**
 * No two items of a collection are equal, by themselves or by what the function reads from them.
 *
 * @example
 * expect([{ id: 1 }, { id: 2 }]).to(beUnique((row) => row.id))
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no subject to infer from, the item must be usable
export function beUnique<Item = any, Key = unknown, Never extends never = never>(
  ...args: [by?: (item: Item) => Key]
): OfItems<Matcher<Collection<Item>, TimingOf<Key>>, Item, Never> {
  checkArity(USAGE, args, 0, 1)
  const by = keyReaderFor(USAGE, args)
  return createMatcher({
    name: 'beUnique',
    verb: 'be unique',
    details: () => byWords(by),
    judge(actual, negated) {
      const collection = collectionOf(actual)
      return collection ? judgeItems(itemsOf(collection), by, negated) : wrongKind('a collection')
    },
  })
}
