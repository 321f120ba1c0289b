import { orderOf } from '../../values/order/order.js'
import {
  SHOWN,
  after,
  checkArity,
  checkedChains,
  collectionOf,
  createMatcher,
  doesNotApply,
  inTurn,
  isObject,
  itemsOf,
  joined,
  note,
  received,
  say,
  verdict,
  wrongKind,
  type Collection,
  type Finding,
  type Items,
  type Matcher,
  type MaybeAsync,
  type OfItems,
  type Outcome,
  type Timing,
  type TimingOf,
} from '../kit.js'
import { byWords, keyReaderFor, type Reader } from '../support/reader.js'

/**
 * What `beSorted` gives.
 *
 * @example
 * const sorted: SortedMatcher = beSorted()
 * expect([3, 2, 2]).to(sorted.descending())
 */
export interface SortedMatcher<Item = unknown, When extends Timing = 'sync'> extends Matcher<Collection<Item>, When> {
  /** From the greatest to the least. */
  descending(): Matcher<Collection<Item>, When>
}

const USAGE = 'beSorted((item) => item.name)'
const NO_ORDER = `Write ${USAGE} to sort by a number, a string or a date, or give the class an order with readAs.`

function withoutOrder(index: number, key: unknown, previous: unknown): Outcome {
  const isItself = Number.isNaN(orderOf(key, key) ?? NaN)
  const fault = isItself ? ['has no order'] : say`cannot be compared with ${received(previous)} at [${index - 1}]`
  return doesNotApply(() => ({
    but: ['there is no telling:'],
    findings: [note([index], say`${received(key)} ${fault}`)],
    ...(isItself && isObject(key) && { hint: [NO_ORDER] }),
  }))
}

function judgeOrder(items: Items, by: Reader | undefined, descending: boolean): MaybeAsync<Outcome> {
  const findings: Finding[] = []
  let faults = 0
  let previous: unknown
  let unordered: Outcome | undefined
  const follow = ({ key }: { key: unknown }, index: number): boolean => {
    const order = orderOf(index === 0 ? key : previous, key) ?? NaN
    if (Number.isNaN(order)) unordered = withoutOrder(index, key, previous)
    else if ((descending ? order < 0 : order > 0) && faults++ < SHOWN) {
      const side = descending ? 'greater' : 'less'
      findings.push(note([index], say`${received(key)} is ${side} than ${received(previous)} at [${index - 1}]`))
    }
    previous = key
    // An iterator may be endless.
    return !unordered && !(items.lazy && faults > 0)
  }
  // In a box, so that an item that is a promise is not waited for.
  const keyOf = (item: unknown) => (by ? after(by.read(item), (key) => ({ key })) : { key: item })
  return after(
    inTurn(items, keyOf, follow),
    () => unordered ?? verdict(faults === 0, () => ({ findings, more: faults - findings.length })),
  )
}

/**
 * No item of a collection is less than the one before it, by itself or by what the function reads from it.
 *
 * @example
 * expect([1, 2, 2]).to(beSorted())
 * expect([{ at: new Date(2) }, { at: new Date(1) }]).to(beSorted((row) => row.at).descending())
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no subject to infer from, the item must be usable
export function beSorted<Item = any, Key = unknown, Never extends never = never>(
  ...args: [by?: (item: Item) => Key]
): OfItems<SortedMatcher<Item, TimingOf<Key>>, Item, Never> {
  checkArity(USAGE, args, 0, 1)
  const by = keyReaderFor(USAGE, args)
  const sorted = <Result>(descending: boolean, chains?: object): Result =>
    createMatcher(
      {
        name: 'beSorted',
        verb: 'be sorted',
        details: () => joined([descending ? ['in descending order'] : [], byWords(by)], ' '),
        judge(actual, expectation) {
          const collection = collectionOf(actual)
          return collection ? judgeOrder(itemsOf(collection, expectation), by, descending) : wrongKind('a collection')
        },
      },
      chains,
    )
  return sorted(false, checkedChains({ descending: () => sorted(true) }))
}
