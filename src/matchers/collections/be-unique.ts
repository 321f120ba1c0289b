import { compareEqual } from '../../comparison/comparison.js'
import { findDuplicates, watchForRepeat, type Group } from '../../pairing/duplicates.js'
import { howeverUnknownsFall } from '../../verdict/logic.js'
import {
  SHOWN,
  after,
  atOnce,
  checkArity,
  choose,
  collectionOf,
  createMatcher,
  explained,
  inFull,
  inTurn,
  isPending,
  itemsOf,
  note,
  opposite,
  orElse,
  say,
  wrongKind,
  type Collection,
  type Expectation,
  type Explanation,
  type Finding,
  type Items,
  type Matcher,
  type MaybeAsync,
  type OfItems,
  type Outcome,
  type TimingOf,
} from '../kit.js'
import { byWords, keyReaderFor, type Reader } from '../support/reader.js'

const USAGE = 'beUnique((item) => item.id)'
const UNREAD = `Write ${USAGE}, or tell how to read the class with readAs.`

function rowFor(key: unknown, [first = 0, ...others]: readonly number[]): Finding {
  const places = others.slice(0, SHOWN).map((index) => `[${index}]`)
  const rest = others.length > SHOWN ? ` and ${others.length - SHOWN} more` : ''
  return note([first], say`${inFull(key)} is also at ${places.join(', ')}${rest}`)
}

const explainDuplicates = (keys: readonly unknown[], groups: readonly Group[]): Explanation => ({
  findings: groups.slice(0, SHOWN).map((group) => rowFor(keys[group[0] ?? 0], group)),
  more: Math.max(0, groups.length - SHOWN),
})

function explainUnknown(keys: readonly unknown[], [group = []]: readonly Group[]): Explanation {
  const [first = 0, second = 0] = group
  const findings = [note([second], say`${inFull(keys[second])} cannot be compared with [${first}]`)]
  return { but: ['two items may be equal:'], findings, hint: [UNREAD] }
}

const compareKeys = (one: unknown, other: unknown, expectation: Expectation): Outcome =>
  atOnce(compareEqual(one, other, expectation), 'in beUnique')

function judgeKeys(keys: readonly unknown[], expectation: Expectation): Outcome {
  if (keys.some((key) => orElse(() => isPending(key), false))) {
    return wrongKind('a collection of values', 'It holds a promise. Await them all first, with Promise.all(…).')
  }
  let groups: readonly Group[] = []
  const hasDuplicates = howeverUnknownsFall((holds) => {
    groups = findDuplicates(keys, (one, other) => holds(compareKeys(keys[one], keys[other], expectation)))
    return groups.length > 0
  })
  const explain = choose(hasDuplicates, {
    yes: explainDuplicates,
    unknown: explainUnknown,
    no: explainDuplicates,
    wrongKind: explainDuplicates,
  })
  return explained(opposite(hasDuplicates), () => explain(keys, groups))
}

function judgeItems(items: Items, by: Reader | undefined, expectation: Expectation): MaybeAsync<Outcome> {
  if (!by && !items.lazy) return judgeKeys(items.seen, expectation)
  const keys: unknown[] = []
  // An iterator may be endless, so it is left at its first duplicate.
  const isRepeat = watchForRepeat((one, other) =>
    choose(compareKeys(one, other, expectation), { yes: true, no: false, unknown: false, wrongKind: false }),
  )
  const read = inTurn(
    items,
    (item) => (by ? after(by.read(item), (key) => ({ key })) : { key: item }),
    ({ key }) => {
      keys.push(key)
      return !items.lazy || !isRepeat(key)
    },
  )
  return after(read, () => judgeKeys(keys, expectation))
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
    judge(actual, expectation) {
      const collection = collectionOf(actual)
      return collection ? judgeItems(itemsOf(collection, expectation), by, expectation) : wrongKind('a collection')
    },
  })
}
