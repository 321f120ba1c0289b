import { all, beEven, beNil, beOdd, beWithin, endWith, eq, include, match, not, satisfy } from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { differs, fails, matches, refuses } from '../support/checks.js'
import { oneShot, upTo } from '../support/iterators.js'
import { refusalOf, verdictOf } from '../support/outcomes.js'

// `match` reads a string or a RegExp in its own way at the top, so each pattern here sits one level down.
const fits = (value, pattern) => matches([value], match([pattern]))
const misses = (value, pattern) => differs([value], match([pattern]))

class Point {
  constructor(x) {
    this.x = x
  }
}

const nest = (depth, leaf) => upTo(depth).reduce((inner) => [inner], leaf)

describe('a matcher as a pattern', () => {
  it("may be ours, the runner's, or a plain object", () => {
    const plain = { matches: (n) => n === 1, failureMessage: 'is not one' }
    for (const matcher of [beOdd(), expect.closeTo(1), plain, { asymmetricMatch: (n) => n === 1 }]) {
      fits(1, matcher)
      misses(2, matcher)
    }
    fails([2], match([plain]), ['expected the value to match the pattern, but:', '', '  [0]   is not one'])
    fails({ at: 2 }, match({ at: expect.any(Date) }), [
      'expected the value to match the pattern, but:',
      '',
      '  .at   expected to match Any<Date>, received 2',
    ])
  })

  it('is never an object that only looks a little like one', () => {
    for (const value of [
      { matches: 1, failureMessage: 'a' },
      { matches: isNaN },
      { failureMessage: 'a' },
      { asymmetricMatch: 1 },
    ]) {
      fits({ ...value }, value)
      misses(NaN, value)
    }
  })

  it('is not satisfied by an absent key or item', () => {
    fits({ a: undefined }, { a: beNil() })
    misses({}, { a: beNil() })
    misses({}, { a: not(eq(1)) })
    misses([], [beNil()])
    misses(new Map(), new Map([['a', beNil()]]))
    misses(Object.create({ a: 1 }), { a: beOdd() })
  })

  it('is not asked once a literal part differs, unless for the message', () => {
    const check = mock.fn(() => false)
    const pattern = match({ a: satisfy('be good', check), b: 1 })
    expect({ a: 1, b: 2 }).not.to(pattern)
    expect(check).not.toHaveBeenCalled()
    fails({ a: 1, b: 2 }, pattern, [
      'expected the value to match the pattern, but:',
      '',
      '  .a   expected to be good, received 1',
      '  .b   expected 1, received 2',
    ])
    expect(check).toHaveBeenCalledTimes(1)
  })

  it('throws on an error that the verdict meets, and reports one that only the message does', () => {
    const broken = satisfy('be good', () => {
      throw new Error('broken')
    })
    expect(() => expect([1]).not.to(match([broken]))).toThrow('broken')
    fails([1, 2], match([beEven(), broken]), [
      'expected the value to match the pattern, but:',
      '',
      '  [0]   expected to be even, received 1',
      '  [1]   threw Error("broken")',
    ])
  })

  it('may be async, and is then awaited in turn', async () => {
    const one = satisfy('be one', async (n) => n === 1)
    await expect({ a: [1], b: 1 }).to(match({ a: [one], b: one }))
    await fails({ a: [1], b: 2, c: 2 }, match({ a: [one], b: one, c: beOdd() }), [
      'expected the value to match the pattern, but:',
      '',
      '  .b   expected to be one, received 2',
      '  .c   expected to be odd, received 2',
    ])
    refuses(
      () => expect([1]).to(match([{ asymmetricMatch: async () => false }])),
      'A matcher returned a promise from asymmetricMatch, where it cannot be awaited. Await the values first, or write await expect(value).to(matcher).',
    )
  })

  it('is refused when unfinished, wherever it is and whether or not it is reached', () => {
    const open = beWithin(1)
    for (const pattern of [
      [open],
      { a: { open } },
      new Set([open]),
      new Map([[open, 1]]),
      new Map([[1, open]]),
      nest(9, open),
      { [Symbol()]: open },
    ]) {
      expect(refusalOf(() => expect([]).to(all(pattern)))).toContain('beWithin(1) is unfinished.')
    }
    refuses(
      () => expect(new Point(1)).not.to(match(new Point(open))),
      'beWithin(1) is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x).',
    )
  })

  it('may be on the side of the subject, as in toEqual', () => {
    fits(expect.any(Number), 1)
    misses(expect.any(Number), 'a')
  })
})

describe('a RegExp as a pattern', () => {
  it('matches a string that it finds, or an equal RegExp', () => {
    fits('abc', /b/)
    fits(/b/i, /b/i)
    misses('abc', /x/)
    misses(/b/, /b/i)
    misses(1, /1/)
    misses(['b'], /b/)
  })

  it.each([[/b/g], [/b/y], [/B/giy]])('%s neither reads nor moves its lastIndex', (regexp) => {
    regexp.lastIndex = 2
    matches(['ab', 'ab'], all(regexp))
    matches('ab', match(regexp).and(include(regexp)).and(endWith(regexp)).and(include(regexp).once()))
    expect(regexp.lastIndex).toBe(2)
  })
})

describe('a class as a pattern', () => {
  it('matches its instances, primitives included, or itself', () => {
    fits(new Point(1), Point)
    fits(Point, Point)
    fits(new RangeError(), Error)
    fits(1, Number)
    misses({ x: 1 }, Point)
    misses(null, Object)
    fails([{ x: 1 }], match([Point]), [
      'expected the value to match the pattern, but:',
      '',
      '  [0]   expected an instance of Point, received { x: 1 }',
    ])
  })

  it('is not another class of the same name', () => {
    fails([new Point(1)], match([class Point {}]), [
      'expected the value to match the pattern, but:',
      '',
      '  [0]   expected an instance of Point, received Point { x: 1 } (a different class that is also named Point)',
    ])
  })

  it('is never called as a predicate', () => {
    const isOne = mock.fn(() => true)
    misses(1, isOne)
    fits(isOne, isOne)
    expect(isOne).not.toHaveBeenCalled()
    fails([1], match([() => true]), [
      'expected [1] to match [[Function anonymous]]',
      '',
      '  [0]   expected [Function anonymous], received 1 (a function is never called as a predicate: write satisfy(…))',
    ])
  })
})

describe('an array or a plain object as a pattern', () => {
  it('matches the same shape, part by part', () => {
    fits({ a: [1, { b: 'x' }] }, { a: [Number, { b: /x/ }] })
    fits(new Point(1), { x: Number })
    fits(Object.assign(Object.create(null), { x: 1 }), { x: Number })
    misses({ 0: 1, length: 1 }, [Number])
    misses([1], { 0: Number })
    misses(new Map(), {})
    misses(new Date(), {})
    misses(new Error(), {})
  })

  it('reports what differs, what is absent and what is more', () => {
    fails({ a: 1, b: 2, d: 4 }, match({ b: 3, a: 1, c: 3 }), [
      'expected { a: 1, b: 2, d: 4 } to match { b: 3, a: 1, c: 3 }',
      '',
      '  .b   expected 3, received 2',
      '  .c   is missing; expected 3',
      '  .d   is not expected; received 4',
    ])
    fails([1, 2, 3], match([1]), ['expected [1, 2, 3] to match [1]', '', '  [1]   inserted 2', '  [2]   inserted 3'])
    fails([1], match([2, 3, beOdd()]), [
      'expected the value to match the pattern, but:',
      '',
      '  [0]   removed 2',
      '  [1]   removed 3',
    ])
    fails({ 'a b': { 0: 1 }, [Symbol.for('key')]: 1 }, match({ 'a b': { 0: 2 }, [Symbol.for('key')]: 2 }), [
      'expected { "a b": { "0": 1 }, [Symbol(key)]: 1 } to match { "a b": { "0": 2 }, [Symbol(key)]: 2 }',
      '',
      '  ["a b"][0]      expected 2, received 1',
      '  [Symbol(key)]   expected 2, received 1',
    ])
    fails(upTo(12), match(upTo(12).map((n) => n + 20)), [
      'expected the value to match the pattern, but:',
      '',
      ...upTo(5).map((n) => `  [${n}]   expected ${n + 20}, received ${n}`),
      '        and the like at [5]–[11] (12 in all)',
    ])
  })

  it('takes an undefined field for an absent one, and ignores what is not enumerable', () => {
    fits({ a: undefined }, {})
    fits({}, { a: undefined })
    fits({ a: undefined, c: 1 }, { b: undefined, c: 1 })
    misses({ a: 1 }, { a: undefined })
    misses({ a: 1 }, { b: undefined })
    misses({ a: null }, {})
    fits(Object.defineProperties({}, { a: { value: 1 }, [Symbol()]: { value: 1 } }), {})
    misses(Object.defineProperty({}, 'a', { value: 1 }), { a: 1 })
  })

  it('leaves it to the runner whether undefined under a symbol is as good as absent', () => {
    const marked = { [Symbol('key')]: undefined }
    for (const [value, pattern] of [
      [marked, {}],
      [{}, marked],
    ]) {
      expect(verdictOf(() => expect(value).to(match(pattern)))).toBe(verdictOf(() => expect(value).toEqual(pattern)))
    }
  })

  it('takes a hole for undefined', () => {
    fits([, 1], [undefined, Number])
    fits([undefined, 1], [, Number])
    fails([, 1], match([0, 1]), ['expected [<empty>, 1] to match [0, 1]', '', '  [0]   is missing; expected 0'])
    fails([, 1], match([, 1, 2]), [
      'expected [<empty>, 1] to match [<empty>, 1, 2]',
      '',
      '  [2]   is missing; expected 2',
    ])
  })

  it('compares the fields of an instance as values, but for matchers', () => {
    fits(new Point(1), new Point(beOdd()))
    misses(new Point('a'), new Point(/a/))
    misses(new Point([1]), new Point([Number]))
  })

  it('follows cycles', () => {
    const ring = (value) => {
      const node = { value }
      return Object.assign(node, { next: node })
    }
    fits(ring(1), ring(Number))
    misses({ value: 1, next: ring(2) }, ring(1))
    fails(ring(1), match(ring(2)), [
      'expected { value: 1, next: [Circular] } to match { value: 2, next: [Circular] }',
      '',
      '  .value   expected 2, received 1',
    ])
  })

  it('compares a part that is shared many times over without walking every path to it', () => {
    const lattice = (leaf) => upTo(40).reduce((inner) => [inner, inner], leaf)
    fits(lattice(1), lattice(1))
    expect([lattice(1), lattice(1)]).not.to(match([lattice(1), lattice(2)]))
  })

  it('goes a thousand levels down, and refuses to go further', () => {
    expect(nest(1000, 1)).to(match(nest(1000, Number)))
    refuses(
      () => expect(nest(1001, 1)).not.to(match(nest(1001, 2))),
      'This value is over the limit of 1,000 levels of nesting. Compare a shallower part of it.',
    )
  })
})

describe('a Set or a Map as a pattern', () => {
  it('is compared in any order, at any depth', () => {
    fits({ a: [new Set([1, { b: 2 }])] }, { a: [new Set([{ b: 2 }, 1])] })
    misses({ a: [new Set([1])] }, { a: [new Set([2])] })
    misses({ a: new Map([[1, new Set([1])]]) }, { a: new Map([[1, new Set([2])]]) })
    misses([1], new Set([1]))
    misses(new Map([[1, 1]]), new Set([[1, Number]]))
  })

  it('pairs the patterns in a Set one-to-one', () => {
    fits(new Set([1, 2]), new Set([Number, beOdd()]))
    fits(new Set(['a']), new Set([/a/]))
    fits(new Set([{ [Symbol.for('key')]: 'a' }]), new Set([{ [Symbol.for('key')]: /a/ }]))
    misses(new Set([1, 2]), new Set([Number]))
    misses(new Set([1, 'a']), new Set([Number, beOdd()]))
    fails({ tags: new Set([1, 2]) }, match({ tags: new Set([1, 3]) }), [
      'expected { tags: Set { 1, 2 } } to match { tags: Set { 1, 3 } }',
      '',
      '  .tags   missing 3',
      '  .tags   extra 2',
    ])
    fails({ tags: new Set([1, 2]) }, match({ tags: new Set([1, String]) }), [
      'expected the value to match the pattern, but:',
      '',
      '  .tags   missing String',
      '  .tags   extra 2',
    ])
    fails(new Set(['a']), eq(new Set([/a/])), [
      'expected the value to equal the given value, but:',
      '',
      '  missing   /a/',
      '  extra     "a"',
    ])
  })

  it('compares a Map key by key', () => {
    fits(new Map([['a', 1]]), new Map([['a', Number]]))
    misses(
      new Map([
        ['a', 1],
        ['b', 1],
      ]),
      new Map([['a', Number]]),
    )
    fails(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
      match(
        new Map([
          ['a', 2],
          ['c', 3],
        ]),
      ),
      [
        'expected Map { "a" => 1, "b" => 2 } to match Map { "a" => 2, "c" => 3 }',
        '',
        '  .get("a")   expected 2, received 1',
        '  .get("c")   is missing; expected 3',
        '  .get("b")   is not expected; received 2',
      ],
    )
  })

  it('takes patterns for the keys of a Map', () => {
    fits(
      new Map([
        ['ab', 1],
        ['c', 2],
      ]),
      new Map([
        ['c', 2],
        [/a/, 1],
      ]),
    )
    fits(new Map([['a', 1]]), new Map([[String, 1]]))
    misses(new Map([['ab', 1]]), new Map([[/a/, 2]]))
    fails(new Map([[{ id: 1 }, 1]]), match(new Map([[{ id: 1 }, 2]])), [
      'expected Map { { id: 1 } => 1 } to match Map { { id: 1 } => 2 }',
      '',
      '  [0][1]   expected 2, received 1     in [{ id: 1 }, 1]',
    ])
  })
})

describe('an iterator as a pattern', () => {
  const over = (...items) => items.values()

  it('matches one of its class that gives equal items', () => {
    expect([over(1, 2)]).to(match([over(1, beEven())]))
    for (const other of [over(1), over(1, 2, 3), over(1, 3), new Set([1, 2]).values(), [1, 2]]) {
      expect([other]).not.to(match([over(1, 2)]))
    }
    expect([over('a')]).not.to(match([over(/a/)]))
    expect([Object.assign(over(1), { page: 1 })]).not.to(match([Object.assign(over(1), { page: 2 })]))
  })

  it('is not used up by the first item that it is tried on', () => {
    expect([over(2), over(1)]).to(include(over(1)))
  })

  it('pulls one item more than it has from an endless subject', () => {
    let pulled = 0
    class UpTo {
      #n = 0
      #last
      constructor(last) {
        this.#last = last
      }
      next() {
        if (this.#last === Infinity) pulled++
        return { done: this.#n > this.#last, value: this.#n++ }
      }
      [Symbol.iterator]() {
        return this
      }
    }
    expect([new UpTo(Infinity)]).not.to(match([new UpTo(1)]))
    expect(pulled).toBe(3)
  })

  it('may be a generator, which is compared by what it yields', () => {
    expect([oneShot(1, 2)]).to(match([oneShot(1, beEven())]))
    for (const other of [oneShot(1), oneShot(1, 2, undefined), oneShot(1, 3), [1, 2].values()]) {
      expect([other]).not.to(match([oneShot(1, 2)]))
    }
    expect([oneShot(2), oneShot(1)]).to(include(oneShot(1)))
    expect(oneShot(1, 2)).to(match(oneShot(1, 2)).and(match(oneShot(1, 2))))
    fails(oneShot(1, 3), match(oneShot(1, 2)), [
      'expected [Generator] to match [Generator]',
      '',
      '  [1]   expected 2, received 3',
    ])
  })
})

describe('any other pattern', () => {
  it('matches an equal value', () => {
    for (const make of [
      () => NaN,
      () => -0,
      () => -Infinity,
      () => 2n ** 64n,
      () => new Date(1),
      () => new Error('a'),
      () => Uint8Array.of(1),
      () => new URL('https://example.com'),
    ])
      fits(make(), make())
  })

  it('matches nothing else', () => {
    misses(0, -0)
    misses(Infinity, -Infinity)
    misses(2n ** 53n, 2n ** 53n + 1n)
    misses(1, 1n)
    misses(null, undefined)
    misses(Symbol('a'), Symbol('a'))
    misses(new Date(1), new Date(2))
    misses(new Date(NaN), new Date(0))
    misses(new Error('a'), new Error('b'))
    misses(Uint8Array.of(1), Uint8Array.of(2))
  })

  it('leaves it to the runner whether invalid Dates are equal', () => {
    const [value, pattern] = [new Date(NaN), new Date(NaN)]
    expect(verdictOf(() => expect([value]).to(match([pattern])))).toBe(verdictOf(() => expect(value).toEqual(pattern)))
  })

  it.each([
    ['different URLs', new URL('https://example.com/a'), new URL('https://example.com/b')],
    ['an array and one with a property', Object.assign([1], { page: 2 }), [1]],
  ])('tells %s apart, though some runners do not', (_, value, pattern) => {
    differs([value], match([pattern]))
  })
})
