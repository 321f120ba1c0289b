import { describe, expect, it, mock } from '#runner'
import { all, eventually, match } from 'expect-rspec'
import { allow, anyArgs, double, haveBeenCalled, haveReceived, receive } from 'expect-rspec/mocks'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'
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
