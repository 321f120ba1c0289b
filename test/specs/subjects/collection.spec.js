import { describe, expect, it } from '#runner'
import { all, beEmpty, beOdd, have, startWith } from 'expect-rspec'
import { refuses } from '../support/checks.js'

describe('an iterator that an earlier expectation used up', () => {
  it('is refused rather than taken for empty', () => {
    const items = [2, 4].values()
    expect(items).to(have(2).items())
    refuses(
      () => expect(items).to(all(beOdd())),
      'An earlier expectation has used this iterator up. Spread it into an array first: const items = [...iterator].',
    )
  })

  it('is not confused with one that has more, or never had any', () => {
    const [items, none] = [[1, 2].values(), [].values()]
    expect(items).to(startWith(1))
    expect(items).to(startWith(2))
    expect(none).to(beEmpty())
    expect(none).to(beEmpty())
  })
})
