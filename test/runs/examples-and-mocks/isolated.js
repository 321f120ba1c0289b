// Passes whatever the order, the filter, and what the configuration does to mocks between tests.
import { afterAll, afterEach, beforeEach, describe, expect, it, mock } from '#runner'
import { eq } from 'expect-rspec'
import { context, given, givenNow, itIsExpectedTo, subject } from 'expect-rspec/examples'
import { allow, double, haveReceived, receive, spy, stubProperty } from 'expect-rspec/mocks'

const now = () => 'real'
const clock = { now }
afterAll(() => {
  mock.restoreAllMocks()
  expect(clock.now).toBe(now)
})

const role = given(() => 'guest')
const log = givenNow(async () => [role()])
subject(role)
beforeEach(() => {
  expect(clock.now()).toBe('real')
  allow(clock).to(receive('now').andReturn(role()))
})
afterEach(() => expect(log()).toEqual([role(), 'test']))

function examples(wanted) {
  it.each([1, 2])(`is ${wanted} %i`, () => {
    log().push('test')
    expect([role(), clock.now()]).toEqual([wanted, wanted])
    expect(clock).to(haveReceived('now').once())
  })
  context('in one line', () => {
    beforeEach(() => void log().push('test'))
    itIsExpectedTo(eq(wanted))
  })
}

examples('guest')

context.each(['owner', 'editor'])('as %s', (name) => {
  role.is(() => name)
  examples(name)
  context('and then', () => {
    role.is(() => `former ${name}`)
    examples(`former ${name}`)
  })
})

context.skip('in a group that is left out', () => {
  role.is(() => 'left out')
  examples('never run')
})

describe('with a spy of its own', () => {
  const greeter = { greet: now }
  beforeEach(() => {
    expect(greeter.greet()).toBe('real')
    log().push('test')
  })
  afterEach(() => void mock.restoreAllMocks())

  it.each([1, 2])('before the stub %i', () => {
    mock.spyOn(greeter, 'greet').mockReturnValue('spy')
    expect(greeter).to(receive('greet').andReturn('stub'))
    expect(greeter.greet()).toBe('stub')
  })

  it.each([1, 2])('after the stub %i', () => {
    expect(greeter).to(receive('greet').andReturn('stub'))
    mock.spyOn(greeter, 'greet').mockReturnValue('spy')
    expect(greeter.greet()).toBe('spy')
  })
})

describe('with doubles that outlive a test', () => {
  const [timer, audit, settings] = [double({ now }), spy(), { now }]
  beforeEach(() => void log().push('test'))

  it.each([1, 2])('starts their records afresh %i', () => {
    audit.write(timer.now())
    expect(timer).to(haveReceived('now').once().ordered())
    expect(audit).to(haveReceived('write').with('real').once().ordered())
  })

  it.each([1, 2])('ends a property that was spied on %i', () => {
    expect([settings.now(), process.env.STUBBED]).toEqual(['real', undefined])
    stubProperty(process.env, 'STUBBED', 'yes')
    stubProperty(settings, 'now', () => 'stub')
    mock.spyOn(settings, 'now')
    expect(settings.now()).toBe('stub')
  })
})
