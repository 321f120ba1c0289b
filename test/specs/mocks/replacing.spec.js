import { afterAll, afterEach, beforeEach, describe, expect, it, mock } from '#runner'
import { respondTo } from 'expect-rspec'
import { allow, double, haveReceived, receive } from 'expect-rspec/mocks'
import { failuresOf, messagesOf, swallow } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

const greet = receive('greet')
const real = () => 'real'

class Greeter {
  greet() {
    return 'real'
  }
}

describe.each([
  ['an own method', { greet: real }],
  ['an inherited method', new Greeter()],
  ['a static method', Object.assign(class {}, { greet: real })],
  ['a method of a sealed object', Object.seal({ greet: real })],
  ['a method inherited from a frozen prototype', Object.create(Object.freeze({ greet: real }))],
  ['a read-only method', Object.defineProperty({}, 'greet', { value: real, configurable: true })],
  [
    'a getter that gives a function',
    Object.defineProperty({}, 'greet', { get: () => real, configurable: true, enumerable: true }),
  ],
  ['a method of a double', double('Greeter', { greet: real })],
])('%s', (_, object) => {
  const before = Object.getOwnPropertyDescriptors(object)
  const keys = Object.keys(object)
  let kept

  it.each([1, 2])('is stubbed for one test (%i)', (answer) => {
    expect(object.greet()).toBe('real')
    allow(object).to(greet.andReturn(answer))
    allow(object).to(greet.with('again').andCallOriginal())
    kept = object.greet
    expect([object.greet(), object.greet('again')]).toEqual([answer, 'real'])
    expect(Object.keys(object)).toEqual(keys)
  })

  afterEach(() => expect(object.greet).toBe(kept))

  afterAll(() => {
    expect(Object.getOwnPropertyDescriptor(object, 'greet')).toEqual(before.greet)
    expect(kept()).toBe('real')
  })
})

describe('what cannot be stubbed', () => {
  it.each([
    ['a missing method', {}, '{} has no method "greet". Check the name'],
    ['an instance method on its class', Greeter, 'use one of them, or Greeter.prototype'],
    [
      'a property',
      { greet: 'hi' },
      'is not a method of { greet: "hi" }: its value is "hi". Write stubProperty(…, "greet", value).',
    ],
    ['a frozen object', Object.freeze({ greet: real }), 'the object is frozen'],
    [
      'an inherited method of a closed object',
      Object.preventExtensions(Object.assign(new Greeter(), { id: 1 })),
      'does not let it be replaced. Stub it on Greeter.prototype, or pass in a double.',
    ],
    [
      'a Proxy that throws at it',
      new Proxy({ greet: real }, { defineProperty: () => JSON.parse('{') }),
      'does not let it be replaced. Pass in a double or a copy instead.',
    ],
    [
      'a Proxy that takes it, but gives its own',
      new Proxy(new Greeter(), { get: (target, key) => (key === 'greet' ? real : target[key]) }),
      'does not let it be replaced',
    ],
    [
      'an inherited method of a closed record',
      Object.preventExtensions(Object.assign(Object.create({ greet: real }), { id: 1 })),
      'Pass in a double or a copy',
    ],
    ['a module', Object.freeze({ greet: real, [Symbol.toStringTag]: 'Module' }), 'ES module are read-only'],
    [
      'a Proxy that ignores it',
      new Proxy({}, { get: (_, key) => (key === 'greet' ? real : undefined) }),
      'does not let it be replaced',
    ],
  ])('is refused: %s', (_, object, advice) => {
    const keys = Reflect.ownKeys(object)
    expect(refusalOf(() => allow(object).to(greet))).toContain(advice)
    expect(refusalOf(() => expect(object).not.to(greet))).toContain(advice)
    expect(Reflect.ownKeys(object)).toEqual(keys)
  })
})

describe('a stub', () => {
  it('leaves other instances alone', () => {
    allow(new Greeter()).to(greet)
    expect(new Greeter().greet()).toBe('real')
  })

  it('may stand over one on the prototype', () => {
    const one = new Greeter()
    allow(Greeter.prototype).to(greet.andReturn('all'))
    allow(one).to(greet.andReturn('one'))
    expect([one.greet(), new Greeter().greet()]).toEqual(['one', 'all'])
  })

  it('may be of a method that printing or matching calls', () => {
    const day = new Date(0)
    allow(day).to(receive('toISOString').with(1))
    expect(failureOf(() => day.toISOString())).toContain('1970-01-01T00:00:00.000Z received toISOString()')
    expect(day).to(haveReceived('toISOString').once())
  })

  it('of a class keeps its statics and its instances', () => {
    const module = { Greeter: Object.assign(class extends Greeter {}, { language: 'en' }) }
    allow(module).to(receive('Greeter').andCallOriginal())
    expect(module.Greeter.language).toBe('en')
    expect(new module.Greeter()).toBeInstanceOf(module.Greeter)
  })

  it('of a fake timer lets the real one come back', () => {
    const before = setTimeout
    mock.useFakeTimers()
    allow(globalThis).to(receive('setTimeout'))
    mock.useRealTimers()
    expect(setTimeout).toBe(before)
  })

  it('is named for its method', () => {
    const greeter = { greet: real }
    allow(greeter).to(greet)
    expect([greeter.greet.name, 'mock' in greeter.greet, 'other' in greeter.greet]).toEqual(['greet', true, false])
  })

  it('leaves in place what was assigned over it, and is set afresh on that', () => {
    const [greeter, other] = [{ greet: real }, () => 'other']
    const failures = failuresOf(() => {
      allow(greeter).to(greet)
      greeter.greet = other
      allow(greeter).to(greet.andCallOriginal())
      expect(greeter.greet()).toBe('other')
    })
    expect([failures, greeter.greet]).toEqual([[], other])
  })

  it('is refused to another test that is running, once, whether or not that catches it', () => {
    const greeter = new Greeter()
    expect(greeter).not.to(greet)
    const intrusions = [
      () => allow(greeter).to(greet),
      () => expect(greeter).not.to(haveReceived('greet')),
      () => greeter.greet(),
      () => [1, 2].forEach(() => swallow(greeter.greet)),
    ]
    for (const intrude of intrusions) {
      expect(messagesOf(intrude)).toEqual([
        '"greet" of Greeter {} is stubbed by another test that is running at the same time. ' +
          'Give each concurrent test an object of its own, or remove .concurrent.',
      ])
    }
  })

  it('keeps the number of parameters', () => {
    const maths = { add: (one, other) => one + other }
    allow(maths).to(receive('add'))
    expect(maths).to(respondTo('add').withArguments(2))
  })
})

describe("the runner's spies", () => {
  const greeter = { greet: real }
  beforeEach(() => expect(greeter.greet).toBe(real))
  afterAll(() => expect(greeter.greet).toBe(real))

  needing('call matchers on a stub')('see the calls of a stub', () => {
    allow(greeter).to(greet.andReturn('stub'))
    greeter.greet('a')
    expect(mock.isMockFunction(greeter.greet)).toBe(true)
    expect(greeter.greet).toHaveBeenCalledWith('a')
    expect(greeter.greet).toHaveReturnedWith('stub')
    expect(failureOf(() => expect(greeter.greet).toHaveBeenCalledTimes(2))).toContain('greet')
  })

  it.each(['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'])(
    '%s neither ends a stub nor hides its calls',
    (reset) => {
      expect(greeter).to(greet.twice().andReturn('stub'))
      greeter.greet()
      mock[reset]()
      expect(greeter.greet()).toBe('stub')
      expect(greeter).to(haveReceived('greet').twice())
    },
  )

  needing('spyOn over a stub', describe)('made after a stub', () => {
    afterEach(() => void mock.restoreAllMocks())

    it('answer, while the expectation still counts', () => {
      expect(greeter).to(greet.thrice().andReturn('stub'))
      const spy = mock.spyOn(greeter, 'greet').mockReturnValueOnce('once')
      expect([greeter.greet(), greeter.greet()]).toEqual(['once', 'stub'])
      spy.mockReturnValue('spy')
      expect(greeter.greet()).toBe('spy')
      expect(spy).toHaveBeenCalledTimes(3)
    })

    it('give way to a later stub', () => {
      allow(greeter).to(greet)
      mock.spyOn(greeter, 'greet').mockReturnValue('spy')
      allow(greeter).to(greet.andReturn('later'))
      expect(greeter.greet()).toBe('later')
    })
  })

  describe('made before a stub', () => {
    let spy
    beforeEach(() => void (spy = mock.spyOn(greeter, 'greet')))
    afterEach(() => void spy.mockRestore())

    it('go on recording, each call once', () => {
      greeter.greet('before')
      allow(greeter).to(greet.andReturn('stub'))
      allow(greeter).to(greet.with('original').andCallOriginal())
      allow(greeter).to(greet.with('raise').andRaise('down'))
      expect([greeter.greet('after'), greeter.greet('original')]).toEqual(['stub', 'real'])
      expect(() => greeter.greet('raise')).toThrow('down')
      expect(spy.mock.calls).toEqual([['before'], ['after'], ['original'], ['raise']])
      expect(greeter).to(haveReceived('greet').exactly(4))
      expect(spy()).toBe('real')
    })

    it('take the stub with them when restored', () => {
      allow(greeter).to(greet.andReturn('stub'))
      spy.mockRestore()
      expect(greeter.greet()).toBe('real')
      expect(refusalOf(() => expect(greeter).not.to(haveReceived('greet')))).toContain('is not stubbed')
    })
  })

  describe('that outlast a test', () => {
    const mailer = { greet: mock.fn(() => 'fake') }
    const { greet: fake } = mailer
    it.each([1, 2])('are put back (%i)', () => {
      expect(mailer.greet).toBe(fake)
      allow(mailer).to(greet.andReturn('stub'))
      expect(mailer.greet()).toBe('stub')
    })
  })
})
