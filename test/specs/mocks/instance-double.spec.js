import { describe, expect, it } from '#runner'
import { beAnInstanceOf, eq, respondTo } from 'expect-rspec'
import { allow, haveReceived, instanceDouble, receive, stubProperty } from 'expect-rspec/mocks'
import { failureOf, refusalOf } from '../support/outcomes.js'

const real = () => {
  throw new Error("The class's code ran.")
}

class Service {
  onClose = () => real()
  close() {
    real()
  }
  get isOpen() {
    return real()
  }
}

class Mailer extends Service {
  static create() {}
  constructor(onSent) {
    super()
    const local = real()
    this.onSent = onSent
    this.isSame = this.compared === local
  }
  send() {
    real()
  }
  $flush() {
    real()
  }
  then() {
    real()
  }
  toJSON() {
    real()
  }
  *[Symbol.iterator]() {
    real()
  }
  get size() {
    return real()
  }
}

describe('instanceDouble', () => {
  it('is an instance of the class, with its methods and the given properties', () => {
    const mailer = instanceDouble(Mailer, { from: 'shop', isOpen: true, close: () => 'closed' })
    expect(mailer).toBeInstanceOf(Service)
    expect(mailer).to(beAnInstanceOf(Mailer).and(respondTo('send', 'close')))
    expect([mailer.from, mailer.isOpen, mailer.close(), mailer.other]).toEqual(['shop', true, 'closed', undefined])
    expect(mailer).to(haveReceived('close'))
  })

  it.each(['send', 'close', '$flush', 'then', 'onClose', 'onSent', 'hasOwnProperty', Symbol.iterator])(
    'takes a stub of a method, inherited or held in a field (%#)',
    (name) => {
      const mailer = instanceDouble(Mailer)
      expect(mailer).to(receive(name).andReturn(1))
      expect(mailer[name]()).toBe(1)
    },
  )

  it('finds the fields of a class that was compiled', () => {
    const Compiled = new Function('define', 'return function Compiled() { define(this, "onOpen", () => {}) }')()
    expect(instanceDouble(Compiled, { onOpen: () => 1 }).onOpen()).toBe(1)
  })

  it('throws for a method that is not stubbed, and has no value that it was not given', () => {
    const mailer = instanceDouble(Mailer)
    expect(failureOf(() => mailer.send(1))).toBe(
      'InstanceDouble "Mailer" received send(1), which it does not expect. Write allow(…).to(receive("send")).',
    )
    expect([mailer.isOpen, mailer.onClose]).toEqual([undefined, undefined])
    expect(refusalOf(() => expect(mailer).not.to(haveReceived('send')))).toContain('is not stubbed')
  })

  it('takes a value for a getter later, too', () => {
    const [one, other] = [instanceDouble(Mailer), instanceDouble(Mailer)]
    stubProperty(one, 'isOpen', 1)
    other.isOpen = 0
    other.isOpen = 2
    expect([one.isOpen, other.isOpen, Object.keys(other)]).toEqual([1, 2, ['isOpen']])
  })

  it('can be awaited, printed and compared, whatever the class has', async () => {
    const mailer = instanceDouble(Mailer, { from: 'shop' })
    expect(await mailer).toBe(mailer)
    expect([JSON.stringify(mailer), `${mailer}`, mailer.size]).toEqual([
      '{"from":"shop"}',
      'InstanceDouble "Mailer"',
      undefined,
    ])
    expect(failureOf(() => expect([mailer]).to(eq([1])))).toContain('InstanceDouble "Mailer"')
    expect(failureOf(() => expect({ mailer }).toEqual({ mailer: 1 }))).toContain('mailer')
  })

  it.each([Mailer, Map, Date, URL, RangeError])('equals itself alone (%#)', (type) => {
    const one = instanceDouble(type)
    expect([one]).toEqual([one])
    expect(one).not.toEqual(instanceDouble(type))
    expect(one).not.to(eq(instanceDouble(type)))
  })

  it.each(['sned', 'local', 'compared'])('refuses a method that the class lacks: %s', (name) => {
    const advice = `Instances of Mailer have no method "${name}".`
    expect(refusalOf(() => allow(instanceDouble(Mailer)).to(receive(name)))).toContain(advice)
    expect(refusalOf(() => expect(instanceDouble(Mailer)).not.to(receive(name)))).toContain(advice)
    expect(refusalOf(() => expect(instanceDouble(Mailer)).not.to(haveReceived(name)))).toContain(advice)
    expect(refusalOf(() => instanceDouble(Mailer, { [name]() {} }))).toContain(advice)
  })

  it('takes such a method once it has been assigned', () => {
    const mailer = instanceDouble(Mailer)
    expect(refusalOf(() => allow(mailer).to(receive('mixedIn')))).toContain('assign a function to the double first')
    mailer.mixedIn = () => 1
    allow(mailer).to(receive('mixedIn').andCallOriginal())
    expect(mailer.mixedIn()).toBe(1)
  })

  it.each([
    [
      'a static method',
      () => allow(instanceDouble(Mailer)).to(receive('create')),
      'It is static: write allow(Mailer).',
    ],
    ['the original', () => allow(instanceDouble(Mailer)).to(receive('send').andCallOriginal()), 'has no original'],
    [
      'a name for a class',
      () => instanceDouble('Mailer'),
      'needs a class, but got "Mailer". Write instanceDouble(Mailer',
    ],
    ['a name for properties', () => instanceDouble(Mailer, 'shop'), 'takes its properties as an object'],
    ['more arguments', () => instanceDouble(Mailer, {}, {}), 'too many arguments'],
  ])('refuses %s', (_, misuse, advice) => expect(refusalOf(misuse)).toContain(advice))
})
