import { describe, expect, it } from '#runner'
import { all, beEven, beGreaterThan, beWithin, change, haveAttributes, include, not, satisfy } from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'
import { verdictsOf } from '../support/checks.js'

/** The expectation that a block which replaces `before` with `after` satisfies `chain(change(…))`. */
function going(before, after, chain = (matcher) => matcher) {
  return () => {
    const box = { value: before }
    return expect(() => void (box.value = after)).to(chain(change(box, 'value')))
  }
}

describe('change', () => {
  it('passes when the value differs afterwards, and negated when it does not', () => {
    let count = 0
    const matcher = change(() => count)
    expect(bothWays(() => count++, matcher)).toBe('pass/fail')
    expect(bothWays(nothing, matcher)).toBe('fail/pass')
  })

  it('reads, runs the block once, and reads again, also when it fails', () => {
    const log = []
    const expectation = () => expect(() => log.push('block')).to(change(() => void log.push('read')))
    expect(verdictOf(expectation)).toBe('fail')
    expect(log).toEqual(['read', 'block', 'read'])
  })

  it('says what the value stayed, or what it became', () => {
    let count = 1
    expect(explanationOf(() => expect(nothing).to(change(() => count)))).toBe(
      'expected the block to change count, but it stayed 1',
    )
    expect(explanationOf(() => expect(() => count++).not.to(change(() => count)))).toBe(
      'expected the block not to change count, but it changed from 1 to 2',
    )
  })

  it('takes NaN as unchanged, and tells apart values that only look alike', () => {
    expect(verdictOf(going(NaN, NaN))).toBe('fail')
    expect(verdictOf(going(null, undefined))).toBe('pass')
    expect(verdictOf(going(1, '1'))).toBe('pass')
    expect(verdictOf(going(2n ** 64n, 2n ** 64n + 1n))).toBe('pass')
  })

  it('lets the errors of the block and of the reader through', () => {
    const error = new Error('broken')
    expect(thrownBy(() => expect(throwing(error)).not.to(change(() => 1)))).toEqual([error])
    expect(thrownBy(() => expect(nothing).not.to(change(throwing(error))))).toEqual([error])
    expect(thrownBy(() => expect(throwing(undefined)).not.to(change(() => 1)))).toEqual([undefined])
  })

  it('fails both ways for a subject that is not a function', () => {
    const matcher = change(() => 1)
    expect(bothWays(5, matcher)).toBe('fail/fail')
    expect(verdictOf(() => expect(5).to(not(matcher)))).toBe('fail')
    expect(explanationOf(() => expect(5).not.to(matcher))).toBe(
      lines(
        'expected 5 not to change 1, but it is not a function',
        'The question does not apply to it, so it fails whether negated or not.',
        '',
        'Hint: Wrap the code in a function: expect(() => …).',
      ),
    )
  })

  it('nests', () => {
    let count = 0
    const byOne = change(() => count).by(1)
    expect({ add: () => count++ }).toEqual({ add: byOne })
    expect(explanationOf(() => expect([() => count++, nothing]).to(all(byOne)))).toBe(
      lines(
        'Expected every item to change count by 1; 1 of 2 items failed.',
        '',
        '  [1]   expected to change count by 1, but it stayed 2',
      ),
    )
  })

  describe('with promises', () => {
    it('waits for the block', async () => {
      let count = 0
      const block = async () => (await tick(), count++)
      expect(
        await bothWays(
          block,
          change(() => count),
        ),
      ).toBe('pass/fail')
    })

    it('waits for the reader before it runs the block, and again after', async () => {
      let count = 0
      const read = async () => (await tick(), count)
      await expect(() => count++).to(change(read).from(0).to(1))
      await expect(() => count++).to(change(read).by(1))
      expect(await bothWays(nothing, change(read))).toBe('fail/pass')
    })

    it('waits for the matchers in from, to and by', async () => {
      const is = (wanted) => satisfy(async (value) => value === wanted)
      await going(1, 3, (value) => value.from(is(1)).to(is(3)))()
      await going(1, 3, (value) => value.by(is(2)))()
      expect(await verdictOf(going(1, 3, (value) => value.from(is(3))))).toBe('fail')
      expect(await verdictOf(going(1, 3, (value) => value.to(is(1))))).toBe('fail')
      expect(await verdictOf(going(1, 3, (value) => value.by(is(1))))).toBe('fail')
    })

    it('lets a rejection through', async () => {
      const error = new Error('late')
      expect(await thrownBy(() => expect(() => Promise.reject(error)).not.to(change(() => 1)))).toEqual([error])
    })
  })

  describe('of a property', () => {
    class Counter {
      static made = 0
      #count = 0
      add() {
        this.#count++
      }
      count() {
        return this.#count
      }
    }

    it('calls a method on its object', () => {
      const counter = new Counter()
      expect(() => counter.add()).to(change(counter, 'count').from(0).to(1))
    })

    it('takes an index or a symbol', () => {
      const key = Symbol('key')
      const list = Object.assign([1], { [key]: 1 })
      expect(() => list[0]++).to(change(list, 0).by(1))
      expect(() => list[key]++).to(change(list, key).by(1))
    })

    it('names the class, unless the object is plain', () => {
      expect(change(new Counter(), 'count').description).toBe('change Counter.count')
      expect(change(Counter, 'made').description).toBe('change Counter.made')
      expect(change({ size: 1 }, 'size').description).toBe('change size')
    })

    it('lets the property appear or go', () => {
      const user = {}
      expect(() => (user.name = 'Ann')).to(change(user, 'name').from(undefined).to('Ann'))
      expect(() => delete user.name).to(change(user, 'name').to(undefined))
    })

    it('refuses one that is never there, since that is most likely a slip', () => {
      expect(bothWays(nothing, change({ count: 1 }, 'cuont'))).toBe('refused/refused')
      expect(refusalOf(() => expect(nothing).not.to(change({ count: 1 }, 'cuont')))).toBe(
        'The object has no property "cuont", before or after the block. Check the name; if it may be absent, write change(() => object.cuont).',
      )
      expect(nothing).not.to(change({ count: undefined }, 'count'))
    })
  })

  describe('from and to', () => {
    it('chain in either order, and take patterns', () => {
      going('new', 'paid', (value) => value.from('new').to('paid'))()
      going('new', 'paid', (value) => value.to(/^p/).from(String))()
      going([1], [1, 2], (value) => value.from([Number]).to(include(2)))()
    })

    it('report a wrong start first, then no change, then a wrong end', () => {
      expect(explanationOf(going(0, 0, (value) => value.from(1).to(2)))).toBe(
        'expected the block to change value from 1 to 2, but it started as 0',
      )
      expect(explanationOf(going(1, 1, (value) => value.from(1).to(2)))).toBe(
        'expected the block to change value from 1 to 2, but it stayed 1',
      )
      expect(explanationOf(going(1, 3, (value) => value.from(1).to(2)))).toBe(
        'expected the block to change value from 1 to 2, but it became 3',
      )
    })

    it('require a change', () => {
      expect(verdictOf(going(2, 2, (value) => value.to(2)))).toBe('fail')
      expect(verdictOf(going(2, 2, (value) => value.from(2)))).toBe('fail')
    })

    it('take undefined as a value', () => {
      expect(verdictOf(going(1, 2, (value) => value.from(undefined)))).toBe('fail')
      expect(verdictOf(going(1, 2, (value) => value.to(undefined)))).toBe('fail')
    })

    it('judge the start before the block mutates it, and show it as it was', () => {
      const list = [1]
      expect(() => list.push(2)).to(
        change(() => list)
          .from([1])
          .to([1, 2]),
      )
      expect(explanationOf(() => expect(() => list.fill(9)).to(change(() => list).from([9, 9])))).toBe(
        lines(
          'expected the block to change list from [9, 9], but it started as [1, 2]:',
          '',
          '  [0]   expected 9, received 1',
          '  [1]   expected 9, received 2',
        ),
      )
    })

    it('show the parts of an object that are wrong', () => {
      expect(explanationOf(going({}, { id: 1, paid: false }, (value) => value.to({ id: 1, paid: true })))).toBe(
        lines(
          'expected the block to change value to { id: 1, paid: true }, but it became { id: 1, paid: false }:',
          '',
          '  .paid   expected true, received false',
        ),
      )
      expect(explanationOf(going({}, { id: 1 }, (value) => value.to(haveAttributes({ id: beEven() }))))).toBe(
        lines(
          'expected the block to change value to (have attributes { id: (be even) }), but it became { id: 1 }:',
          '',
          '  .id   expected to be even, received 1',
        ),
      )
      expect(explanationOf(going({}, { id: 1 }, (value) => value.to(5)))).toBe(
        'expected the block to change value to 5, but it became { id: 1 }',
      )
    })

    it('run the block even when the start is wrong', () => {
      let count = 0
      expect(verdictOf(() => expect(() => count++).to(change(() => count).from(5)))).toBe('fail')
      expect(count).toBe(1)
    })

    it('negated, from means that the value starts there and stays', () => {
      going(1, 1, (value) => not(value.from(1)))()
      expect(explanationOf(going(2, 2, (value) => not(value.from(1))))).toBe(
        'expected the block not to change value from 1, but it started as 2',
      )
      expect(explanationOf(going(1, 2, (value) => not(value.from(1))))).toBe(
        'expected the block not to change value from 1, but it changed from 1 to 2',
      )
    })
  })

  describe('by an amount', () => {
    it.each([
      [1, 3, 'by', 2, 'pass'],
      [1, 3, 'by', 1, 'fail'],
      [1, 3, 'by', 3, 'fail'],
      [3, 1, 'by', 2, 'fail'],
      [3, 1, 'by', -2, 'pass'],
      [1, 1, 'by', 0, 'pass'],
      [1, 2, 'by', 0, 'fail'],
      [0.1, 0.1 + 0.2, 'by', 0.2, 'pass'],
      [0.1, 0.3, 'by', 0.3 - 0.1, 'pass'],
      [0.1, 0.31, 'by', 0.2, 'fail'],
      [1, 3, 'byAtLeast', 1, 'pass'],
      [1, 3, 'byAtLeast', 2, 'pass'],
      [1, 3, 'byAtLeast', 3, 'fail'],
      [1, 3, 'byAtMost', 1, 'fail'],
      [1, 3, 'byAtMost', 2, 'pass'],
      [1, 1, 'byAtMost', 2, 'pass'],
      [9, 1, 'byAtMost', 2, 'pass'],
      [0.1, 0.1 + 0.2, 'byAtMost', 0.2, 'pass'],
      [0.7, 0.7 + 0.1, 'byAtLeast', 0.1, 'pass'],
      [Infinity, Infinity, 'by', 0, 'pass'],
      [Infinity, Infinity, 'by', 1, 'fail'],
      [-Infinity, -Infinity, 'byAtLeast', 1, 'fail'],
      [Infinity, 1, 'by', 0, 'fail'],
      [1, Infinity, 'by', Infinity, 'pass'],
      [NaN, NaN, 'by', 0, 'fail'],
      [1, NaN, 'byAtMost', 5, 'fail'],
    ])('from %s to %s, %s(%s): %s', (before, after, chain, amount, verdict) => {
      expect(verdictOf(going(before, after, (value) => value[chain](amount)))).toBe(verdict)
    })

    it('is exact for bigints', () => {
      const big = 2n ** 64n
      going(big, big + 1n, (value) => value.by(1n))()
      going(big, big + 1n, (value) => value.by(1))()
      expect(verdictOf(going(big, big, (value) => value.by(1)))).toBe('fail')
    })

    it('takes a matcher for the difference', () => {
      going(10, 13, (value) => value.by(beWithin(1).of(2)))()
      expect(explanationOf(going(10, 11, (value) => value.by(beGreaterThan(1))))).toBe(
        'expected the block to change value by (be greater than 1), but it changed by 1, from 10 to 11',
      )
    })

    it('combines the two bounds in either order', () => {
      const verdicts = (chain) => [1, 2, 3, 4].map((after) => verdictOf(going(0, after, chain)))
      expect(verdicts((value) => value.byAtLeast(2).byAtMost(3))).toEqual(['fail', 'pass', 'pass', 'fail'])
      expect(verdicts((value) => value.byAtMost(3).byAtLeast(2))).toEqual(['fail', 'pass', 'pass', 'fail'])
    })

    it('measures a Date in milliseconds, also when it is set in place', () => {
      const due = new Date(0)
      expect(() => due.setTime(1000)).to(change(() => due).by(1000))
      expect(explanationOf(() => expect(() => due.setTime(3000)).to(change(() => due).by(1000)))).toBe(
        lines(
          'expected the block to change due by 1000,',
          'but it changed by 2000 ms, from 1970-01-01T00:00:01.000Z to 1970-01-01T00:00:03.000Z',
        ),
      )
    })

    it('says how far the value went', () => {
      expect(explanationOf(going(1, 4, (value) => value.by(1)))).toBe(
        'expected the block to change value by 1, but it changed by 3, from 1 to 4',
      )
      expect(explanationOf(going(1, 1, (value) => value.byAtLeast(1).byAtMost(2)))).toBe(
        'expected the block to change value by at least 1 and by at most 2, but it stayed 1',
      )
    })

    it('coerces nothing', () => {
      expect(explanationOf(going('1', '2', (value) => value.by(1)))).toBe(
        lines(
          'expected the block to change value by 1,',
          'but it went from "1" to "2", and only numbers, decimals and instants change by an amount',
          '',
          'Hint: Read a number from it, such as its length, or write .from(…).to(…).',
        ),
      )
      expect(explanationOf(going(null, 1, (value) => value.by(1)))).toBe(
        lines(
          'expected the block to change value by 1,',
          'but it went from null to 1, and only numbers, decimals and instants change by an amount',
          '',
          'Hint: Read a number from it, such as its length, or write .from(…).to(…).',
        ),
      )
      expect(explanationOf(going(0, new Date(1), (value) => value.by(1)))).toBe(
        lines(
          'expected the block to change value by 1,',
          'but it went from 0 to 1970-01-01T00:00:00.001Z, and only numbers, decimals and instants change by an amount',
          '',
          'Hint: Read a number from it, such as its length, or write .from(…).to(…).',
        ),
      )
      expect(verdictOf(going(false, true, (value) => value.by(1)))).toBe('fail')
    })
  })

  describe('its description', () => {
    const total = 0

    it('has the source of the reader, and the terms in a fixed order', () => {
      const box = { total }
      expect(change(() => box.total).description).toBe('change box.total')
      expect(change(box, 'total').to(2).from(1).description).toBe('change total from 1 to 2')
      expect(change(box, 'total').byAtMost(2).byAtLeast(1).description).toBe(
        'change total by at least 1 and by at most 2',
      )
    })

    it('has a general word for a reader whose source would not help', () => {
      expect(change(nothing.bind()).description).toBe('change the value')
    })
  })

  it('gives a new matcher for each chain call', () => {
    let count = 0
    const any = change(() => count)
    any.by(5)
    expect(() => count++).to(any)
  })

  describe('misused', () => {
    const matcher = change(() => 1)

    it('refuses what it cannot read twice', () => {
      expect(refusalOf(() => change(5))).toBe(
        "change must be able to read the value twice. Write change(() => value) or change(object, 'key').",
      )
      for (const args of [[], [{}], [null, 'a'], ['text', 'length'], [{}, {}], [{}, 'a', 'b'], [nothing, undefined]]) {
        expect(refusalOf(() => change(...args))).toBe(refusalOf(() => change(5)))
      }
    })

    it('refuses an amount that is none', () => {
      expect(refusalOf(() => matcher.by('1'))).toBe('.by() needs a number, a decimal or a matcher, but got "1".')
      expect(refusalOf(() => matcher.by(NaN))).toBe('.by() needs a number, a decimal or a matcher, but got NaN.')
      expect(refusalOf(() => matcher.byAtLeast(beEven()))).toBe(
        '.byAtLeast() needs a number or a decimal, but got (be even).',
      )
      expect(refusalOf(() => matcher.byAtMost(undefined))).toBe(
        '.byAtMost() needs a number or a decimal, but got undefined.',
      )
    })

    it('refuses a chain call without exactly one argument', () => {
      expect(refusalOf(() => matcher.to())).toBe('.to() needs one argument.')
      expect(refusalOf(() => matcher.from(1, 2))).toBe('.from() needs one argument.')
    })

    it('refuses terms that do not go together', () => {
      expect(refusalOf(() => matcher.from(1).by(1))).toBe(
        '.by() cannot follow .from(). Join two change matchers with .and() instead.',
      )
      expect(refusalOf(() => matcher.by(1).byAtMost(1))).toBe(
        '.byAtMost() cannot follow .by(). Join two change matchers with .and() instead.',
      )
      expect(refusalOf(() => matcher.to(1).to(2))).toBe(
        '.to() cannot follow .to(). Join two change matchers with .and() instead.',
      )
    })

    it('refuses an unfinished matcher as a term', () => {
      expect(verdictOf(() => matcher.by(beWithin(1)))).toBe('refused')
      expect(verdictOf(() => matcher.to({ total: beWithin(1) }))).toBe('refused')
    })

    it('refuses an ambiguous negation, before the block runs', () => {
      const block = throwing(new Error('ran'))
      expect(refusalOf(() => expect(block).not.to(matcher.by(1)))).toBe(
        'Negating change().by() is ambiguous. Write .not.to(change(…)) for no change at all, or say what does happen with .to(change(…).by(…)).',
      )
      expect(refusalOf(() => expect(block).not.to(matcher.from(1).to(2)))).toBe(
        'Negating change().to() is ambiguous. Write .not.to(change(…)) for no change at all, or say what does happen with .to(change(…).to(…)).',
      )
      expect(verdictOf(() => not(matcher.byAtLeast(1)))).toBe('refused')
      expect(verdictOf(() => not(matcher.byAtMost(1)))).toBe('refused')
    })
  })
})

describe('change, when nothing has happened', () => {
  it('does not take two fresh iterators for a change', () => {
    const map = new Map([[1, 1]])
    expect(
      verdictsOf(
        () => {},
        change(() => map.keys()),
      ),
    ).toEqual(['fail', 'fail'])
  })

  it('does not see an amount in a number too large to feel it', () => {
    for (const matcher of [
      change(() => 1e17).by(1),
      change(() => 1e17).byAtLeast(1),
      change(() => 1e17).byAtMost(-1),
    ]) {
      expect(failureOf(() => expect(() => {}).to(matcher))).toContain('it stayed 100000000000000000')
    }
  })
})
