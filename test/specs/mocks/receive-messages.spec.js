import { describe, expect, it } from '#runner'
import { all } from 'expect-rspec'
import { allow, double, receive, receive_messages, receiveMessages } from 'expect-rspec/mocks'
import { fails, reads } from '../support/checks.js'
import { messagesOf, swallow } from '../support/inner-test.js'
import { refusalOf } from '../support/outcomes.js'

const stocked = receiveMessages({ isOpen: true, count: 2 })

describe('receiveMessages', () => {
  it('stubs each method with its answer, which is never called or unwrapped', () => {
    const [shop, key] = [double(), Symbol('key')]
    const answers = { close: swallow, items: [1, 2], owner: undefined, [key]: 7 }
    allow(shop).to(receiveMessages(answers))
    expect(Reflect.ownKeys(answers).map((name) => shop[name]('any'))).toEqual([swallow, [1, 2], undefined, 7])
  })

  it('under expect, wants one call of each', () => {
    const afterCalls = (...names) =>
      messagesOf(() => {
        const shop = double('Shop')
        expect(shop).to(stocked)
        for (const name of names) shop[name]()
      })
    expect(afterCalls('count', 'isOpen')).toEqual([])
    expect(afterCalls('isOpen')).toEqual([
      'expect(received).to(receiveMessages(…))\n\nexpected Double "Shop" to receive "count" exactly once, but it was never called',
    ])
    expect(afterCalls('isOpen', 'isOpen')).toEqual([expect.stringContaining('once too often')])
  })

  it('joins and nests', () => {
    const [one, other] = [double(), double()]
    allow(one).to(stocked.and(receive('count').with('pens').andReturn(9)))
    expect([other]).to(all(receiveMessages({ count: 3 })))
    expect([one.count(), one.count('pens'), other.count()]).toEqual([2, 9, 3])
  })

  it('describes itself, and has a snake-case name', () => {
    reads(stocked, 'receive "isOpen" and "count"')
    expect(receive_messages).toBe(receiveMessages)
  })

  it('fails for what is not an object', () => {
    fails(null, stocked, 'expected null to receive "isOpen" and "count", but it is not an object')
  })

  it.each([
    ['negation', () => expect(double()).not.to(stocked), 'Write .not.to(receive(name)) for each method.'],
    ['no methods', () => receiveMessages({}), 'needs an object of names and answers, but got {}'],
    ['a name', () => receiveMessages('count'), 'but got "count". Write receiveMessages({'],
    ['a Map', () => receiveMessages(new Map([['count', 2]])), 'needs an object of names and answers'],
    ['two objects', () => receiveMessages({ a: 1 }, { b: 2 }), 'too many arguments'],
    ['a missing method', () => allow({ isOpen() {} }).to(stocked), 'has no method "count"'],
    ['.or', () => stocked.or(stocked), '.or() cannot choose'],
    ['being passed uncalled', () => allow(double()).to(receiveMessages), 'without being called'],
  ])('refuses %s', (_, misuse, advice) => expect(refusalOf(misuse)).toContain(advice))
})
