import { describe, expect, it, mock } from '#runner'
import { allow, double, receive, stubProperty } from 'expect-rspec/mocks'
import { failuresOf, messagesOf } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { refusalOf } from '../support/outcomes.js'

const inATest = (body) => expect(failuresOf(body)).toEqual([])

class Clock {
  get zone() {
    return 'real'
  }
}

describe('stubProperty', () => {
  it.each([
    ['a property', { zone: 'real' }, ['zone']],
    ['a hidden one', Object.defineProperty({}, 'zone', { value: 'real', configurable: true }), []],
    ['one of a sealed object', Object.seal({ zone: 'real' }), ['zone']],
    ['a getter', Object.defineProperty({}, 'zone', { get: () => 'real', configurable: true }), []],
    ['an inherited getter', new Clock(), []],
    ['a property that is absent', {}, ['zone']],
    ['a property of a double', double({ zone: 'real' }), ['zone']],
  ])('sets %s until the test ends, whatever is assigned to it', (_, object, keys) => {
    const before = Object.getOwnPropertyDescriptors(object)
    inATest(() => {
      stubProperty(object, 'zone', NaN)
      expect([object.zone, Object.keys(object)]).toEqual([NaN, keys])
      stubProperty(object, 'zone', 'again')
      object.zone += '!'
      expect(object.zone).toBe('again!')
    })
    expect(Object.getOwnPropertyDescriptors(object)).toEqual(before)
  })

  it('is undone beside a stub of the same key, in either order', () => {
    const now = () => 'real'
    const clock = { now }
    inATest(() => {
      allow(clock).to(receive('now'))
      stubProperty(clock, 'now', () => 'property')
      allow(clock).to(receive('now').andCallOriginal())
      expect(clock.now()).toBe('property')
    })
    expect(clock.now).toBe(now)
  })

  describe('over a method whose calls are counted', () => {
    const hidden =
      'The calls of "now" of Double "Clock" are being counted, and stubProperty() would hide them. ' +
      'Call stubProperty() first, or write allow(…).to(receive("now").andInvoke(fn)).'

    it.each([
      ['a ban', (clock) => expect(clock).not.to(receive('now'))],
      ['a limit', (clock) => allow(clock).to(receive('now').atMost(1))],
    ])('refuses a function under %s', (_, count) => {
      const clock = double('Clock')
      count(clock)
      expect(refusalOf(() => stubProperty(clock, 'now', mock.fn()))).toBe(hidden)
    })

    it('takes a value that cannot be called, and still refuses a function after it', () => {
      const clock = double('Clock')
      expect(clock).not.to(receive('now'))
      stubProperty(clock, 'now', undefined)
      expect(refusalOf(() => stubProperty(clock, 'now', () => 1))).toBe(hidden)
    })

    it('takes a function once an expectation has had its call', () => {
      const clock = double('Clock')
      expect(clock).to(receive('now'))
      clock.now()
      stubProperty(clock, 'now', () => 1)
      expect(clock.now()).toBe(1)
    })

    it("does not take away another test's expectation", () => {
      const clock = double('Clock')
      expect(clock).not.to(receive('now'))
      expect(messagesOf(() => stubProperty(clock, 'now', () => 1))).toEqual([
        expect.stringContaining('"now" of Double "Clock" is stubbed by another test'),
      ])
    })
  })

  needing('spies on getters')(
    "does not bring back one of the runner's spies that has been restored, and keeps one that has not",
    () => {
      const clock = Object.defineProperty({}, 'zone', { get: () => 'real', configurable: true })
      const spy = mock.spyOn(clock, 'zone', 'get').mockReturnValue('spy')
      inATest(() => stubProperty(clock, 'zone', 'stub'))
      expect(clock.zone).toBe('spy')
      inATest(() => {
        stubProperty(clock, 'zone', 'stub')
        spy.mockRestore()
      })
      expect(clock.zone).toBe('real')
    },
  )

  it("is not brought back by one of the runner's spies that is restored later", () => {
    const now = () => 'real'
    const clock = { now }
    inATest(() => {
      stubProperty(clock, 'now', () => 'stub')
      mock.spyOn(clock, 'now')
    })
    mock.restoreAllMocks()
    expect(clock.now()).toBe('real')
  })

  it('is refused to another test that is running, until this one ends', () => {
    const clock = { zone: 'real' }
    inATest(() => stubProperty(clock, 'zone', 'earlier'))
    stubProperty(clock, 'zone', 'mine')
    expect(messagesOf(() => stubProperty(clock, 'zone', 'theirs'))).toEqual([
      expect.stringContaining('by another test'),
    ])
    expect(clock.zone).toBe('mine')
  })

  it.each([
    ['a frozen object', () => stubProperty(Object.freeze({ a: 1 }), 'a', 2), '"a" of { a: 1 } cannot be stubbed'],
    ['a value that the object alters', () => stubProperty(new Uint8Array(1), 0, 300), 'does not let it be replaced'],
    ["an array's length", () => stubProperty([1, 2], 'length', 0), '"length" of [1, 2] cannot be stubbed'],
    ['a primitive', () => stubProperty(null, 'a', 1), 'needs an object, but got null. Write stubProperty(process.env'],
    ['no name', () => stubProperty({}, undefined, 1), 'needs the name of a property, but got undefined'],
    ['no value', () => stubProperty({}, 'a'), 'too few arguments'],
  ])('refuses %s', (_, misuse, advice) => expect(refusalOf(misuse)).toContain(advice))

  const outside = refusalOf(() => stubProperty({}, 'a', 1))
  it('is refused outside a test', () => {
    expect(outside).toMatch(/^stubProperty\(\) lasts for one test, but was used outside a test.* or in beforeEach/)
  })
})
