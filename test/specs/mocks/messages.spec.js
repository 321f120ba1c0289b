import { describe, expect, it } from '#runner'
import { anything, match } from 'expect-rspec'
import { allow, double, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { fails, failsNegated } from '../support/checks.js'
import { messagesOf, swallow, withTester } from '../support/inner-test.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

class Courier {
  send() {}
}

const methods = { send() {}, open() {}, close() {} }

describe.each([
  ['Courier.prototype', Courier.prototype, 'send'],
  ['console', console, 'error'],
  ['Math', Math, 'hypot'],
  ['the object', { ...methods }, 'send'],
  ['the object', { A: 1, B: 2, C: 3, D: 4, ...methods }, 'open'],
  ['{ id: 7 }', { id: 7, ...methods }, 'send'],
  ['Courier', Object.assign(new Courier(), methods), 'send'],
])('an object that would print badly is called %s', (title, object, name) => {
  it('by haveReceived, nested too', () => {
    allow(object).to(receive(name))
    const sentence = `expected ${title} to have received "${name}", but it was never called`
    fails(object, haveReceived(name), sentence)
    expect(failureOf(() => expect([object]).to(match([haveReceived(name)])))).toContain(sentence)
    object[name](1)
    failsNegated(object, haveReceived(name), [
      `expected ${title} not to have received "${name}", but it was called once`,
      '',
      `  call 1   ${name}(1)`,
    ])
  })

  it('at a call, at the end of a test, and in a refusal', () => {
    const messages = messagesOf(() => {
      expect(object).to(receive(name).with(1))
      expect(failureOf(() => object[name](2))).toContain(`${title} received ${name}(2)`)
    })
    expect(messages).toEqual([expect.stringContaining(`expected ${title} to receive "${name}"`)])
    expect(refusalOf(() => allow(object).to(receive('sned')))).toContain(`${title} has no method "sned"`)
  })
})

describe('a call that nothing fits', () => {
  it('tells expectations from stubs', () => {
    const gateway = double('Gateway')
    expect(gateway).to(receive('refund').with('ch_7', 4200))
    expect(failureOf(() => gateway.refund('ch_7', 42))).toMatch(/which no expectation fits\n\n +expectation 1 /)
    allow(gateway).to(receive('refund').with('ch_8', 1))
    expect(
      failureOf(() => gateway.refund('ch_7', 42))
        .split('\n')
        .slice(0, 5),
    ).toEqual([
      'Double "Gateway" received refund("ch_7", 42), which no expectation or stub fits',
      '',
      '  expectation 1            with "ch_7" and 4200',
      '  stub 2                   with "ch_8" and 1',
      '  expectation 1, args[1]   expected 4200, received 42',
    ])
    gateway.refund('ch_7', 4200)
  })
})

describe('arguments', () => {
  it('are compared by position', () => {
    const bus = spy('Bus')
    bus.emit('lowStock', 'pen', 1)
    expect(
      failureOf(() => expect(bus).to(haveReceived('emit').with('placed', anything())))
        .split('\n')
        .slice(-2),
    ).toEqual([
      '  call 1, args[0]   expected "placed", received "lowStock"',
      '  call 1, args[2]   is not expected; received 1',
    ])
  })

  it('that are primitives are still shown to an equality tester', () => {
    const ignoringCase = (one, other) =>
      typeof one === 'string' ? one.toLowerCase() === other.toLowerCase() : undefined
    const mailer = double()
    allow(mailer).to(receive('send').with('ann').andReturn(1))
    expect(withTester(ignoringCase, () => mailer.send('ANN'))).toBe(1)
  })

  it.each([
    ['primitives', (id) => id],
    ['records', (id) => ({ id })],
  ])('of the nearest of many calls are explained when the test ends: %s', (_, keyFor) => {
    const messages = messagesOf(() => {
      const store = double()
      expect(store).to(receive('save').with(keyFor(40), keyFor('b')))
      for (let id = 0; id < 50; id++) swallow(() => store.save(keyFor(id), keyFor('a')))
    })
    expect(messages).toEqual([expect.stringMatching(/call 41, args\[1\]\S* +expected "b", received "a"$/)])
  })
})
