import { describe, expect, it, mock } from '#runner'
import { all, consistently, eventually, match, not } from 'expect-rspec'
import {
  allow,
  anyArgs,
  beCalled,
  double,
  haveBeenCalled,
  haveReceived,
  instanceDouble,
  receive,
  spy,
} from 'expect-rspec/mocks'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'
import { failuresOf, messagesOf, withRunner } from '../support/inner-test.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

function spyAfter(...calls) {
  const spy = mock.fn()
  for (const args of calls) spy(...args)
  return spy
}

const called = haveBeenCalled()

describe('haveBeenCalled', () => {
  it.each([
    [called, ['fail', 'pass', 'pass']],
    [called.once(), ['fail', 'pass', 'fail']],
    [called.never(), ['pass', 'fail', 'fail']],
    [called.atMost(1), ['pass', 'pass', 'fail']],
  ])('counts the calls (%#)', (matcher, verdicts) => {
    const spies = [spyAfter(), spyAfter([]), spyAfter([], [])]
    expect(spies.map((spy) => verdictOf(() => expect(spy).to(matcher)))).toEqual(verdicts)
  })

  it('counts only the calls that fit', () => {
    const spy = spyAfter([{ id: 7 }, 'draft'], [{ id: 8 }])
    matches(spy, called.with({ id: 7 }, anyArgs()))
    differs(spy, called.with({ id: 7 }))
  })

  it('shows the calls, and where the nearest differs', () => {
    const spy = spyAfter(['other'], [{ id: 7, tag: 'b' }]).mockName('onSave')
    fails(spy, called.with({ id: 7, tag: 'a' }), [
      'expected onSave to have been called with { id: 7, tag: "a" },',
      'but none of its 2 calls fitted',
      '',
      '  call 1                onSave("other")',
      '  call 2                onSave({ id: 7, tag: "b" })',
      '  call 2, args[0].tag   expected "a", received "b"',
    ])
  })

  it('says the same of a spy with no name on each runner', () => {
    expect(failureOf(() => expect(spyAfter()).to(called))).toBe(
      'expect(received).to(haveBeenCalled())\n\nexpected the spy to have been called, but it was never called',
    )
    failsNegated(spyAfter([1]), called, [
      'expected the spy not to have been called, but it was called once',
      '',
      '  call 1   spy(1)',
    ])
  })

  it('reads a stub, and follows mockClear as the runner does', () => {
    const mailer = double()
    allow(mailer).to(receive('send'))
    mailer.send()
    matches(mailer.send, called)
    mailer.send.mockClear()
    differs(mailer.send, called)
  })

  it('nests and polls', async () => {
    const [onSave, onClose] = [spyAfter([1]), spyAfter()]
    expect({ onSave }).toEqual({ onSave: called.with(1) })
    differs([onSave, onClose], match([called, called]))
    expect(failureOf(() => expect([onSave, onClose]).to(all(called)))).toMatch(/\[1\] +expected the spy to have been/)
    setTimeout(onClose, 5)
    await expect(() => onClose).to(eventually(called))
  })

  it('fails both ways for anything but a spy', () => {
    failsBothWays(function save() {}, called, [
      'expected [Function save] to have been called, but it is not a spy',
      '',
      "Hint: Make one with the runner's fn() or spyOn(). For a method, write haveReceived(name).",
    ])
    for (const other of [undefined, double(), double().send, { _isMockFunction: true }])
      expect(failureOf(() => expect(other).not.to(called))).toContain('it is not a spy')
  })

  it('is in one order with haveReceived', () => {
    const [onSave, db] = [mock.fn().mockName('onSave'), double('Db', { begin() {}, commit() {} })]
    db.begin()
    db.commit()
    onSave(7)
    expect(db).to(haveReceived('begin').ordered())
    expect(onSave).to(called.with(7).ordered())
    fails(db, haveReceived('commit').ordered(), [
      'expected Double "Db" to have received "commit", in order, but it was called out of order',
      '',
      '  expected order   1. "begin" on Double "Db"',
      '                   2. onSave with 7',
      '                   3. "commit" on Double "Db"',
      '  actual order     1. begin() on Double "Db"',
      '                   2. commit() on Double "Db"  ← out of order',
      '                   3. onSave(7)',
    ])
  })

  it('fails for a call out of order, and refuses a negated order', () => {
    const [first, second] = [spyAfter([]), spyAfter([])]
    expect(second).to(called.ordered())
    expect(failureOf(() => expect(first).to(called.ordered()))).toContain(
      'expected the spy to have been called in order, but it was called out of order',
    )
    expect(refusalOf(() => expect(first).not.to(called.ordered()))).toContain('Remove .ordered()')
  })

  it('describes itself', () => reads(called.with(1).twice(), 'have been called with 1 exactly twice'))

  it('refuses misuse', () => {
    refuses(() => haveBeenCalled(1), 'haveBeenCalled was given too many arguments. Write haveBeenCalled().with(…).')
    expect(refusalOf(() => expect(spyAfter()).not.to(called.once()))).toContain(
      'Negating haveBeenCalled() with a count',
    )
    expect(refusalOf(() => expect(spyAfter()).to(haveBeenCalled))).toContain('haveBeenCalled was passed without')
  })
})

describe("haveBeenCalled, of a stubbed method or a double's member", () => {
  class Mailer {
    send() {}
  }
  const owners = [
    ['a spy', () => spy()],
    ['a double that was given it', () => double({ send() {} })],
    ["an object that holds one of the runner's spies", () => ({ send: mock.fn().mockName('send') })],
  ]

  it.each([...owners, ['a double', () => double()], ['an instanceDouble', () => instanceDouble(Mailer)]])(
    'sees the calls of the stub through a function that was taken earlier from %s',
    (_, create) => {
      const mailer = create()
      const { send } = mailer
      allow(mailer).to(receive('send'))
      mailer.send(1)
      failsNegated(send, called, [
        'expected send not to have been called, but it was called once',
        '',
        '  call 1   send(1)',
      ])
    },
  )

  it('counts each call once, whichever function it went through', () => {
    const mailer = spy()
    const { send } = mailer
    send(1)
    allow(send).to(beCalled())
    send(2)
    mailer.send(3)
    for (const method of [send, mailer.send]) matches(method, called.thrice())
  })

  it.each(owners)('sees the calls from before the stub, on %s', (_, create) => {
    const mailer = create()
    mailer.send(1)
    allow(mailer).to(receive('send'))
    matches(mailer.send, called.with(1))
    mailer.send(2)
    matches(mailer, haveReceived('send').twice())
    fails(mailer.send, called.once(), [
      'expected send to have been called exactly once, but it was called twice',
      '',
      '  call 1   send(1)',
      '  call 2   send(2)',
    ])
  })

  it.each(owners)('forgets the calls that are cleared before the stub or after it, on %s', (_, create) => {
    const mailer = create()
    mailer.send(1)
    mailer.send.mockClear()
    mailer.send(2)
    allow(mailer).to(receive('send'))
    matches(mailer.send, called.once())
    mailer.send.mockClear()
    differs(mailer.send, called)
    mailer.send(3)
    matches(mailer.send, called.once())
    mock.clearAllMocks()
    differs(mailer.send, called)
  })

  it('follows mockClear on a member that was taken before the stub', () => {
    const { send } = spy()
    allow(send).to(beCalled())
    send()
    send.mockClear()
    differs(send, called)
  })

  it('does not see the calls of another test that is running', () => {
    const log = spy()
    log.warn('theirs')
    expect(messagesOf(() => expect(log.warn).to(called))).toEqual([
      expect.stringContaining('expected warn to have been called, but it was never called'),
    ])
    matches(log.warn, called.once())
  })

  it("keeps a stub's calls when another test that used the member ends", () => {
    const log = spy()
    const ends = []
    const other = { onEnd: (end) => ends.push(end) }
    withRunner(() => ({ currentTest: () => other }), log.warn)
    allow(log).to(receive('warn'))
    log.warn('mine')
    for (const end of ends) end()
    matches(log.warn, called.once())
  })

  it('is refused while another test has stubbed the method', () => {
    const log = spy('Log')
    allow(log).to(receive('warn'))
    expect(messagesOf(() => expect(log.warn).not.to(called))).toEqual([
      expect.stringContaining('"warn" of Spy "Log" is stubbed by another test'),
    ])
  })

  it('shows a call from outside any test to each test that only looks', () => {
    const log = spy()
    withRunner(() => ({ currentTest: () => undefined }), log.warn)
    const look = () => expect(log.warn).to(called.once())
    expect([failuresOf(look), failuresOf(look)]).toEqual([[], []])
  })
})

describe.each([
  ['eventually', eventually],
  ['consistently', consistently],
])('a spy as the subject of %s', (_, polling) => {
  const advice =
    'eventually() and consistently() call their subject, and this one is itself a spy or a double. ' +
    'To watch its calls, pass a function that gives it: expect(() => fn).'
  const briefly = (matcher) => polling(matcher, { timeout: 0 })

  it.each([[called], [not(called)], [called.with(1).or(called.with(2))]])(
    'is refused, and is not called (%#)',
    async (matcher) => {
      const itself = mock.fn(() => itself)
      for (const subject of [mock.fn(), itself, spy().user.remove]) {
        await refuses(() => expect(subject).to(briefly(matcher)), advice)
        await refuses(() => expect(subject).not.to(briefly(called)), advice)
        differs(subject, called)
      }
    },
  )

  it("is refused under haveReceived if it is a double's member", async () => {
    const log = double()
    allow(log).to(receive('warn').andReturn(log))
    await refuses(() => expect(log.warn).to(briefly(haveReceived('warn'))), advice)
    await refuses(() => expect(spy().warn).to(briefly(haveReceived('warn'))), advice)
    await refuses(() => expect(spy().user).not.to(briefly(haveReceived('remove'))), advice)
  })

  it('is still polled for the value that it gives', async () => {
    const [log, app] = [spy().warn(), double()]
    const { logger } = app
    allow(app).to(receive('logger').andReturn(log))
    await expect(mock.fn(() => 1)).to(briefly(1))
    for (const getLog of [mock.fn(() => log), logger, app.logger])
      await expect(getLog).to(briefly(haveReceived('warn')))
  })
})
