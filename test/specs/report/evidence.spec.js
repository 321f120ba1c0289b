// A failure shows what was there, so that nobody has to log it and run the test again.
import * as library from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { fails, failsNegated } from '../support/checks.js'
import { upTo } from '../support/iterators.js'
import { needing } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'

const { aggregateFailures, all, anything, beA, beNil, eq, eql, have, haveAttributes, include, match } = library
const { matchArray, matchPartially, raiseError, respondTo, satisfy, startWith, throwSymbol, yieldWithArgs } = library

const reply = {
  status: 422,
  headers: { 'content-type': 'application/problem+json' },
  body: { title: 'Unprocessable', errors: [{ field: 'iban' }] },
}
const BODY = '{ title: "Unprocessable", errors: [{ field: "iban" }] }'
const REPLY = `{ status: 422, headers: { "content-type": "application/problem+json" }, body: ${BODY} }`

const flights = upTo(14).map((at) => ({ carrier: 'TP', number: 1000 + at, to: ['OPO', 'MAD'][at % 2], seats: 180 }))
const messageOf = (subject, matcher) => failureOf(() => expect(subject).to(matcher))
const timesIn = (text, part) => text.split(part).length - 1
const throwing = (error) => () => {
  throw error
}

describe('in place of a missing key', () => {
  it('stands what the object has, once', () => {
    fails(reply, matchPartially({ body: { payout: 1, fee: 2 } }), [
      'expected the value to partially match the pattern, but:',
      '',
      '  .body.payout   is missing; expected 1',
      `                 .body is ${BODY}`,
      '  .body.fee      is missing; expected 2',
    ])
  })

  it.each([haveAttributes, include, matchPartially])('stands the subject, if it has not been shown: %p', (factory) => {
    expect(messageOf(reply, factory({ data: 1 }))).toContain(`the value is ${REPLY}`)
    expect(timesIn(messageOf({ id: 7 }, factory({ data: 1 })), '{ id: 7 }')).toBe(1)
  })

  it('stands a similar key first, in a large object', () => {
    const large = { ...upTo(500), statusCode: 404 }
    expect(messageOf(large, haveAttributes({ status_code: 200 }))).toContain('the value is { statusCode: 404, ')
  })
})

describe('an error', () => {
  it('is shown with its causes and its members', () => {
    const refused = new AggregateError([new Error('::1'), new Error('127.0.0.1')], 'refused')
    expect(messageOf(throwing(new Error('upload failed', { cause: refused })), raiseError(RangeError))).toContain(
      'but it threw Error("upload failed") { cause: AggregateError("refused") { errors: [Error("::1"), Error("127.0.0.1")] } }',
    )
  })

  it('that ends aggregateFailures is shown with its cause', () => {
    const block = (expect) => {
      expect(1).to(eq(2))
      throw new Error('upload failed', { cause: 'offline' })
    }
    expect(failureOf(() => aggregateFailures(block))).toContain('caused by "offline"')
  })

  it('is blamed for a missing attribute, and its message is not', () => {
    expect(messageOf(throwing(new Error('x')), raiseError(haveAttributes({ code: 'E1' })))).toContain(
      '\n  .code   is missing',
    )
  })

  it('that was not thrown gives way to what the block returned', async () => {
    await fails(async () => ({ ok: false }), raiseError(), [
      'expected the block to raise an error, but nothing was thrown; it returned { ok: false }',
    ])
    fails(() => 5, throwSymbol(), 'expected the block to throw a symbol, but nothing was thrown; it returned 5')
    expect(messageOf(() => throwing(1), raiseError())).toContain(
      'Hint: The block returned a function, and did not call it.',
    )
  })
})

describe('eql', () => {
  class Point {}

  function saysWhere(actual, expected, row) {
    const among = (odd) => upTo(80).map((id) => (id === 57 ? odd : { id }))
    fails(among(actual), eql(among(expected)), [
      'expected the value to strictly equal the given value, but:',
      '',
      `  ${row}`,
    ])
  }

  it.each([
    [{ note: undefined }, {}, '[57].note   is undefined; expected it to be absent'],
    [{}, { note: undefined }, '[57].note   is absent; expected undefined'],
    [[, 1], [undefined, 1], '[57][0]   is a hole; expected undefined'],
    [{ at: new Point() }, { at: {} }, '[57].at   its class is Point, not Object; received Point {}'],
    [{ id: 1, note: undefined }, { id: anything() }, '[57].note   is undefined; expected it to be absent'],
  ])('says where it found the difference (%#)', (actual, expected, row) => saysWhere(actual, expected, row))

  needing('strict equality inside a Map')('says where in a Map it found the difference', () => {
    const row = '[57].get("at")   its class is Point, not Object; received Point {}'
    saysWhere(new Map([['at', new Point()]]), new Map([['at', {}]]), row)
  })
})

describe('a subject that is too long for the sentence', () => {
  const never = satisfy('be paid', () => false)

  it('is shown whole if it is small, and nothing else explains', () => {
    const long = { ...reply, links: { next: { href: '/payouts/7' } } }
    const whole = `${REPLY.slice(0, -2)}, links: { next: { href: "/payouts/7" } } }`
    fails(long, never, ['expected the value to be paid', '', `  received ${whole}`])
    failsNegated(long, beA(Object), ['expected the value not to be a kind of Object', '', `  received ${whole}`])
    for (const [subject, matcher] of [
      [[long], all(never)],
      [long, never.or(beNil())],
    ])
      expect(timesIn(messageOf(subject, matcher), whole)).toBe(1)
  })

  it('is printed once', () => {
    expect(timesIn(messageOf(flights, have(10).items()), 'number: 1000')).toBe(1)
  })

  it('has its matches listed under a count', () => {
    expect(messageOf(flights, include(matchPartially({ to: 'MAD' })).once())).toMatch(
      /7 times\n\n {2}\[1\] +is \{ to: "MAD"/,
    )
  })

  it('is shown by its lines, if it is a text', () => {
    const text = upTo(20)
      .map((at) => `step ${at} done`)
      .join('\n')
    expect(messageOf(text, match(/^fatal/m))).toMatch(
      /there are 20 lines:\n {4}\| step 0 done\n[^]*\n {4}… 4 more\n[^]*\| step 19 done$/,
    )
  })
})

describe('nothing misleads:', () => {
  it('arguments are compared by position', () => {
    fails((probe) => probe('low', 'pen', 1), yieldWithArgs('placed', anything()), [
      'expected the block to yield with "placed" and (anything), but it yielded with "low", "pen", and 1',
      '',
      '  args[0]   expected "placed", received "low"',
      '  args[2]   is not expected; received 1',
    ])
  })

  it('nothing moves from where it is', () => {
    expect(
      messageOf({ ids: ['c', 'b', 'a'] }, match({ ids: ['a', 'b', 'c'] }))
        .split('\n')
        .slice(4, 7),
    ).toEqual([
      '  .ids      has the same items, in a different order: ["c", "b", "a"]',
      '  .ids[0]   moved from [2]: "c"',
      '  .ids[2]   moved from [0]: "a"',
    ])
  })

  it('a prototype is named by its class', () => {
    class Courier {}
    expect(messageOf(Courier.prototype, respondTo('send'))).toContain('expected Courier.prototype to respond to')
  })

  it('a repeated item is called one', () => {
    expect(messageOf([...flights, { ...flights[9] }], matchArray(flights))).toMatch(
      /extra +\[14\] .* \(a repeat of \[9\]\)$/,
    )
  })

  it('a record is named by a field that tells it apart', () => {
    expect(messageOf(flights, include(matchPartially({ number: 1003, to: 'FRA' })))).toMatch(
      /in \{ number: 1003, … \}$/,
    )
  })

  it('alternatives do not each repeat the value', () => {
    fails({ state: 'Open' }, match({ state: eq('open').or(eq('shut')) }), [
      'expected the value to match the pattern, but:',
      '',
      '  .state   received "Open"',
      '           ✗ equal "open"',
      '           ✗ or equal "shut"',
    ])
  })
})

describe('a difference that the eye would miss', () => {
  it.each([
    [0.1 * 3, 0.3, '(a difference of rounding, which beWithin(…).of(…) allows)'],
    [0.31, 0.3, 'received 0.31'],
    [new Date(0), new Date(3_600_000), '(1 hour earlier)'],
    [new Date(200_000_000), new Date(0), '(about 2 days later)'],
    [new Date(1), new Date(0), '(1 ms later)'],
    ['Dune ', 'Dune', '(they differ only in white space at an end)'],
  ])('is put in words (%#)', (actual, expected, ending) => {
    expect(messageOf(actual, eq(expected)).slice(-ending.length)).toBe(ending)
  })
})

describe('characters that look alike', () => {
  it.each([
    ['ok ✔\ufe0f', 'ok ✔', '(it has an extra U+FE0F)'],
    ['ok ✔', 'ok ✔\ufe0f', '(it lacks U+FE0F)'],
    ['p\u0430y', 'pay', '(it has U+0430 in place of U+0061)'],
    ['it’s', "it's", '(it has U+2019 in place of U+0027)'],
  ])('are named (%#)', (actual, expected, remark) => {
    expect(messageOf(actual, eq(expected))).toContain(remark)
  })

  it.each([
    ['Zoe\u0308 left', include('Zo\u00eb')],
    ['Zoe\u0308 left', startWith('Zo\u00eb')],
    [['Zoe\u0308'], include('Zo\u00eb')],
  ])('are found by a search (%#)', (subject, matcher) => {
    expect(messageOf(subject, matcher)).toContain(
      'expected "Zo\\u{eb}", received "Zoe\\u{308}" (the same text in different Unicode forms)',
    )
  })
})
