import { beOdd, match, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsNegated, matches, reads, refuses } from '../support/checks.js'

/** A function that has this source, whatever the runner does to the source of the spec. */
const compiled = (source) => new Function(`return ${source}`)()

describe('satisfy', () => {
  it('matches on any truthy result', () => {
    for (const result of [true, 1, 'a', {}])
      matches(
        result,
        satisfy((it) => it),
      )
    for (const result of [false, 0, '', null, undefined])
      differs(
        result,
        satisfy((it) => it),
      )
  })

  it('is described by its description', () => {
    fails(
      9,
      satisfy('be even', () => false),
      'expected 9 to be even',
    )
    fails(
      9,
      satisfy('an even number', () => false),
      'expected 9 to be an even number',
    )
    fails([9], match([satisfy('a multiple of 5', () => false)]), [
      'expected the value to match the pattern, but:',
      '',
      '  [0]   expected a multiple of 5, received 9',
    ])
    failsNegated(
      9,
      satisfy('have a root', () => true),
      'expected 9 not to have a root',
    )
  })

  it('is described by its source, or by its name when that is long or native', () => {
    const long = `n => ${'n + '.repeat(20)}n`
    fails(9, satisfy(compiled('(n) =>\n   n % 5 === 0')), 'expected 9 to satisfy (n) => n % 5 === 0')
    reads(satisfy(compiled(long)), 'satisfy the predicate')
    reads(satisfy(compiled(`{ isLarge: ${long} }.isLarge`)), 'satisfy isLarge')
    reads(satisfy(Number.isInteger), 'satisfy isInteger')
    expect(satisfy(compiled(`n => ${'1'.repeat(75)}`)).description).toBe(`satisfy n => ${'1'.repeat(75)}`)
  })

  it('leaves out what transforms have put into the source', () => {
    reads(satisfy(compiled('(n) => (0, __vi_import_12__.isPrime)(n)')), 'satisfy (n) => isPrime(n)')
    reads(satisfy(compiled('(n) => (0,__vite_ssr_import_10__.isPrime)(n)')), 'satisfy (n) => isPrime(n)')
    reads(satisfy(compiled('(n) => { cov_1x2().f[10]++;cov_1x2().b[1][0]++;return n }')), 'satisfy (n) => { return n }')
    reads(satisfy(compiled('async () => { return ready; }')), 'satisfy ready')
    reads(satisfy(compiled('()=>ready')), 'satisfy ready')
  })

  it('notices a missing return', () => {
    fails(
      9,
      satisfy('be large', () => {}),
      ['expected 9 to be large', '', 'Hint: The predicate returned undefined. Is its return missing?'],
    )
    fails(
      9,
      satisfy('be large', () => null),
      'expected 9 to be large',
    )
  })

  it('never takes a promise for a truthy result', async () => {
    const never = satisfy('be stored', async () => false)
    await fails(1, never, 'expected 1 to be stored')
    await expect(1).not.to(never)
    await fails(
      1,
      satisfy('be stored', () => ({ then: (resolve) => resolve(0) })),
      'expected 1 to be stored',
    )
    refuses(
      () => expect([1]).toEqual([never]),
      "A matcher returned a promise inside the runner's own matcher, where it cannot be awaited. Await the values first, or write await expect(value).to(matcher).",
    )
  })

  it('throws on what the predicate throws', async () => {
    const error = new RangeError('broken')
    expect(() =>
      expect(1).not.to(
        satisfy(() => {
          throw error
        }),
      ),
    ).toThrow(error)
    await expect(expect(1).not.to(satisfy(() => Promise.reject(error)))).rejects.toBe(error)
  })

  it('refuses what would check nothing', () => {
    refuses(
      () => satisfy('be even'),
      'satisfy needs a predicate. Write satisfy((value) => …) or satisfy(description, (value) => …).',
    )
    refuses(
      () => satisfy(beOdd()),
      'satisfy needs a predicate. Write satisfy((value) => …) or satisfy(description, (value) => …).',
    )
    refuses(
      () => satisfy(beOdd),
      'beOdd was passed without being called. Write beOdd(), with its arguments if it takes any.',
    )
    refuses(
      () => satisfy(function* () {}),
      'satisfy needs a predicate. Write satisfy((value) => …) or satisfy(description, (value) => …).',
    )
    refuses(
      () => expect(2).to(satisfy(() => beOdd())),
      'The callback returned a matcher, which checks nothing by itself. Use that matcher in place of satisfy(…).',
    )
  })
})
