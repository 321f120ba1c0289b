import { expect } from '#runner'
import { matchArray } from 'expect-rspec'
import { failing, listOf, shuffled } from './measure.js'
import { compare, scale } from './rows.js'

export const IN_ORDER = '`toEqual` on them in order'

export const unordered = (actual, patterns) => () => expect(actual).to(matchArray(patterns))

/**
 * A row for `matchArray` on 3,000 shuffled items, and its growth.
 *
 * @param item Gives a different item for each number, as `pattern` gives a pattern for it.
 * @param twin Gives what `toEqual` is to compare the item with.
 */
export function unorderedRow(work, target, item, pattern = item, twin = item) {
  const from = (first) => (count) => unordered(shuffled(listOf(count, item, first)), listOf(count, pattern))
  compare(`\`matchArray\`, 3,000 ${work}`, IN_ORDER, target, () => {
    const [actual, expected] = [listOf(3000, item), listOf(3000, twin)]
    return [from(0)(3000), () => expect(actual).toEqual(expected)]
  })
  scale(work, 3000, {
    passing: from(0),
    'one wrong': (count) => failing(from(1)(count), 'matched'),
    'all wrong': (count) => failing(from(count + 1)(count), 'matched'),
  })
}
