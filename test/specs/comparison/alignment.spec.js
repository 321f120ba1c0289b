import fc from 'fast-check'
import { describe, expect, it } from '#runner'
import { beOdd, endWith, eq, haveAttributes, match, satisfy, startWith, yieldSuccessiveArgs } from 'expect-rspec'
import { holds } from '../support/arbitraries.js'
import { failureOf } from '../support/outcomes.js'
import { record, records, rowsOf } from '../support/records.js'

const rowsFor = (subject, matcher) => rowsOf(failureOf(() => expect(subject).to(matcher)))

const NEW = '{ id: 99, name: "name99", address: { zip: "z99", city: "c1" } }'

describe('a list that differs from its patterns', () => {
  it.each([
    ['eq', eq(records(40))],
    ['match', match(records(40))],
    ['startWith', startWith(...records(40))],
    ['matchers', match(records(40).map(({ id }) => haveAttributes({ id })))],
  ])('has one inserted item said once, by %s', (_, matcher) => {
    expect(rowsFor(records(40).toSpliced(5, 0, record(99)), matcher)).toEqual([`[5] | inserted ${NEW}`])
  })

  it('is lined up from its end by endWith', () => {
    expect(rowsFor([...records(9), record(99)], endWith(...records(4, 5)))).toEqual([`[9] | inserted ${NEW}`])
  })

  it('is lined up at any depth', () => {
    expect(rowsFor({ tags: ['a', 'c', 'd'] }, eq({ tags: ['a', 'b', 'c', 'd'] }))).toEqual(['.tags[1] | removed "b"'])
  })

  it('shows a removal and a later change, and nothing between them', () => {
    const actual = records(40).toSpliced(3, 1)
    actual[29].address.zip = 'wrong'
    expect(rowsFor(actual, eq(records(40)))).toEqual([
      '1 removed, 1 changed',
      '[3] | removed { id: 3, name: "name3", address: { zip: "z3", city: "c3" } }',
      '[29].address.zip | expected "z30", received "wrong"',
    ])
  })

  it('says so if only the order differs', () => {
    const message = failureOf(() => expect([2, 3, 4, 1]).to(eq([1, 2, 3, 4])))
    expect(rowsOf(message)).toEqual(['has the same items, in a different order', '[3] | moved from [0]: 1'])
    expect(message).toContain('Hint: If the order does not matter, write containExactly(…) or matchArray(list).')
  })

  it("is lined up among a block's calls", () => {
    const block = (probe) => [1, 'new', 2, 3].forEach((value) => probe(value))
    expect(rowsFor(block, yieldSuccessiveArgs(beOdd(), 2, 3))).toEqual(['call 2 | inserted: a call with "new"'])
  })

  it('is compared by position when nothing lines up, however long it is', () => {
    const rows = rowsFor(records(20_000, 20_000), eq(records(20_000)))
    expect(rows[0]).toBe('[0].id | expected 0, received 20000')
    expect(rows.length).toBeLessThan(25)
  })

  it('asks no predicate about the same item twice', () => {
    const asked = []
    const above = (bound) => satisfy((n) => asked.push(`${n} > ${bound}`) && n > bound)
    rowsFor([1, 20, 3], match([above(0), above(10), above(15), above(2)]))
    expect(asked).toEqual([...new Set(asked)])
  })

  it('names the very items that came and went', () => {
    const ids = fc.subarray(
      records(30).map(({ id }) => id),
      { minLength: 1, maxLength: 4 },
    )
    holds(50, ids, (gone) => {
      const fewer = records(30).filter(({ id }) => !gone.includes(id))
      const idsIn = (rows, verb) => rows.map((row) => Number(new RegExp(`${verb} { id: (\\d+)`).exec(row)?.[1]))
      expect(idsIn(rowsFor(fewer, eq(records(30))), 'removed')).toEqual(gone)
      expect(idsIn(rowsFor(records(30), eq(fewer)), 'inserted')).toEqual(gone)
    })
  })
})
