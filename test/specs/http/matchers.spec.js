/** @jest-environment node */
import {
  beGreaterThan,
  beLessThan,
  containExactly,
  include,
  matchJson,
  matchPartially,
  range,
  startWith,
} from 'expect-rspec'
import * as http from 'expect-rspec/http'
import { describe, expect, it } from '#runner'
import { fails, failsNegated, reads, refuses } from '../support/checks.js'
import { failureOf, refusalOf } from '../support/outcomes.js'
import { differs, failsBothWays, isUnknown, matches, redirect, replyOf, says } from './support/replies.js'

const { haveBody, haveHeaders, haveHttpStatus, haveJsonBody, redirectTo } = http

const JSON_TYPE = { 'content-type': 'application/json' }

describe('haveHttpStatus', () => {
  it.each([[404], ['4xx'], [range(400, 404)], [beGreaterThan(403)]])('takes %s', async (pattern) => {
    await matches(replyOf('', 404), haveHttpStatus(pattern))
    await differs(replyOf('', 399), haveHttpStatus(pattern))
  })

  it('shows the reply, negated or not', async () => {
    const reply = replyOf('{"error":"no database"}', 500, JSON_TYPE)
    const shown = ['', 'The reply:', '', '  500', '  content-type: application/json', '', '  {"error":"no database"}']
    await fails(reply, haveHttpStatus(201), [
      'expected the reply to have HTTP status 201',
      '',
      '  status   expected 201, received 500',
      ...shown,
    ])
    await failsNegated(reply, haveHttpStatus('5xx'), [
      'expected the reply not to have HTTP status 5xx',
      '',
      '  status   expected not to be 5xx, received 500',
      ...shown,
    ])
  })

  it.each([['200'], ['ok'], ['2XX'], ['6xx'], [20], [200.5], [NaN], [undefined], [/^2/], [{ status: 200 }]])(
    'refuses %s',
    async (pattern) => {
      expect(refusalOf(() => haveHttpStatus(pattern))).toMatch(/^haveHttpStatus needs a status.*such as 404/)
    },
  )

  it('refuses a list', () =>
    refuses(
      () => haveHttpStatus([200, 204]),
      'haveHttpStatus needs a status, but got [200, 204]. For one of several, write haveHttpStatus(200).or(haveHttpStatus(204)).',
    ))
})

describe('haveHeaders', () => {
  const reply = () => replyOf('', 200, { ETag: '"7"', 'X-Count': '12', 'X-Empty': '' })

  it('takes names and entries in any letter case', async () => {
    await matches(reply(), haveHeaders('etag', 'X-EMPTY', { 'x-count': /^\d+$/, ETAG: startWith('"') }))
    await matches(reply(), haveHeaders(new Headers({ 'X-Count': '12' })))
    await differs(reply(), haveHeaders('constructor'))
    await differs(reply(), haveHeaders({ 'x-count': '1' }))
  })

  it('means none of them when it is negated', () =>
    failsBothWays(reply(), haveHeaders('vary', { ETag: String }), 'etag: "7"'))

  it('has a row for each fault, and shows every header', () =>
    fails(reply(), haveHeaders({ 'X-Count': '2', vary: 'a' }), [
      'expected the reply to have headers { "X-Count": "2", vary: "a" }',
      '',
      '  ["x-count"]   expected "2", received "12"',
      '  .vary         is missing; expected "a"',
      '',
      'The reply:',
      '',
      '  200',
      '  etag: "7"',
      '  x-count: 12',
      '  x-empty:',
      '',
      '  (no body)',
    ]))

  it('does not deny a cookie, even in a browser that hides it', () =>
    says(() => expect(replyOf('', 200, { 'set-cookie': 'a=1' })).not.to(haveHeaders('Set-Cookie')), 'The reply:'))

  it('does not let a matcher of numbers deny a text', () =>
    isUnknown(reply(), haveHeaders({ 'x-count': beLessThan(20) }), 'it is not a number'))

  it.each([
    [['content-type', 'text/html'], 'got "text/html", which is not the name of a header'],
    [['content-type', /json/], 'got /json/, which is not the name of a header'],
    [[['etag', 'vary']], 'which is not the name of a header'],
    [[matchPartially({ etag: 'a' })], 'which is not the name of a header'],
    [[{}], 'was given no header'],
    [[{ 'content-length': 12 }], "Write '2', not 2"],
    [[{ vary: ['a', 'b'] }], "'a, b' for one that is repeated"],
    [[{ etag: undefined }], "write .not.to(haveHeaders('etag'))"],
    [[{ 'Set-Cookie': /^sid=/ }], "Write { 'set-cookie': include(/^session=/) }"],
  ])('refuses %j', (parts, advice) => {
    expect(refusalOf(() => haveHeaders(...parts))).toContain(advice)
  })
})

describe('haveBody', () => {
  it('takes a string for the whole text', async () => {
    await matches(replyOf('a.c'), haveBody('a.c'))
    await differs(replyOf('abc'), haveBody('a.c'))
    await differs(replyOf('abc'), haveBody('b'))
  })

  it("is negated by its pattern's own negation", async () => {
    await differs(replyOf('ink'), haveBody(include('pen', 'book')))
    await failsBothWays(replyOf('pen'), haveBody(include('pen', 'book')), '  body   ')
    expect(refusalOf(() => expect(replyOf('')).not.to(haveBody(include('a').and(include('b')))))).toMatch(/ambiguous/)
  })

  it.each([[{ id: 7 }], [7], [null], [new Uint8Array(1)]])('refuses %j', (pattern) => {
    expect(refusalOf(() => haveBody(pattern))).toMatch(/^haveBody needs a string.*write haveJsonBody\(pattern\)\.$/)
  })
})

describe('haveJsonBody', () => {
  const text = '{"id":7,"lines":[{"sku":"A","count":1},{"sku":"B","count":2}]}'

  it('matches the whole value, whatever the content type', async () => {
    await matches(replyOf(text), haveJsonBody({ id: Number, lines: Array }))
    await matches(replyOf('null'), haveJsonBody(null))
    await differs(replyOf(text), haveJsonBody({ id: 7 }))
  })

  it('has the rows of matchJson', async () => {
    const pattern = { id: 8, lines: containExactly({ sku: 'B', count: 3 }, { sku: 'A', count: 1 }) }
    const rows = failureOf(() => expect(text).to(matchJson(pattern))).split('\n\n')[2]
    expect(rows).toContain('.lines[1].count')
    await says(() => expect(replyOf(text)).to(haveJsonBody(pattern)), `\n\n${rows}\n\nThe reply:`)
  })

  it('does not deny what no JSON holds', () =>
    isUnknown(replyOf('{"at":1}'), haveJsonBody({ at: new Date(0) }), 'body   no JSON holds 1970'))

  it('refuses undefined', () =>
    refuses(() => haveJsonBody(undefined), 'No JSON holds undefined. For any JSON, write haveJsonBody(anything()).'))
})

describe('redirectTo', () => {
  it.each([301, 302, 303, 307, 308])('takes a %i', (status) => matches(redirect('/a', status), redirectTo('/a')))

  it('compares a string or a URL as a URL, and matches any other pattern against the text', async () => {
    await matches(redirect('/caf%C3%A9'), redirectTo('/café'))
    await matches(redirect('https://shop.test:443'), redirectTo(new URL('https://shop.test/')))
    await matches(redirect('/login?next=a'), redirectTo(/^\/login/))
    await differs(redirect('/login?next=a'), redirectTo('/login'))
    await differs(redirect('https://shop.test/a/login'), redirectTo('/login'))
    await differs(redirect('https://other.test/a'), redirectTo('https://shop.test/a'))
  })

  it.each([
    ['https://shop.test/login', '/login'],
    ['/login', 'https://shop.test/login'],
    ['../users/7', '/api/users/7'],
    ['//shop.test/a', 'http://shop.test/a'],
  ])('cannot tell %s from %s in a reply with no URL', (location, wanted) =>
    isUnknown(redirect(location), redirectTo(wanted), 'Write the Location as it is sent.'),
  )

  it('needs both a 3xx and a Location', async () => {
    await differs(redirect('/a', 201), redirectTo('/a'))
    await says(() => expect(redirect('/a', 201)).to(redirectTo('/a')), 'status   is 201, which is no redirect')
    await says(() => expect(replyOf(null, 304)).to(redirectTo(String)), 'location   is missing')
  })

  it('refuses a status', () => {
    expect(refusalOf(() => redirectTo(302))).toMatch(/^redirectTo needs a URL.*haveHttpStatus for the status\.$/)
  })
})

describe.each([
  ['haveHttpStatus', 'have_http_status', '3xx', 'have HTTP status 3xx'],
  ['haveHeaders', 'have_headers', 'location', 'have headers "location"'],
  ['haveBody', 'have_body', '1', 'have body "1"'],
  ['haveJsonBody', 'have_json_body', 1, 'have JSON body 1'],
  ['redirectTo', 'redirect_to', '/a', 'redirect to "/a"'],
])('%s, like the others', (name, snakeCase, argument, description) => {
  const matcher = http[name](argument)
  const reply = () => replyOf('1', 302, { location: '/a' })

  it('has a description and a name in snake case', () => {
    reads(matcher, description)
    expect(http[snakeCase]).toBe(http[name])
  })

  it('takes a promise, and throws its error on', async () => {
    await matches(Promise.resolve(reply()), matcher)
    await expect(Promise.resolve(reply())).resolves.to(matcher)
    const error = Object.assign(new Error('no route'), { response: reply() })
    expect(
      await expect(Promise.reject(error))
        .not.to(matcher)
        .catch((thrown) => thrown),
    ).toBe(error)
  })

  it('does not apply to what is no reply', async () => {
    for (const subject of [null, 302, { status: 302, headers: {}, body: '1' }, new Request('http://shop.test/')])
      await failsBothWays(subject, matcher, 'it is not an HTTP reply', 'Hint: Pass a fetch Response')
    await failsBothWays(Promise.resolve(302), matcher, 'it gives 302, which is not an HTTP reply')
    await failsBothWays(reply, matcher, 'Hint: Call the function')
    await failsBothWays({ response: reply() }, matcher, 'Hint: Its .response is one.')
  })

  it('cannot tell of a request that failed', () => isUnknown(Response.error(), matcher, 'status   is 0'))

  it('is refused uncalled, with no argument, or with an uncalled one', () => {
    expect(refusalOf(() => expect(reply()).to(http[name]))).toMatch(`${name} was passed without being called`)
    expect(refusalOf(() => http[name]())).toMatch(`${name} was given too few arguments`)
    expect(refusalOf(() => http[name](include))).toMatch('include was passed without being called')
  })
})
