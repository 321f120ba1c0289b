import { describe, expect, it } from '#runner'
import { beOdd, haveAttributes, satisfy } from 'expect-rspec'
import { indexItems } from '../../../src/pairing/index/candidates.ts'
import { findDuplicates } from '../../../src/pairing/duplicates.ts'
import { shortCut } from '../../../src/pairing/short-cut.ts'
import { unorderedRule } from '../../../src/pairing/unordered.ts'
import { printPhrase } from '../../../src/report/print.ts'
import { teach } from '../../../src/values/kinds/taught.ts'
import { compare, inExpectation, outcomeAsText, revoked, underLimits, upTo, withoutSetup } from '../support.js'
import { NO, explanationOf, passes } from '../../../src/verdict/outcome.ts'

const judge = (patterns, items, by = compare) => inExpectation(unorderedRule(patterns, by).judge)(items)

it('does not compare again the twins that it has found', () => {
  const compared = []
  const noting = (pattern, item) => {
    compared.push(pattern)
    return compare(pattern, item)
  }
  expect(passes(judge([1, 2, /a/], ['a', 2, 1], noting))).toBe(true)
  expect(compared).toEqual([/a/])
})

it('fails on too few items, and on a revoked proxy', () => {
  expect(passes(judge([1, 2], [1]))).toBe(false)
  expect(passes(judge([haveAttributes({ id: 1 })], [revoked()]))).toBe(false)
})

describe('the message', () => {
  it('counts exactly, unless it says otherwise', () => {
    const headlineOf = (patterns, items) => printPhrase(explanationOf(judge(patterns, items)).headline)
    expect(headlineOf([1, 2], [1, 3])).toBe('Expected exactly these 2 items in any order; 1 matched.')
    const never = satisfy(() => false)
    expect(headlineOf(Array(200).fill(never), upTo(200))).toMatch(/; at least 0 matched\.$/)
  })

  it('counts together only the leftovers that are equal', () => {
    const deep = (n) => [[[[[[n]]]]]]
    expect(outcomeAsText(judge([], [deep(1), deep(2), deep(1)]))).toBe('extra, extra')
  })

  it("shows each pattern's own miss on its own item, and runs no predicate again", () => {
    const asked = []
    const patternFor = (id) => ({ id, kind: 'row', n: satisfy((n) => asked.push(`${id} ${n}`) < 0) })
    const outcome = judge(
      upTo(12, patternFor),
      upTo(12, (id) => ({ id, kind: 'row', n: id })),
    )
    const { findings } = explanationOf(outcome)
    expect(findings.map(({ judgement }) => explanationOf(judgement.outcome).findings[0].judgement.actual)).toEqual(
      upTo(12),
    )
    expect(findings[0].judgement).toMatchObject({ rule: { name: 'match', verb: 'match' } })
    expect(asked).toEqual(upTo(12, (id) => `${id} ${id}`))
  })

  /**
   * What each pattern's row says that its predicate was given. The predicate is tried on three items in turn, and the
   * one at `nearest` is the most like the pattern.
   */
  function missesShown(count, nearest) {
    let asked = 0
    const never = satisfy(() => ++asked < 0)
    const patterns = upTo(count, (id) => ({ tag: `tag ${id}`, n: never }))
    const items = upTo(3 * count, (n) => ({
      group: Math.floor(n / 3),
      tag: n % 3 === nearest && `tag ${Math.floor(n / 3)}`,
      n,
    }))
    const byGroup = (pattern, item) => (patterns[item.group] === pattern ? compare({ n: never }, { n: item.n }) : NO)
    const { findings } = explanationOf(inExpectation(unorderedRule(patterns, byGroup, 'unindexed').judge)(items))
    expect(asked).toBe(3 * count)
    return findings.flatMap(({ judgement }) =>
      judgement ? explanationOf(judgement.outcome).findings[0].judgement.actual : [],
    )
  }

  it('has every miss of the first ten patterns, and two of each other', () => {
    expect(missesShown(12, 1)).toEqual(upTo(12, (id) => 3 * id + 1))
    expect(missesShown(12, 2)).toEqual(upTo(10, (id) => 3 * id + 2))
  })

  it("does not show another pattern's miss on the same item", () => {
    const failing = (word) => ({ id: 1, n: satisfy(word, (n) => word === 'first' && n === 1) })
    const [{ judgement }] = explanationOf(
      judge(
        [failing('first'), failing('second')],
        [
          { id: 1, n: 1 },
          { id: 1, n: 2 },
        ],
      ),
    ).findings
    expect(explanationOf(judgement.outcome).findings[0].judgement).toMatchObject({ actual: 2 })
    expect(printPhrase(explanationOf(judgement.outcome).findings[0].judgement.rule.details())).toBe('second')
  })

  it('compares again a pattern of literals whose miss was not kept', () => {
    expect(outcomeAsText(judge([haveAttributes({ a: 1, b: 1 })], [{ a: 1, b: 2 }]))).toBe('0 unmet')
    expect(outcomeAsText(judge([{ a: 1, b: 1, n: beOdd() }], [{ a: 1, b: 2, n: 1 }]))).toBe('0 unmet')
  })
})

it('needs no runner to index, to find duplicates or to take the short cut', () => {
  withoutSetup(() => {
    expect(indexItems([2], [1])).toEqual({ candidates: [[]], isComplete: true })
    expect(findDuplicates([1, 2, 3, 1], () => true)).toEqual([[0, 3]])
    expect(shortCut()(1, 1)).toBe(true)
  })
})

it('refuses to look for duplicates past the limit of trials', () => {
  // Three values are allowed three trials besides.
  const within = (uniquenessTrials) => () =>
    underLimits({ uniquenessTrials }, () => findDuplicates([1, 2, 3], () => false))
  expect(within(0)).not.toThrow()
  expect(within(-1)).toThrow('comparisons between items that cannot be indexed')
})

it('takes the short cut for any class but one that has a reader', () => {
  const [Taught, Other] = [class {}, class {}]
  const areTwins = (Class) => shortCut()([new Class()], [new Class()])
  const before = areTwins(Taught)
  teach(Taught, () => 1)
  expect([before, areTwins(Taught), areTwins(class extends Taught {}), areTwins(Other)]).toEqual([
    true,
    false,
    false,
    true,
  ])
})
