import { beA, beAKindOf, beAn, beAnInstanceOf, beInstanceOf, beKindOf } from 'expect-rspec'
import { describe, it, mock } from '#runner'
import { differs, fails, failsNegated, matches, refuses } from '../support/checks.js'
import { needing } from '../support/needing.js'

class Animal {}
class Dog extends Animal {}
const namesake = () => class Twin {}

describe('the type matchers', () => {
  it.each([
    ['beA', beA],
    ['beAn', beAn],
    ['beKindOf', beKindOf],
    ['beAKindOf', beAKindOf],
  ])('%s includes subclasses', (_, kind) => {
    matches(new Dog(), kind(Dog))
    matches(new Dog(), kind(Animal))
    differs(new Animal(), kind(Dog))
    differs(Dog, kind(Dog))
  })

  it.each([
    ['beInstanceOf', beInstanceOf],
    ['beAnInstanceOf', beAnInstanceOf],
  ])('%s wants that very class', (_, instance) => {
    matches(new Dog(), instance(Dog))
    differs(new Dog(), instance(Animal))
    differs(new RangeError(), instance(Error))
    differs({ constructor: Dog }, instance(Dog))
  })

  it.each([
    ['beA', beA],
    ['beInstanceOf', beInstanceOf],
  ])('%s takes a primitive for an instance of its wrapper only', (_, type) => {
    for (const [value, wrapper] of [
      [NaN, Number],
      ['', String],
      [false, Boolean],
      [1n, BigInt],
      [Symbol(), Symbol],
    ]) {
      matches(value, type(wrapper))
      differs(value, type(Object))
      differs(value, type(Dog))
    }
    for (const value of [null, undefined]) differs(value, type(Object))
    matches(Object.create(null), type(Object))
    matches(() => {}, type(Function))
    differs('1', type(Number))
    differs({}, type(Array))
  })

  it('are not misled by a name', () => {
    const [Twin, Other] = [namesake(), namesake()]
    fails(
      new Twin(),
      beA(Other),
      'expected Twin {} to be a kind of Twin, but it is of a different class that is also named Twin',
    )
    differs(new Twin(), beInstanceOf(Other))
    differs(new (class Map {})(), beA(Map))
    differs(new Map(), beA(class Map {}))
    differs(new Twin(), beA(new Proxy(Dog, {})))
  })

  it('follow Symbol.hasInstance', () => {
    class Even {
      static [Symbol.hasInstance] = (n) => n % 2 === 0
    }
    matches(2, beA(Even))
    differs(1, beA(Even))
  })

  needing('fake timers')('know Dates from before and after timers are faked', () => {
    const [RealDate, real] = [Date, new Date()]
    mock.useFakeTimers()
    try {
      for (const type of [beA, beInstanceOf]) {
        matches(real, type(Date))
        matches(new Date(), type(RealDate))
        differs({}, type(Date))
      }
    } finally {
      mock.useRealTimers()
    }
  })

  it('word their failures', () => {
    fails(1, beA(String), 'expected 1 to be a kind of String, but its class is Number')
    fails(null, beAn(Animal), 'expected null to be a kind of Animal')
    fails(new Dog(), beInstanceOf(Animal), 'expected Dog {} to be an instance of Animal, but its class is Dog')
    fails(
      new (class {})(),
      beAnInstanceOf(class {}),
      'expected {} to be an instance of an anonymous class, but its class is anonymous',
    )
    failsNegated(new Dog(), beKindOf(Animal), 'expected Dog {} not to be a kind of Animal, but its class is Dog')
    failsNegated(new Dog(), beAKindOf(Dog), 'expected Dog {} not to be a kind of Dog')
  })

  it('refuse what is not a class', () => {
    refuses(() => beA('string'), 'beA needs a class, such as beA(Date), but got "string".')
    refuses(() => beAn(undefined), 'beAn needs a class, such as beAn(Date), but got undefined.')
    refuses(
      () => beInstanceOf(() => {}),
      'beInstanceOf needs a class, such as beInstanceOf(Date), but got [Function anonymous].',
    )
  })
})
