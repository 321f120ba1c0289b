import fc from 'fast-check'
import { describe, expect, it } from '#runner'
import { align, byPosition } from '../../../src/comparison/alignment/alignment.ts'
import { commonRun } from '../../../src/comparison/alignment/common-run.ts'
import { holds } from '../../specs/support/arbitraries.js'
import { upTo } from '../support.js'

const listsOf = (patterns, items, open) => ({
  patterns,
  items,
  open,
  fits(pattern, item) {
    if (!(pattern in patterns && item in items)) throw new Error(`There is no pair ${pattern}, ${item}.`)
    return JSON.stringify(patterns[pattern]) === JSON.stringify(items[item])
  },
})

const asWords = (edits) =>
  edits
    .map(({ kind, pattern, item }) => `${kind} ${[pattern, item].filter((at) => at !== undefined).join('>')}`)
    .join(', ')

const digits = (text) => Array.from(text, Number)

describe('numbers are lined up', () => {
  it.each([
    ['123', '123', ''],
    ['123', '193', 'changed 1>1'],
    ['123', '9123', 'inserted 0'],
    ['123', '1239', 'inserted 3'],
    ['123', '13', 'removed 1'],
    ['11', '111', 'inserted 2'],
    ['111', '11', 'removed 2'],
    ['', '12', 'inserted 0, inserted 1'],
    ['1234', '2341', 'moved 0>3'],
    ['1234', '4123', 'moved 3>0'],
    ['12345', '14325', 'moved 3>1, moved 1>3'],
    ['123', '139', 'changed 1>1, changed 2>2'],
    ['123', '8239', 'changed 0>0, inserted 3'],
    ['12', '921', 'changed 0>0, inserted 2'],
    ['12345', '23459', 'removed 0, inserted 4'],
    ['1234567', '1923467', 'inserted 1, removed 4'],
    ['123456', '934561', 'changed 1>0, moved 0>5'],
    ['122', '12', 'removed 2'],
    ['1234', '139', 'removed 1, changed 3>2'],
    ['123', '29', 'removed 0, changed 2>1'],
    ['123', '89', 'changed 0>0, changed 1>1, removed 2'],
  ])('%s and %s', (patterns, items, edits) => {
    expect(asWords(align(listsOf(digits(patterns), digits(items))))).toBe(edits)
  })

  it.each([
    ['end', '12', '1288', ''],
    ['end', '123', '912388', 'inserted 0'],
    ['end', '1234', '13488', 'removed 1'],
    ['end', '123', '12988', 'changed 2>2'],
    ['end', '123', '12', 'removed 2'],
    ['end', '12345', '91234788', 'inserted 0, changed 4>5'],
    ['end', '1234', '23418', 'removed 0'],
    ['end', '123', '9123123', 'inserted 0'],
    ['end', '123', '12983', 'changed 2>2'],
    ['start', '123', '1231239', 'inserted 6'],
    ['start', '12', '8812', ''],
    ['start', '123', '881239', 'inserted 5'],
    ['start', '1234', '88124', 'removed 2'],
    ['start', '123', '88923', 'changed 0>2'],
    ['start', '123', '23', 'removed 0'],
    ['start', '12345', '88723459', 'changed 0>2, inserted 7'],
    ['start', '12345', '3459', 'removed 0, removed 1, inserted 3'],
  ])('with an open %s: %s and %s', (open, patterns, items, edits) => {
    expect(asWords(align(listsOf(digits(patterns), digits(items), open)))).toBe(edits)
  })
})

describe('records are lined up', () => {
  // Two with the same letter are alike, and a capital is a record that has changed.
  const records = (text) => Array.from(text, (letter) => ({ id: letter.toLowerCase(), letter }))

  it.each([
    ['abc', 'acx', 'removed 1, inserted 2'],
    ['abc', 'xABC', 'inserted 0, changed 0>1, changed 1>2, changed 2>3'],
    ['abc', 'AC', 'changed 0>0, removed 1, changed 2>1'],
    ['abc', 'xy', 'changed 0>0, changed 1>1, removed 2'],
    ['a', 'xAy', 'inserted 0, changed 0>1, inserted 2'],
    ['abc', 'B', 'removed 0, changed 1>0, removed 2'],
    ['abmn', 'Bxymn', 'removed 0, changed 1>0, inserted 1, inserted 2'],
  ])('%s and %s', (patterns, items, edits) => {
    expect(asWords(align(listsOf(records(patterns), records(items))))).toBe(edits)
  })
})

it('can take lists as they lie', () => {
  const edits = [undefined, 'start', 'end'].map((open) => asWords(byPosition(listsOf([1, 2], [1, 3, 2], open))))
  expect(edits).toEqual(['changed 1>1, inserted 2', 'changed 0>1', 'changed 1>1'])
})

describe('long lists', () => {
  function countsOf(edits) {
    const counts = {}
    for (const { kind } of edits) counts[kind] = (counts[kind] ?? 0) + 1
    return counts
  }
  const numbers = (patterns, items, fits = (pattern, item) => patterns[pattern] === items[item]) => ({
    patterns,
    items,
    fits,
  })

  it('are lined up at both ends, though the middle differs too much', () => {
    const [head, tail] = [upTo(50), upTo(50, (n) => 100 + n)]
    const edits = align(
      numbers([...head, ...upTo(330, (n) => 1000 + n), ...tail], [...head, ...upTo(331, (n) => 2000 + n), ...tail]),
    )
    expect(countsOf(edits)).toEqual({ changed: 330, inserted: 1 })
    expect([edits[0], edits.at(-1)]).toEqual([
      { kind: 'changed', pattern: 50, item: 50 },
      { kind: 'inserted', item: 380 },
    ])
  })

  const reversed = (count, patterns) => {
    let trials = 0
    const fits = (pattern, item) => ++trials > 0 && pattern + item === count - 1
    return { counts: countsOf(align(numbers(patterns, upTo(count), fits))), trials }
  }

  it('have what moved found by the index', () => {
    expect(reversed(330, upTo(330).reverse()).counts).toEqual({ moved: 330 })
  })

  it('have what moved found by trials only if they are short', () => {
    expect(reversed(4, Array(4).fill(Number)).counts).toEqual({ moved: 3 })
    const { counts, trials } = reversed(330, Array(330).fill(Number))
    expect(counts).toEqual({ changed: 330 })
    expect(trials).toBeLessThan(60_000)
  })

  it('are paired by likeness only if they are short', () => {
    const rows = (count, state) => upTo(count, (id) => ({ id, state }))
    const firstEdit = (count) => align(numbers(rows(count, 'a'), [{}, ...rows(count, 'b')], () => false))[0].kind
    expect([firstEdit(9), firstEdit(317)]).toEqual(['inserted', 'changed'])
  })
})

it('tries nothing more where a list has one changed item, or none', () => {
  for (const items of [
    [1, 2, 3],
    [1, 9, 3],
  ]) {
    let trials = 0
    align({ patterns: [1, 2, 3], items, fits: (pattern, item) => ++trials > 0 && items[item] === pattern + 1 })
    expect(trials).toBe(3)
  }
})

it('prefers one that came and one that went, if any item is an object', () => {
  expect(asWords(align(listsOf([1, 2], [2, {}])))).toBe('removed 0, inserted 1')
})

describe('a common run', () => {
  function longest(one, other) {
    let row = Array(other.length + 1).fill(0)
    for (const value of one) {
      const next = [0]
      other.forEach((its, at) => next.push(its === value ? row[at] + 1 : Math.max(row[at + 1], next[at])))
      row = next
    }
    return row.at(-1)
  }

  it('is a longest one', () => {
    const list = fc.array(fc.nat(3), { maxLength: 8 })
    holds(300, list, list, (patterns, items) => {
      const pairs = commonRun(patterns.length, items.length, listsOf(patterns, items).fits)
      expect(pairs).toHaveLength(longest(patterns, items))
      pairs.forEach(([pattern, item], at) => {
        const [lastPattern, lastItem] = pairs[at - 1] ?? [-1, -1]
        expect([patterns[pattern] === items[item], pattern > lastPattern, item > lastItem]).toEqual([true, true, true])
      })
    })
  })

  it('is given up after a bounded number of trials', () => {
    let trials = 0
    expect(commonRun(1000, 1000, () => ++trials < 0)).toBeUndefined()
    expect(trials).toBeLessThan(60_000)
    expect(commonRun(100, 100, () => false)).toEqual([])
  })

  it('is found in a list that is longer than that bound', () => {
    expect(commonRun(150_000, 150_001, (pattern, item) => item === pattern + 1)).toHaveLength(150_000)
  })
})
