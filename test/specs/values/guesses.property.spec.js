// A guess from a class's method names or its source text never makes two values equal.
import fc from 'fast-check'
import { change, containExactly, eq } from 'expect-rspec'
import { expect, it } from '#runner'
import { holds } from '../support/arbitraries.js'
import { verdictOf } from '../support/outcomes.js'

const LOOKS_LIKE = [
  'plus mod toFixed',
  'add mod toNumber',
  'compareTo isBefore toJSON',
  'toDate compare subtract',
  'get has',
  'text',
  'isOk isErr',
  'toString',
  'valueOf',
]

const states = new WeakMap()
const stateOf = (instance) => states.get(instance)

/** Classes whose instances show their state, each in another way. */
const SHOWING = {
  'a field': class {
    set(n) {
      this.n = n
    }
  },
  'a private getter': class {
    #n
    set(n) {
      this.#n = n
    }
    get n() {
      return this.#n
    }
  },
  'a getter that may tell the time': class {
    #until
    id = 1
    set(n) {
      this.#until = n
    }
    get expiresAt() {
      return this.#until ?? Date.now()
    }
  },
  'a getter that does tell the time': class {
    #since
    id = 1
    set(n) {
      this.#since = n
    }
    get age() {
      return new Date().getTime() + Math.floor(performance.now()) - this.#since
    }
  },
  'a getter that asks a function': class {
    id = 1
    set(n) {
      states.set(this, n)
    }
    get n() {
      return stateOf(this) ?? 0
    }
  },
}

const classes = fc.tuple(fc.constantFrom(...Object.keys(SHOWING)), fc.subarray(LOOKS_LIKE))

function maker([showing, looks]) {
  class Guessed extends SHOWING[showing] {}
  for (const name of looks.flatMap((names) => names.split(' '))) Guessed.prototype[name] = () => '1'
  return (n) => {
    const instance = new Guessed()
    instance.set(n)
    return instance
  }
}

it('two instances that show different state are not equal, and two that show the same are', () => {
  holds(200, classes, (recipe) => {
    const make = maker(recipe)
    const verdicts = [1, 2].map((n) => verdictOf(() => expect(make(1)).to(eq(make(n)))))
    expect(verdicts).toEqual(['pass', 'fail'])
    expect([1, 2, 3, 4].map(make)).to(containExactly(...[4, 3, 2, 1].map(make)))
  })
})

it('a change of that state is seen, and an empty block is no change', () => {
  holds(200, classes, (recipe) => {
    const instance = maker(recipe)(1)
    expect(() => instance.set(2)).to(change(() => instance))
    expect(() => {}).not.to(change(() => instance))
  })
})

it('leaves the clocks as they were', () => {
  const clocks = () => [Date, Date.now, performance.now]
  const before = clocks()
  const make = maker(['a getter that does tell the time', []])
  expect(make(1)).to(eq(make(1)))
  expect(clocks()).toEqual(before)
})
