import fc from 'fast-check'
import { matchArray, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { upTo } from '../support/iterators.js'
import { failureOf } from '../support/outcomes.js'
import { allowSlowTests, holds, mostPairs, shuffled } from '../support/arbitraries.js'
import { plain } from '../support/outcomes.js'

/** Pairs the items 0, 1, 2… with one predicate for each row of the graph. */
function pair(fits, itemCount) {
  const trials = []
  const patterns = fits.map((row, pattern) =>
    satisfy(`row ${pattern}`, (item) => (trials.push(`${pattern} ${item}`), row[item])),
  )
  let message
  try {
    expect(upTo(itemCount)).to(matchArray(patterns))
  } catch (error) {
    message = error.message
  }
  return { message, triedTwice: new Set(trials).size < trials.length }
}

const numbersAfter = (lead, message) => [...message.matchAll(lead)].map((found) => Number(found[1]))

function agreesWithBruteForce(fits, itemCount) {
  const most = mostPairs(fits)
  const { message, triedTwice } = pair(fits, itemCount)
  if (triedTwice) return false
  if (most === fits.length && most === itemCount) return message === undefined
  if (message === undefined) return false
  const missing = numbersAfter(/missing +\(row (\d+)\)/g, plain(message))
  const extra = numbersAfter(/extra +\[(\d+)\]/g, plain(message))
  // What the message does not list must pair off completely.
  const rest = fits.filter((_, at) => !missing.includes(at)).map((row) => row.filter((_, at) => !extra.includes(at)))
  return missing.length === fits.length - most && extra.length === itemCount - most && mostPairs(rest) === most
}

allowSlowTests()

describe('unordered pairing', () => {
  const sizes = upTo(5).flatMap((patterns) => upTo(5).map((items) => [patterns, items]))

  it.each(sizes.filter(([patterns, items]) => patterns * items < 12))(
    'agrees with brute force on every graph of %i patterns and %i items',
    (patterns, items) => {
      const graphs = upTo(2 ** (patterns * items)).map((bits) =>
        upTo(patterns).map((row) => upTo(items).map((item) => ((bits >> (row * items + item)) & 1) === 1)),
      )
      expect(graphs.filter((fits) => !agreesWithBruteForce(fits, items))).toEqual([])
    },
  )

  it('gives the verdict of brute force on every graph of 4 patterns and 4 items', () => {
    const rows = upTo(16).map((bits) => upTo(4).map((item) => ((bits >> item) & 1) === 1))
    const patterns = rows.map((row) => satisfy((item) => row[item]))
    const wrong = upTo(2 ** 16).filter((bits) => {
      const chosen = [0, 4, 8, 12].map((shift) => (bits >> shift) & 15)
      // Hall's theorem: every group of patterns must fit at least as many items.
      const pairable = rows.every((group) => {
        const members = chosen.filter((_, at) => group[at])
        return rows[members.reduce((union, row) => union | row, 0)].filter(Boolean).length >= members.length
      })
      return matchArray(chosen.map((row) => patterns[row])).asymmetricMatch([0, 1, 2, 3]) !== pairable
    })
    expect(wrong).toEqual([])
  })

  it('agrees with brute force on random graphs', () => {
    const edge = fc.nat(2).map((n) => n === 0)
    const graph = fc.array(fc.array(edge, { minLength: 6, maxLength: 6 }), { minLength: 3, maxLength: 5 })
    holds(300, graph, fc.integer({ min: 3, max: 6 }), (fits, items) =>
      agreesWithBruteForce(
        fits.map((row) => row.slice(0, items)),
        items,
      ),
    )
  })

  it('finds a pairing that is hidden among random edges, and notices two patterns with one item between them', () => {
    holds(100, fc.integer({ min: 10, max: 60 }), fc.nat(), (size, seed) => {
      const orders = [0, 1, 2].map((offset) => shuffled(upTo(size), seed + offset))
      const fits = upTo(size).map((pattern) =>
        upTo(size).map((item) => orders.some((order) => order[pattern] === item)),
      )
      expect(pair(fits, size)).toEqual({ message: undefined, triedTwice: false })
      const narrow = upTo(size).map((item) => item === orders[0][0])
      const crowded = shuffled([narrow, narrow, ...fits.slice(2)], seed)
      expect(pair(crowded, size)).toEqual({
        message: expect.stringContaining(`; ${size - 1} matched.`),
        triedTwice: false,
      })
    })
  })

  it('tries no pair twice among more than 2,048 items', () => {
    const size = 2100
    // Each of the first hundred takes the item that the next one needs, until the last makes them all move.
    const fits = (pattern, item) =>
      pattern === size - 1 ? item === 0 : item === pattern + 1 || (pattern < 100 && item === pattern)
    const trials = new Uint8Array(size * size)
    const patterns = upTo(size).map((pattern) =>
      satisfy((item) => (trials[pattern * size + item]++, fits(pattern, item))),
    )
    expect(upTo(size)).to(matchArray(patterns))
    expect(trials.indexOf(2)).toBe(-1)
  })

  it('stops improving the message once the verdict is long known, and says so', () => {
    let trials = 0
    const never = { asymmetricMatch: () => (trials++, false) }
    const message = failureOf(() => expect(upTo(2000)).to(matchArray(Array(2000).fill(never))))
    expect(message).toContain('Expected exactly these 2000 items in any order; at least 0 matched.')
    expect(trials).toBeLessThan(2_010_000)
  })

  it('tries no pair again to show how a record differs', () => {
    const trials = []
    const logged = (id) => satisfy('be good', (value) => (trials.push(`${id} ${value}`), false))
    const records = upTo(12).map((id) => ({ id, value: id }))
    const message = failureOf(() => expect(records).to(matchArray(upTo(12).map((id) => ({ id, value: logged(id) })))))
    expect(message).toMatch(/\[4\]\.value +expected to be good, received 4.*\n +and the like at \[5\]–\[11\]/)
    expect(trials).toEqual(upTo(12).map((id) => `${id} ${id}`))
  })
})
