import { have, haveAtLeast, haveAtMost, haveExactly } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'
import { endless, oneShot, upTo } from '../support/iterators.js'

describe('have', () => {
  it.each([
    ['have', have, [differs, matches, differs]],
    ['haveExactly', haveExactly, [differs, matches, differs]],
    ['haveAtLeast', haveAtLeast, [differs, matches, matches]],
    ['haveAtMost', haveAtMost, [matches, matches, differs]],
  ])('%s(2) judges one, two and three items', (_, sized, checks) => {
    checks.forEach((check, at) => {
      check(upTo(at + 1), sized(2).items())
      check({ players: new Set(upTo(at + 1)) }, sized(2).of('players'))
      check({ [Symbol.iterator]: () => oneShot(...upTo(at + 1)) }, sized(2).items())
    })
    matches([], sized(0).items())
  })

  it('says how many there are', () => {
    fails([1, 2, 3], have(1).items(), 'expected [1, 2, 3] to have 1 item, but it has 3')
    fails([], haveExactly(2).items(), 'expected [] to have exactly 2 items, but it has 0')
    fails(
      { players: [1] },
      haveAtLeast(2).of('players'),
      'expected { players: [1] } to have at least 2 players, but it has 1',
    )
    failsNegated([1], haveAtMost(2).items(), 'expected [1] not to have at most 2 items, but it has 1')
  })

  it('pulls an iterator no further than the verdict needs', () => {
    const numbers = endless()
    expect(numbers).to(haveAtLeast(3).items())
    expect(numbers.pulled).toBe(3)
    fails(endless(), have(2).items(), 'expected {} to have 2 items, but it has at least 3')
    fails(oneShot(1), have(2).items(), 'expected [Generator] to have 2 items, but it has 1')
  })

  it('calls a method, and waits for it', async () => {
    matches(
      {
        names: ['a'],
        players() {
          return this.names
        },
      },
      have(1).of('players'),
    )
    await expect({ players: async () => [1] }).to(have(1).of('players'))
    await fails(
      { players: async () => [] },
      have(1).of('players'),
      'expected { players: [Function players] } to have 1 players, but it has 0',
    )
  })

  it('needs a collection', () => {
    failsBothWays('ab', have(2).items(), 'expected "ab" to have 2 items, but it is not a collection')
    failsBothWays({ length: 2 }, have(2).items(), 'expected { length: 2 } to have 2 items, but it is not a collection')
    failsBothWays(
      {},
      have(2).of('players'),
      'expected {} to have 2 players, but it has no property or method named players',
    )
    failsBothWays(
      { players: 2 },
      have(2).of('players'),
      'expected { players: 2 } to have 2 players, but players is 2, which is not a collection',
    )
  })

  it('refuses a bad size or name, and to be used unfinished', () => {
    refuses(() => have(-1), 'have needs a whole number that is 0 or more, such as have(2), but got -1.')
    refuses(
      () => haveExactly(1.5),
      'haveExactly needs a whole number that is 0 or more, such as haveExactly(2), but got 1.5.',
    )
    refuses(
      () => haveAtMost('2'),
      'haveAtMost needs a whole number that is 0 or more, such as haveAtMost(2), but got "2".',
    )
    refuses(() => have(2).of(), ".of() needs the name of a property or method, as in have(2).of('players').")
    refuses(
      () => expect([]).not.to(haveAtLeast(2)),
      "haveAtLeast(2) is unfinished. Write haveAtLeast(2).items() or haveAtLeast(2).of('players').",
    )
  })
})
