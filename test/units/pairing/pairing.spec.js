import { describe, expect, it } from '#runner'
import { NONE, Pairing } from '../../../src/pairing/matching/pairing.ts'
import { Trials } from '../../../src/pairing/matching/trials.ts'
import { upTo } from '../support.js'

/** @param edges For each pattern, the items that it fits. */
function pairingOf(edges, itemCount, candidates = [], candidatesAreComplete = true) {
  const [tried, searches] = [[], []]
  const { itemOf, isMaximum, trials } = new Pairing({
    itemCount,
    candidates: edges.map((_, pattern) => candidates[pattern]),
    candidatesAreComplete,
    fits(pattern, item) {
      tried.push(`${pattern}${item}`)
      return edges[pattern].includes(item)
    },
    searched: (pattern, isPaired) => searches.push([pattern, isPaired]),
  })
  expect(trials.count).toBe(tried.length)
  return { itemOf: [...itemOf], isMaximum, tried: tried.join(' '), searches }
}

describe('pairing', () => {
  it('tries only free items while one fits', () => {
    expect(pairingOf([[1], [2], [0]], 3)).toMatchObject({ itemOf: [1, 2, 0], tried: '00 01 10 12 20' })
  })

  it('lets the patterns with candidates choose first', () => {
    expect(pairingOf([[0, 1], [0]], 2, [undefined, [0]])).toMatchObject({ itemOf: [1, 0], tried: '10 01' })
  })

  it('moves a chain of patterns on, more than once', () => {
    const edges = [[0, 1], [1, 2], [0], [3, 4], [3, 0]]
    for (const candidates of [[], edges]) expect(pairingOf(edges, 5, candidates).itemOf).toEqual([1, 2, 0, 4, 3])
  })

  it('looks past the candidates only if they are not complete', () => {
    expect(pairingOf([[1]], 2, [[0]], true)).toMatchObject({ itemOf: [NONE], tried: '00', searches: [[0, false]] })
    expect(pairingOf([[1]], 2, [[0]], false)).toMatchObject({ itemOf: [1], tried: '00 01', searches: [[0, true]] })
  })

  it('does not go again where a search has failed', () => {
    expect(pairingOf([[0], [0], [0]], 2)).toMatchObject({ itemOf: [0, NONE, NONE], tried: '00 11 10 01 21' })
  })

  it('does not go over the taken start of a shared list again', () => {
    let reads = 0
    const counting = (list, key) => {
      reads++
      return list[key]
    }
    const shared = new Proxy(upTo(100), { get: counting })
    const { itemOf } = pairingOf(
      upTo(100, (n) => [n]),
      100,
      upTo(100, () => shared),
    )
    expect(itemOf).toEqual(upTo(100))
    expect(reads).toBeLessThan(1000)
  })
})

describe('once searches have been in vain for long enough', () => {
  // 1,000 items allow 40,000 trials, and each of these patterns takes 1,000.
  function after(vain, candidates, fits = true) {
    const searches = []
    const { itemOf, isMaximum } = new Pairing({
      itemCount: 1000,
      candidates: [...upTo(vain, () => []), candidates],
      candidatesAreComplete: false,
      fits: (pattern) => fits && pattern === vain,
      searched: (_, isPaired) => searches.push(isPaired),
    })
    expect(searches).toEqual(Array.from(itemOf, (item) => item !== NONE))
    return [itemOf[vain], isMaximum]
  }

  it('a pattern with many candidates, or none, is given up', () => {
    expect([after(40, upTo(21)), after(41, upTo(21)), after(41, undefined)]).toEqual([
      [0, true],
      [NONE, false],
      [NONE, false],
    ])
  })

  it('one with few is still paired', () => {
    expect([after(41, upTo(20)), after(41, upTo(20), false)]).toEqual([
      [0, true],
      [NONE, false],
    ])
  })
})

describe('trials', () => {
  it.each([10, 2048, 2049])('remember every answer, among %s items', (itemCount) => {
    let asked = 0
    const trials = new Trials(2, itemCount, (_, item) => ++asked > 0 && item % 2 === 1)
    for (const count of [5, 5, Math.min(itemCount, 100), 10]) {
      expect(upTo(count, (item) => trials.fits(1, item))).toEqual(upTo(count, (item) => item % 2 === 1))
    }
    expect([asked, trials.count]).toEqual(Array(2).fill(Math.min(itemCount, 100)))
    expect([trials.wasTried(1, 0), trials.wasTried(0, 0), trials.wasTried(0, 1)]).toEqual([true, false, false])
  })

  it('know what a scan has passed over, and what it skipped', () => {
    const trials = new Trials(1, 4, () => 'asked')
    trials.noteTaken(0)
    trials.noteScan(0, 2, 2)
    trials.noteTaken(2)
    expect(upTo(4, (item) => trials.fits(0, item))).toEqual(['asked', false, true, 'asked'])
  })

  it('are refused past the limit', () => {
    const trials = new Trials(1, 1, () => true)
    trials.noteScan(0, 0, 50_000_000)
    expect(() => trials.noteScan(0, 0, 1)).toThrow('limit of 50,000,000 trials of a pattern on an item')
  })
})

it('gives up two million trials after the first pattern that was left over', () => {
  // After the first, each pattern fits only the last item that is free.
  const count = 2100
  const { itemOf, isMaximum } = new Pairing({
    itemCount: count,
    candidates: [[], ...Array(count).fill(undefined)],
    candidatesAreComplete: true,
    fits: (pattern, item) => pattern + item === count,
    searched() {},
  })
  const paired = itemOf.filter((item) => item !== NONE).length
  const trialsFor = (patterns) => patterns * count - (patterns * (patterns - 1)) / 2
  expect([isMaximum, trialsFor(paired - 1) < 2e6, trialsFor(paired) >= 2e6]).toEqual([false, true, true])
})
