import { describe, expect, it, mock } from '#runner'
import { eventually, match, satisfy } from 'expect-rspec'
import { allow, anyArgs, double, haveReceived, receive } from 'expect-rspec/mocks'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

function mailerAfter(...calls) {
  const mailer = double('Mailer')
  allow(mailer).to(receive('send'))
  for (const args of calls) mailer.send(...args)
  return mailer
}

const sent = haveReceived('send')

describe('haveReceived', () => {
  it.each([
    [sent, ['fail', 'pass', 'fail', 'fail']],
    [sent.twice(), ['fail', 'fail', 'pass', 'fail']],
    [sent.exactly(0), ['pass', 'fail', 'fail', 'fail']],
    [sent.never(), ['pass', 'fail', 'fail', 'fail']],
    [sent.atLeast(2), ['fail', 'fail', 'pass', 'pass']],
    [sent.atMost(1), ['pass', 'pass', 'fail', 'fail']],
  ])('counts the calls (%#)', (matcher, verdicts) => {
    const mailers = [0, 1, 2, 3].map((times) => mailerAfter(...Array(times).fill([])))
    expect(mailers.map((mailer) => verdictOf(() => expect(mailer).to(matcher)))).toEqual(verdicts)
  })

  it('negated, means never', () => {
    const mailers = [mailerAfter(), mailerAfter([]), mailerAfter([], [])]
    expect(mailers.map((mailer) => verdictOf(() => expect(mailer).not.to(sent)))).toEqual(['pass', 'fail', 'fail'])
  })

  it('counts only the calls that fit', () => {
    const mailer = mailerAfter(['ann'], ['bo'], ['ann', 1])
    expect(mailer).to(sent.with(/^a/))
    expect(mailer).not.to(sent.with('cy'))
  })

  it('shows the calls, and where the nearest differs', () => {
    const mailer = mailerAfter([{ to: 'bo', tags: [] }], [{ to: 'ann', tags: ['a', 'c'] }])
    expect(failureOf(() => expect(mailer).to(sent.with({ to: 'ann', tags: ['a', 'b'] }))).split('\n')).toEqual([
      'expect(received).to(haveReceived(…))',
      '',
      'expected Double "Mailer" to have received "send" with { to: "ann", tags: ["a", "b"] },',
      'but none of its 2 calls fitted',
      '',
      '  call 1                    send({ to: "bo", tags: [] })',
      '  call 2                    send({ to: "ann", tags: ["a", "c"] })',
      '  call 2, args[0].tags[1]   expected "b", received "c"',
    ])
  })

  it('shows an argument that is missing or extra', () => {
    expect(failureOf(() => expect(mailerAfter(['a'])).to(sent.with('a', 1)))).toMatch(
      /args\[1\] +is missing; expected 1/,
    )
    expect(failureOf(() => expect(mailerAfter(['a'])).to(sent.with()))).toMatch(
      /args\[0\] +is not expected; received "a"/,
    )
  })

  it('counts a trailing undefined as an argument, on every runner', () => {
    expect(mailerAfter(['a', undefined])).not.to(sent.with('a'))
    expect(mailerAfter(['a'])).not.to(sent.with('a', undefined))
    expect(mailerAfter(['a', undefined])).to(sent.with('a', undefined))
  })

  it('says which trailing undefined is missing or extra', () => {
    expect(failureOf(() => expect(mailerAfter(['a', undefined])).to(sent.with('a')))).toMatch(
      /undefined\)\n +call 1, args\[1\] +is not expected; received undefined$/,
    )
    expect(failureOf(() => expect(mailerAfter(['b'])).to(sent.with('a', undefined)))).toMatch(
      /args\[0\] +expected "a", received "b"\n +call 1, args\[1\] +is missing; expected undefined$/,
    )
  })

  it('shows the call with the fewest differences, among those equally alike', () => {
    const mailer = mailerAfter([{ a: 1, b: 0, c: 0 }], [{ a: 1, b: 0 }], [{ a: 0, b: 0 }])
    expect(failureOf(() => expect(mailer).to(sent.with({ a: 1, b: 2 })))).toMatch(/}\)\n +call 2, args\[0\]\.b [^\n]*$/)
  })

  it('shows the calls that fit before others, and only the first arguments of a long one', () => {
    const mailer = mailerAfter([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [1, 2, 3, 4, 5, 6, 7, 8], [3], [4], [5], ['a'], ['a'])
    expect(
      failureOf(() => expect(mailer).to(sent.with('a').once()))
        .split('\n')
        .slice(2),
    ).toEqual([
      'expected Double "Mailer" to have received "send" with "a" exactly once, but 2 of its 7 calls fitted',
      '',
      '  call 1   send(1, 2, 3, 4, 5, 6, 7, 8, … 2 more)',
      '  call 2   send(1, 2, 3, 4, 5, 6, 7, 8)',
      '  call 3   send(3)',
      '  call 6   send("a") ✓',
      '  call 7   send("a") ✓',
      '  …        2 other calls',
    ])
  })

  it('finds the nearest among many calls', () => {
    const mailer = mailerAfter(...Array.from({ length: 1000 }, (_, id) => [{ id, ok: false }]))
    const message = failureOf(() => expect(mailer).to(sent.with({ id: 700, ok: true })))
    expect(message).toMatch(/call 701 +send\({ id: 700[^]*995 other calls\n +call 701, args\[0\]\.ok +expected true/)
    expect(message.length).toBeLessThan(1000)
  })

  it('says when there was no call, and when there were too many', () => {
    expect(failureOf(() => expect(mailerAfter()).to(sent))).toMatch(/but it was never called$/)
    expect(failureOf(() => expect(mailerAfter([1])).to(sent.twice()))).toMatch(/called once\n\n +call 1 +send\(1\)$/)
    expect(failureOf(() => expect(mailerAfter([1])).to(sent.with(2)))).toContain('but its only call did not fit\n')
    expect(failureOf(() => expect(mailerAfter([1], [2])).to(sent))).toMatch(
      /but it was called twice[^]*add \.atLeast\(1\)/,
    )
    expect(failureOf(() => expect(mailerAfter([1], [2])).not.to(sent.with(2)))).toMatch(/send\(1\)\n.*send\(2\) ✓$/)
  })

  it('nests, joins and polls', async () => {
    const mailer = mailerAfter(['a'])
    expect({ mailer }).toEqual({ mailer: sent.with('a') })
    expect({ mailer }).not.to(match({ mailer: sent.with('b') }))
    expect(mailer).to(sent.with('b').or(sent.with('a')))
    setTimeout(() => mailer.send('b'), 5)
    await expect(() => mailer).to(eventually(sent.with('b')))
  })

  it("reads the runner's own spies", () => {
    const mailer = { send: mock.fn() }
    mailer.send('a')
    expect(mailer).to(sent.with('a'))
    expect(mailer).not.to(sent.with('b'))
  })

  it('does not credit one instance with the calls of another', () => {
    class Mailer {
      send() {}
    }
    const [one, other] = [new Mailer(), new Mailer()]
    allow(Mailer.prototype).to(receive('send'))
    one.send()
    expect(one).to(sent)
    expect(other).not.to(sent)
    expect(Mailer.prototype).to(sent)
    mock.clearAllMocks()
    expect(one).to(sent)
  })

  it('refuses a method whose calls are not known, negated too', () => {
    expect(refusalOf(() => expect({ send() {} }).not.to(sent))).toContain(
      'is not stubbed, so its calls are not known. Before they happen, write allow(…).to(receive("send")).',
    )
    expect(refusalOf(() => expect(double('Mailer')).not.to(sent))).toContain('is not stubbed')
    expect(refusalOf(() => expect({}).not.to(sent))).toContain('has no method "send"')
  })

  it('is refused uncalled, and with no name', () => {
    expect(refusalOf(() => expect(mailerAfter()).to(haveReceived))).toContain('haveReceived was passed without')
    expect(refusalOf(() => haveReceived())).toContain("Write haveReceived('send')")
  })

  it('refuses a negated count and an async pattern', () => {
    expect(refusalOf(() => expect(mailerAfter()).not.to(sent.once()))).toContain('Negating haveReceived() with a count')
    expect(refusalOf(() => expect(mailerAfter([1])).not.to(sent.with(satisfy(async () => true))))).toContain(
      'returned a promise in .with()',
    )
  })

  it('fails both ways for what is not an object', () => {
    expect(failureOf(() => expect(null).not.to(sent))).toContain('but it is not an object')
  })
})

describe('anyArgs', () => {
  it.each([
    [sent.with('a', anyArgs()), ['fail', 'pass', 'pass', 'pass', 'fail']],
    [sent.with('a', undefined, anyArgs()), ['fail', 'fail', 'fail', 'pass', 'fail']],
    [sent.with(anyArgs()), ['pass', 'pass', 'pass', 'pass', 'pass']],
  ])('stands for any further arguments, or none (%#)', (matcher, verdicts) => {
    const calls = [[], ['a'], ['a', 1, 2], ['a', undefined], ['b', 'a']]
    expect(calls.map((args) => verdictOf(() => expect(mailerAfter(args)).to(matcher)))).toEqual(verdicts)
  })

  it('is described, and is left out of the differences', () => {
    expect(sent.with(anyArgs()).description).toBe('have received "send" with any arguments')
    expect(failureOf(() => expect(mailerAfter(['b', 1])).to(sent.with('a', anyArgs())))).toMatch(
      /with "a" and any further arguments,[^]*send\("b", 1\)\n +call 1, args\[0\] +expected "a", received "b"$/,
    )
  })

  it.each([
    ['before another pattern', () => sent.with(anyArgs(), 1)],
    ['twice', () => sent.with(anyArgs(), anyArgs())],
    ['inside a pattern', () => sent.with([1, anyArgs()])],
    ['as a matcher', () => expect(1).not.to(anyArgs())],
    ['in another matcher', () => expect([1]).to(match([anyArgs()]))],
    ['joined', () => sent.with(anyArgs().or(match(1)))],
    ["in the runner's own matcher", () => expect([1]).toEqual([anyArgs()])],
  ])('is refused %s', (_, misuse) => expect(refusalOf(misuse)).toContain('can only come last in .with(…)'))

  it('is refused uncalled, and with arguments', () => {
    expect(refusalOf(() => sent.with(anyArgs))).toContain('anyArgs was passed without being called')
    expect(refusalOf(() => anyArgs(1))).toContain('Write anyArgs().')
  })
})
