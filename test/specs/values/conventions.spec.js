// Classes of no known package, which are read by the methods that they have.
import { describe, expect, it } from '#runner'
import { beEmpty, beGreaterThan, beWithin, change, eq, haveKey, include, matchArray } from 'expect-rspec'
import { differs, matches, verdictsOf } from '../support/checks.js'
import { failureOf } from '../support/outcomes.js'

const BOTH_WAYS = ['fail', 'fail']

class Settings {
  #entries
  constructor(entries) {
    this.#entries = new Map(Object.entries(entries))
  }
  has(key) {
    return this.#entries.has(key)
  }
  get(key) {
    return this.#entries.get(key)
  }
}

class Registry extends Settings {
  *[Symbol.iterator]() {
    yield ['name', this.get('name')]
  }
}

describe('get with has', () => {
  it('makes a map of what yields its own entries', () => {
    matches(new Registry({ name: 'Ann' }), include({ name: 'Ann' }, 'name'))
    differs(new Registry({ name: 'Ann' }), eq(new Registry({ name: 'Bo' })))
    expect(failureOf(() => expect([new Registry({ name: 'Ann' })]).to(beEmpty()))).toContain(
      'Registry { "name" => "Ann" }',
    )
  })

  it('leaves a list a list, though its items are pairs', () => {
    const points = Object.assign(new Registry({}), { [Symbol.iterator]: () => [[1, 2]].values() })
    matches(points, include([1, 2]))
  })

  it('finds a key of what cannot be iterated', () => {
    const settings = Object.assign(new Settings({ theme: 'dark' }), { id: 1 })
    matches(settings, include({ theme: 'dark' }))
    differs(settings, haveKey('language'))
  })
})

describe('toJSON', () => {
  class Row {
    #columns
    constructor(columns) {
      this.#columns = columns
    }
    toJSON() {
      return { ...this.#columns }
    }
  }

  it('tells the columns of a row', () => {
    matches(new Row({ name: 'Ann' }), include({ name: 'Ann' }))
    matches(new Row({ name: 'Ann' }), eq(new Row({ name: 'Ann' })))
    differs(new Row({ name: 'Ann' }), eq(new Row({ name: 'Bo' })))
    const rows = () => [1, 2, 3].map((id) => new Row({ id }))
    matches(rows(), matchArray(rows().reverse()))
  })
})

it("finds what an error's class holds for it", () => {
  matches(new RangeError('far'), include({ name: 'RangeError', message: 'far' }))
})

it('asks equals about state that nothing shows', () => {
  class Token {
    #text
    constructor(text) {
      this.#text = text
    }
    equals(other) {
      return this.#text === other.#text
    }
  }
  const labelled = (text) => Object.assign(new Token(text), { label: 'same' })
  for (const make of [(text) => new Token(text), labelled]) {
    matches(make('a'), eq(make('a')))
    differs(make('a'), eq(make('b')))
  }
})

describe('order', () => {
  class Version {
    constructor(number) {
      this.number = number
    }
    static compare(one, other) {
      return one.number - other.number
    }
  }

  class Celsius {
    constructor(degrees) {
      this.degrees = degrees
    }
    valueOf() {
      return this.degrees
    }
  }

  class Seconds {
    valueOf = () => 1
  }

  class Stamp {
    constructor(time) {
      this.time = time
    }
    toDate() {
      return new Date(this.time)
    }
  }

  it('goes by a static compare, within one class', () => {
    matches(new Version(2), beGreaterThan(new Version(1)))
    differs(new Version(1), beGreaterThan(new Version(2)))
    expect(verdictsOf(new Celsius(5), beGreaterThan(new Version(1)))).toEqual(BOTH_WAYS)
  })

  it('goes by valueOf, but not from one unit to another', () => {
    matches(new Celsius(5), beGreaterThan(4).and(beWithin(1).of(new Celsius(6))))
    expect(verdictsOf(new Celsius(5), beGreaterThan(new Seconds()))).toEqual(BOTH_WAYS)
  })

  it('goes by toDate, unless that needs a time zone', () => {
    matches(new Stamp(5), beGreaterThan(new Date(4)))
    const day = Object.assign(new Stamp(5), { toDate: (zone) => new Date(zone ?? 5) })
    expect(verdictsOf(day, beGreaterThan(new Date(4)))).toEqual(BOTH_WAYS)
  })
})

describe('the difference of two decimals', () => {
  class Fixed {
    constructor(text) {
      this.text = text
    }
    plus() {}
    toString() {
      return this.text
    }
  }

  it.each([
    ['0.1', '0.35', '0.25'],
    ['0.35', '0.1', '-0.25'],
    ['1.005', '1.001', '-0.004'],
    ['1e2', '3e2', '200'],
    ['0.5', '2.5', '2'],
  ])('from %s to %s is shown as %s', (before, after, difference) => {
    let value = new Fixed(before)
    const block = () => (value = new Fixed(after))
    expect(failureOf(() => expect(block).to(change(() => value).by(9)))).toContain(`changed by ${difference},`)
  })

  it('is as far one way as the other', () => {
    for (const text of ['0.9', '1.1']) {
      matches(new Fixed(text), beWithin(0.1).of(1))
      differs(new Fixed(text), beWithin(0.09).of(1))
    }
  })
})

describe('long runs of bytes', () => {
  const bytes = (offset) => new Uint8Array(new ArrayBuffer(5003), offset, 4999).fill(7)

  it.each([0, 1, 4])('differ at any place, from the offset %i', (offset) => {
    matches(bytes(offset), eq(bytes(0)))
    for (const index of [0, 2047, 4998]) {
      const message = failureOf(() => expect(bytes(offset).fill(8, index, index + 1)).to(eq(bytes(0))))
      expect(message).toContain(`[${index}]   expected 7, received 8`)
    }
  })

  it('differ in length', () => {
    expect(failureOf(() => expect(bytes(0).subarray(1)).to(eq(bytes(0))))).toMatch(
      /\.length +expected 4999, received 4998/,
    )
  })
})
