// Each test that must fail is followed by one that shows that nothing of it is left.
import { afterEach, beforeEach, describe, expect, it, mock } from '#runner'
import {
  aHashIncluding,
  all,
  beEven,
  beOdd,
  beWithin,
  configure,
  eventually,
  include,
  not,
  satisfy,
} from 'expect-rspec'
import { context, givenNow, itIsExpectedNotTo, itIsExpectedTo, subject } from 'expect-rspec/examples'
import { allow, double, haveReceived, receive, stubProperty } from 'expect-rspec/mocks'

const send = () => 'real'
const mailer = { send }
const swallow = (work) => {
  try {
    work()
  } catch {
    // As careless code does.
  }
}

function scenario(name, run) {
  it(name, run)
  it(`after: ${name}`, () => expect(mailer.send).toBe(send))
}

scenario('never called', () => {
  expect(mailer).to(receive('send')) // never called
})

scenario('other arguments', () => {
  expect(mailer).to(receive('send').with({ to: 'ann', body: { lines: 2 } })) // other arguments
  swallow(() => mailer.send('hello'))
  swallow(() => mailer.send({ to: 'ann', body: { lines: 3 } }))
})

scenario('too few', () => {
  expect(mailer).to(receive('send').atLeast(2)) // too few
  mailer.send()
})

scenario('too many', () => {
  allow(mailer).to(receive('send'))
  expect(mailer).to(receive('send')) // too many
  mailer.send()
  swallow(mailer.send)
})

scenario('too many for allow', () => {
  allow(mailer).to(receive('send').once()) // over the limit
  mailer.send()
  swallow(mailer.send)
})

scenario('called before', () => {
  allow(mailer).to(receive('send'))
  mailer.send()
  expect(mailer).to(receive('send')) // called before
})

scenario('one call for two', () => {
  expect(mailer).to(receive('send')) // one call for two
  expect(mailer).to(receive('send').with(1))
  mailer.send(1)
})

scenario('mutated later', () => {
  allow(mailer).to(receive('send'))
  expect(mailer).to(receive('send').with(aHashIncluding({ to: 'ann' }))) // mutated later
  const letter = { to: 'bo' }
  mailer.send(letter)
  letter.to = 'ann'
})

scenario('forbidden and caught', () => {
  expect(mailer).not.to(receive('send')) // forbidden and caught
  swallow(() => mailer.send('a'))
})

scenario('forbidden, then allowed', () => {
  expect(mailer).to(not(receive('send'))) // forbidden, then allowed
  allow(mailer).to(receive('send'))
  swallow(mailer.send)
})

scenario('forbidden, then reset and spied on', () => {
  expect(mailer).shouldNot(receive('send')) // forbidden, then reset
  mock.resetAllMocks()
  mock.restoreAllMocks()
  mock.spyOn(mailer, 'send').mockReturnValue(1)
  mailer.send()
})

scenario('a pattern that throws', () => {
  expect(mailer).not.to(receive('send').with(satisfy((letter) => letter.to.length > 0))) // throwing pattern
  swallow(() => mailer.send({}))
})

scenario('under all', () => {
  expect([mailer, double('Spare')]).to(all(receive('send'))) // under all
  mailer.send()
})

scenario('nested', () => {
  expect({ mailer }).to(include({ mailer: receive('send') })) // nested
})

scenario('joined', () => {
  expect(double('Door')).to(receive('open').atMost(1).and(receive('close'))) // joined
})

scenario('under resolves', async () => {
  await expect(Promise.resolve(mailer)).resolves.to(receive('send')) // under resolves
})

scenario('forbidden', () => {
  expect(mailer).not.to(receive('send'))
  mailer.send('b') // the forbidden call
})

scenario('out of order and caught', () => {
  expect(mailer).to(receive('send').with(1).ordered().and(receive('send').with(2).ordered()))
  swallow(() => mailer.send(2)) // too early
  mailer.send(1)
})

scenario('caught under strictStubs', () => {
  configure({ strictStubs: true })
  allow(mailer).to(receive('send').with(1))
  swallow(() => mailer.send(4)) // strictly
  configure({ strictStubs: false })
})

scenario('failing with a property stubbed', () => {
  stubProperty(mailer, 'send', 'text')
  expect(mailer.send).toBe('other text')
})

scenario('labelled', () => {
  expect(mailer).to(receive('send'), 'the receipt is sent') // labelled
})

scenario('wrong arguments, not caught', () => {
  expect(mailer).to(receive('send').with(1))
  mailer.send(5) // not caught
})

scenario('stopping early', () => {
  expect(mailer).to(receive('send'))
  throw new Error('before its call')
})

scenario('no stub fits', () => {
  allow(mailer).to(receive('send').with(1))
  mailer.send(2) // no stub fits
})

scenario('no callback', () => {
  allow(mailer).to(receive('send').andYield(1))
  mailer.send(3) // no callback
})

scenario('no such method', () => {
  expect(mailer).to(receive('sned')) // no such method
})

scenario('frozen', () => {
  expect([Object.freeze({ send })]).to(all(receive('send'))) // frozen
})

scenario('no such method, afterwards', () => {
  expect(mailer).not.to(haveReceived('sned')) // misspelt afterwards
})

scenario('unexpected by a double', () => {
  double('Door').open() // unexpected by a double
})

scenario('failing anyway', () => {
  allow(mailer).to(receive('send'))
  throw new Error('for its own reasons')
})

scenario('two unmet', () => {
  expect(mailer).to(receive('send').with(1)) // first of two
  expect(mailer).to(receive('send').with(2)) // second of two
})

describe('set in a hook', () => {
  beforeEach(() => {
    expect(mailer).to(receive('send')) // in a hook
  })
  it('unmet from a hook', () => expect(mailer.send).not.toBe(send))

  describe('and called in another', () => {
    afterEach(() => mailer.send())
    it('after: met by a hook', () => expect(mailer.send).not.toHaveBeenCalled())
  })
})

context('one-liners', () => {
  subject(() => 2)
  itIsExpectedTo(beOdd())
  itIsExpectedNotTo(beEven())
  itIsExpectedTo(beWithin(1))

  context('async', () => {
    subject(() => async () => 2)
    itIsExpectedTo(eventually(beOdd(), { timeout: 20 }))
  })

  context('with a stub', () => {
    subject(() => mailer)
    itIsExpectedTo(receive('send').twice())
  })

  context('with a broken subject', () => {
    subject(() => mailer.missing.length)
    itIsExpectedNotTo(include(1))
  })
})

context('without a subject', () => {
  itIsExpectedNotTo(include(2))
})

context('a givenNow that rejects', () => {
  givenNow(() => Promise.reject(new Error('no database')))
  it('fails its test', () => expect(1).toBe(1))
})
