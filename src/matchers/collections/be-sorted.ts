import { refuseUncalledFactory } from '../../patterns/recognise.js'
import { isCollator } from '../../values/guesses.js'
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
  isNumeric,
  isObject,
  isRunnable,
  itemsOf,
  joined,
  note,
  orElse,
  print,
  received,
  refuse,
  say,
  verdict,
  wrongKind,
  type Callable,
  type Collection,
  type Finding,
  type Items,
  type Matcher,
  type MaybeAsync,
  type OfItems,
  type Outcome,
  type Phrase,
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
export interface SortedMatcher<Item = unknown, When extends Timing = 'sync', Key = never> extends Matcher<
  Collection<Item>,
  When
> {
  /** From the greatest to the least. */
  descending(): Matcher<Collection<Item>, When> & Pick<SortedMatcher<Item, When, Key>, 'using'>
  /**
   * In the order of a comparator, as `Array.prototype.sort` takes one.
   *
   * @example
   * expect(['a', 'Ä', 'b']).to(beSorted().using(new Intl.Collator('de').compare))
   */
  using(
    compare: { method(one: Key, other: Key): number }['method'],
  ): Matcher<Collection<Item>, When> & Pick<SortedMatcher<Item, When, Key>, 'descending'>
}

interface Sorting {
  readonly by: Reader | undefined
  readonly isDescending?: boolean
  readonly comparator?: Callable
}

const USAGE = 'beSorted((item) => item.name)'
const NO_ORDER = `Write ${USAGE} to sort by a number, a string or a date, or give the class an order with readAs.`

function withoutOrder(index: number, key: unknown, previous: unknown, comparator: Callable | undefined): Outcome {
  const isItself = comparator ? index === 0 || isBeyond(comparator, key) : Number.isNaN(orderOf(key, key) ?? NaN)
  const fault = isItself ? ['has no order'] : say`cannot be compared with ${received(previous)} at [${index - 1}]`
  return doesNotApply(() => ({
    but: ['there is no telling:'],
    findings: [note([index], say`${received(key)} ${fault}`)],
    ...(isItself && isObject(key) && (!comparator || isBeyond(comparator, key)) && { hint: [NO_ORDER] }),
  }))
}

function signOf(comparator: Callable, one: unknown, other: unknown): number {
  const order = comparator(one, other)
  if (isNumeric(order)) return Math.sign(Number(order))
  return refuse(`The comparator must give a number, but gave ${print(order)}. Write .using((a, b) => a - b).`)
}

/** `sort` never gives a comparator `undefined`, and a collator would take any two records for the same text. */
const isBeyond = (comparator: Callable, key: unknown): boolean =>
  key === undefined || (isCollator(comparator) && isObject(key) && orElse(() => String(key), '') === '[object Object]')

/** Asks both ways round, since a comparator such as `a < b ? -1 : 0` tells the order in only one. */
const orderBy = (comparator: Callable, one: unknown, other: unknown): number =>
  isBeyond(comparator, other) ? NaN : signOf(comparator, one, other) - signOf(comparator, other, one)

function judgeOrder(items: Items, { by, isDescending, comparator }: Sorting): MaybeAsync<Outcome> {
  const findings: Finding[] = []
  let faults = 0
  let previous: unknown
  let unordered: Outcome | undefined
  const fault = comparator ? 'belongs before' : `is ${isDescending ? 'greater' : 'less'} than`
  const follow = ({ key }: { key: unknown }, index: number): boolean => {
    const earlier = index === 0 ? key : previous
    const order = comparator ? orderBy(comparator, earlier, key) : (orderOf(earlier, key) ?? NaN)
    if (Number.isNaN(order)) unordered = withoutOrder(index, key, previous, comparator)
    else if (index > 0 && (isDescending ? order < 0 : order > 0) && faults++ < SHOWN)
      findings.push(note([index], say`${received(key)} ${fault} ${received(previous)} at [${index - 1}]`))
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

function checkComparator(comparator: unknown): Callable {
  refuseUncalledFactory(comparator)
  if (isRunnable(comparator) && comparator.length !== 1) return comparator
  return refuse(
    `.using() needs a function that compares two. Write .using((a, b) => a - b), or ${USAGE} to read a key.`,
  )
}

const usingWords = (comparator: Callable): Phrase => [
  `using ${comparator.name.replace(/^bound /, '') || 'a comparator'}`,
]

function sorted<Result>(sorting: Sorting): Result {
  const { by, isDescending, comparator } = sorting
  const chains = {
    ...(!isDescending && { descending: () => sorted({ ...sorting, isDescending: true }) }),
    ...(!comparator && { using: (given: unknown) => sorted({ ...sorting, comparator: checkComparator(given) }) }),
  }
  return createMatcher(
    {
      name: 'beSorted',
      verb: 'be sorted',
      details: () =>
        joined(
          [isDescending ? ['in descending order'] : [], byWords(by), comparator ? usingWords(comparator) : []],
          ' ',
        ),
      judge(actual, expectation) {
        const collection = collectionOf(actual)
        return collection ? judgeOrder(itemsOf(collection, expectation), sorting) : wrongKind('a collection')
      },
    },
    checkedChains(chains),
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
): OfItems<SortedMatcher<Item, TimingOf<Key>, unknown extends Key ? Item : Awaited<Key>>, Item, Never> {
  checkArity(USAGE, args, 0, 1)
  return sorted({ by: keyReaderFor(USAGE, args) })
}
