import { describe, expect, it, mock } from '#runner'
import { eventually, not } from 'expect-rspec'
import { allow, beCalled, double, haveBeenCalled, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { messagesOf, swallow } from '../support/inner-test.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const inOrder = (name) => receive(name).ordered()

/** The failures of a test that sets these expectations, and makes the calls that the letters name. */
const afterCalls = (matchers, names, make = (call) => call()) =>
  messagesOf(() => {
    const db = double('Db')
    for (const matcher of matchers) expect(db).to(matcher)
    for (const name of names) make(() => db[name]())
  })

describe('receive(…).ordered()', () => {
  const [a, b, c] = ['a', 'b', 'c'].map(inOrder)

  it.each([
    [[a, b, c], 'abc'],
    [[a, b, a], 'aba'],
    [[a.twice(), b], 'aab'],
    [[a.atLeast(1), b.atLeast(1)], 'aaabb'],
    [[a, b.atMost(1), c], 'ac'],
    [[a, receive('b'), c], 'bac'],
  ])('passes for calls in order (%#)', (matchers, names) => expect(afterCalls(matchers, names)).toEqual([]))

  it.each([
    [[a, b, c], 'acb'],
    [[a, b, c], 'cba'],
    [[a, b], 'b'],
    [[a.twice(), b], 'aba'],
    [[a.atLeast(1), b], 'aba'],
    [[a.atMost(1), b], 'ba'],
  ])('fails once for calls out of order, caught or not (%#)', (matchers, names) => {
    const failure = [expect.stringContaining('out of order')]
    expect([afterCalls(matchers, names), afterCalls(matchers, names, swallow)]).toEqual([failure, failure])
  })

  it('still needs every call', () => {
    expect(afterCalls([a, b], 'a')).toEqual([expect.stringContaining('"b" exactly once, in order, but it was never')])
  })

  it('shows the order that was expected and the order that happened, across objects', () => {
    const [message] = messagesOf(() => {
      const [db, log] = [double('Db'), double('Log')]
      expect(db).to(inOrder('begin'))
      expect(log).to(inOrder('write').with(String).twice())
      expect(db).to(inOrder('commit'))
      db.begin()
      log.write('a')
      db.commit(true)
    })
    expect(message.split('\n')).toEqual([
      'Double "Db" received commit(true) out of order',
      '',
      '  expected order   1. "begin" on Double "Db"',
      '                   2. "write" with String exactly twice on Double "Log"  ← still waiting',
      '                   3. "commit" on Double "Db"',
      '  actual order     1. begin() on Double "Db"',
      '                   2. write("a") on Double "Log"',
      '                   3. commit(true) on Double "Db"  ← out of order',
    ])
  })

  it('shows the part of a long order that matters', () => {
    const [message] = afterCalls([...'abcdefghijklm'].map(inOrder), 'abcdefh')
    expect(message).toMatch(/expected order +… 2 earlier\n +3\. "c"\n[^]* 11\. "k"\n +… 2 later\n/)
    expect(message).toMatch(/actual order +… 2 earlier\n +3\. c\(\)\n[^]* 7\. h\(\) {2}← out of order$/)
  })

  it('gives a call to the earliest that fits and is not full', () => {
    const db = double()
    expect(db).to(a.twice().andReturn(1).and(a.andReturn(2)))
    expect([db.a(), db.a(), db.a()]).toEqual([1, 1, 2])
  })

  it('beside one that is not ordered, to whichever was written first', () => {
    const db = double()
    expect(db).to(a.andReturn(1).and(receive('a').andReturn(2)))
    expect(db).to(receive('b').andReturn(3).and(b.andReturn(4)))
    expect([db.a(), db.a(), db.b(), db.b()]).toEqual([1, 2, 3, 4])
  })

  it('is refused where there is no call to put in order', () => {
    expect(refusalOf(() => allow(double()).to(a))).toContain('allow() never demands a call, so it has no order')
    expect(refusalOf(() => expect(double()).not.to(a))).toContain('Remove .ordered()')
    expect(refusalOf(() => expect(double()).to(a.never()))).toContain('Remove .ordered()')
  })
})

describe('haveReceived(…).ordered()', () => {
  const had = (name) => haveReceived(name).ordered()
  const [a, b, c] = ['a', 'b', 'c'].map(had)

  function spyAfter(names) {
    const db = spy('Db')
    for (const name of names) db[name]()
    return db
  }

  it.each([
    [[a, b, c], 'abc', 'pass'],
    [[a, c], 'bac', 'pass'],
    [[a.twice(), b.atLeast(1)], 'aabb', 'pass'],
    [[a, b.atMost(1), c], 'ac', 'pass'],
    [[haveReceived('b'), a], 'ab', 'pass'],
    [[a, b, c], 'acb', 'fail'],
    [[a.twice(), b], 'aba', 'fail'],
    [[a, b.twice()], 'bab', 'fail'],
    [[a, b.atMost(1), c], 'ca', 'fail'],
    [[a, had('a')], 'a', 'fail'],
    [[a, a], 'a', 'fail'],
    [[a, b, a], 'ab', 'fail'],
    [[a, b], 'a', 'fail'],
  ])('judges the order (%#)', (matchers, names, verdict) => {
    const db = spyAfter(names)
    expect(verdictOf(() => matchers.forEach((matcher) => expect(db).to(matcher)))).toBe(verdict)
  })

  it('shows both orders', () => {
    const db = spyAfter('bac')
    expect(db).to(a)
    expect(failureOf(() => expect(db).to(b)).split('\n')).toEqual([
      'expect(received).to(haveReceived(…))',
      '',
      'expected Spy "Db" to have received "b", in order, but it was called out of order',
      '',
      '  expected order   1. "a"',
      '                   2. "b"',
      '  actual order     1. b()  ← out of order',
      '                   2. a()',
    ])
  })

  it.each([
    ['in', (calls) => calls, 'pass'],
    ['out of', (calls) => [calls[0], calls[2], calls[1]], 'fail'],
  ])("knows stubs, doubles' functions and the runner's spies %s order", (_, arrange, verdict) => {
    const objects = [double(), { a: mock.fn() }, double({ a() {} })]
    allow(objects[0]).to(receive('a'))
    for (const object of arrange(objects)) object.a()
    objects[0].a.mockClear()
    expect(verdictOf(() => objects.forEach((object) => expect(object).to(a)))).toBe(verdict)
  })

  it('puts a call before those that it makes', () => {
    const db = double({ a: () => db.b(), b() {} })
    db.a()
    expect(db).to(a.and(b))
  })

  it('is one claim however often it is polled', async () => {
    const db = spyAfter('ab')
    setTimeout(() => db.c(), 5)
    await expect(() => db).to(eventually(a.and(b).and(c), { interval: 1 }))
  })

  it('is refused negated', () => {
    expect(refusalOf(() => expect(spy()).to(not(a)))).toContain('Remove .ordered()')
  })
})

describe('an order of things that read the same', () => {
  const onNames =
    'Hint: The spies are numbered as they first appear in the expected order. To name one, write .mockName("save").'

  it('numbers spies that have no names', () => {
    const [first, second] = [mock.fn(), mock.fn()]
    second()
    first()
    expect(first).to(haveBeenCalled().ordered())
    expect(failureOf(() => expect(second).to(haveBeenCalled().ordered()))).toContain(
      [
        '  expected order   1. spy#1',
        '                   2. spy#2',
        '  actual order     1. spy#2()  ← out of order',
        '                   2. spy#1()',
        '',
        onNames,
      ].join('\n'),
    )
  })

  it('numbers them at the call, too', () => {
    const messages = messagesOf(() => {
      const spies = [mock.fn(), mock.fn()]
      for (const each of spies) expect(each).to(beCalled().ordered())
      spies[1]()
    })
    expect(messages).toEqual([expect.stringMatching(/1\. spy#1 {2}← still waiting[^]*1\. spy#2\(\) {2}← out of order/)])
  })

  it('numbers objects', () => {
    const [first, second] = [spy(), spy()]
    second.save()
    first.save()
    expect(first).to(haveReceived('save').ordered())
    expect(failureOf(() => expect(second).to(haveReceived('save').ordered()))).toMatch(
      /1\. save\(\) on Spy#2 {2}← out of order\n +2\. save\(\) on Spy#1$/,
    )
  })
})
