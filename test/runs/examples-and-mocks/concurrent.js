import { describe, expect, it, runner } from '#runner'
import { eq } from 'expect-rspec'
import { given, givenNow, itIsExpectedTo, subject } from 'expect-rspec/examples'
import { allow, double, haveReceived, receive, spy } from 'expect-rspec/mocks'

const pause = (ms = 20) => new Promise((resolve) => setTimeout(resolve, ms))
const list = given(() => [])

it('comes first', () => expect(list().push('first')).toBe(1))

describe('givens', () => {
  it.concurrent.each([1, 2])('has its own given %i', async (number) => {
    list().push(number)
    await pause()
    expect(list()).toEqual([number])
  })
})

describe('givenNow', () => {
  givenNow(async () => list().push(await 'row'))
  it.concurrent('has its own givenNow', () => expect(list()).toEqual(['row']))
})

describe('doubles', () => {
  it.concurrent.each(['met', 'unmet'])('has its own double, %s', async (kind) => {
    const mailer = double('Mailer')
    expect(mailer).to(receive('send'))
    await pause()
    if (kind === 'met') mailer.send()
  })
})

describe('orders and shared spies', () => {
  const audit = spy()
  it.concurrent.each([10, 30])('has its own order and calls %i', async (ms) => {
    const db = double('Db')
    expect(db).to(receive('begin').ordered().and(receive('commit').ordered()))
    audit.write(db.begin())
    await pause(ms)
    audit.close(db.commit())
    expect(audit).to(haveReceived('write').ordered().and(haveReceived('close').ordered()))
  })
})

describe('one object', () => {
  const clock = { now: () => 'real' }
  const { promise: stubbed, resolve: announce } = deferred()
  const [stubber, caller] = [deferred(), deferred()]

  function deferred() {
    let resolve
    return { promise: new Promise((done) => (resolve = done)), resolve }
  }

  it.concurrent('stubs first', async () => {
    try {
      expect(clock).to(receive('now').andReturn('stub'))
    } finally {
      announce()
    }
    await Promise.all([stubber.promise, caller.promise])
    expect(clock.now()).toBe('stub')
  })

  it.concurrent('stubs second', async () => {
    await stubbed
    try {
      allow(clock).to(receive('now'))
    } finally {
      stubber.resolve()
    }
  })

  it.concurrent('calls and catches', async () => {
    await stubbed
    try {
      expect(clock.now()).toBe('real')
    } catch {
      // As careless code does.
    }
    caller.resolve()
  })
})

describe('a refinement', () => {
  list.refine((outer) => [...outer, 'refined'])
  it.concurrent.each([1, 2])('is made for each concurrent test %i', async (number) => {
    list().push(number)
    await pause()
    expect(list()).toEqual(['refined', number])
  })
})

describe('an override', () => {
  list.is(() => ['inner'])
  it.concurrent.each([1, 2])('holds in a concurrent test %i', async () => {
    await pause()
    expect(list()).toEqual(['inner'])
  })
})

if (runner === 'vitest') {
  describe.concurrent('groups', () => {
    const role = subject(() => 'guest')
    describe.each(['guest', 'owner', 'editor'])('as %s', (name) => {
      if (name !== 'guest') role.is(() => name)
      itIsExpectedTo(eq(name))
      it('keeps its role', { concurrent: false }, async () => {
        await pause()
        expect(role()).toBe(name)
      })
    })
  })
}
