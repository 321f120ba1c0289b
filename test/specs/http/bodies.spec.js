/** @jest-environment node */
import { haveBody, haveHeaders, haveHttpStatus, haveJsonBody } from 'expect-rspec/http'
import { afterEach, describe, expect, it, mock } from '#runner'
import { needing } from '../support/needing.js'
import { isUnknown, matches, replyOf, shown, streaming } from './support/replies.js'

const bytes = (...values) => new Uint8Array(values)
const typed = (body, type) => replyOf(body, 200, { 'content-type': type })
const bodyShown = async (reply) => (await shown(reply, haveHttpStatus(418))).join('\n').replace(/^[^]*?\n\n/, '')
const events = () => streaming('data: one\n\n', {}, { headers: { 'content-type': 'text/event-stream' } })

describe('reading a body', () => {
  it('takes one clone for all the matchers, and leaves the body to the test', async () => {
    const reply = replyOf('[1]')
    const clone = mock.spyOn(reply, 'clone')
    await expect(reply).to(haveBody('[1]').and(haveJsonBody([1])))
    expect(await reply.json()).toEqual([1])
    await matches(reply, haveBody('[1]'))
    expect(clone).toHaveBeenCalledTimes(1)
  })

  it('does not touch it for a status that passes, negated or not', async () => {
    const reply = events()
    const clone = mock.spyOn(reply, 'clone')
    await expect(reply).to(haveHttpStatus(200))
    await expect(reply).not.to(haveHttpStatus(500))
    expect(clone).toHaveBeenCalledTimes(0)
  })

  it('gives expectations that overlap the same text', async () => {
    const reply = replyOf('[1]')
    await Promise.all([matches(reply, haveBody('[1]')), matches(reply, haveJsonBody([1]))])
  })

  it('does not take one that is used up or locked for empty', async () => {
    const [used, locked] = [replyOf('a'), streaming('a')]
    await used.text()
    locked.body.getReader()
    for (const reply of [used, locked]) {
      await isUnknown(reply, haveBody(''), 'body   has been used up by the test', 'read from reply.clone()')
      await isUnknown(reply, haveJsonBody({}), 'body   has been used up by the test')
      expect(await bodyShown(reply)).toBe('(the body has been used up by the test)')
    }
  })

  it('does not take the start of one that broke off for all of it', async () => {
    const reply = streaming('[1]', { pull: (stream) => stream.error(new Error('reset')) })
    await isUnknown(reply, haveJsonBody([1]), 'body   could not be read to its end: "reset"')
  })

  it('reads all of it for a verdict, after its start was read for a message', async () => {
    let chunks = 0
    const pull = (stream) => (++chunks < 100 ? stream.enqueue(new Uint8Array(1000).fill(97)) : stream.close())
    const reply = streaming('a', { pull })
    expect(await bodyShown(reply)).toBe(`${'a'.repeat(999)}…\n(the body goes on)`)
    await matches(reply, haveBody('a'.repeat(99_001)))
  })

  it('reads a polyfill that has no stream, and that joins its cookies', async () => {
    const clone = () => ({ arrayBuffer: async () => bytes(111, 107).buffer })
    const cookies = ['a=1; Expires=Wed, 21 Oct 2015 07:28:00 GMT', 'b=2']
    const reply = { status: 200, headers: new Map([['set-cookie', cookies.join(', ')]]), bodyUsed: false, clone }
    await matches(reply, haveBody('ok'))
    await matches(reply, haveHeaders({ 'set-cookie': cookies }))
  })
})

describe('a body that never ends', () => {
  afterEach(() => void mock.useRealTimers())

  it('is shown as far as it has come, and the test can still cancel it', async () => {
    const reply = events()
    expect(await bodyShown(reply)).toBe('data: one\n(the body had not ended after 50 ms)')
    await reply.body.cancel()
  })

  needing('fake timers')('neither hangs under fake timers nor moves them', async () => {
    mock.useFakeTimers()
    const start = Date.now()
    expect(await bodyShown(events())).toContain('had not ended')
    expect(Date.now()).toBe(start)
  })
})

describe('decoding', () => {
  it.each([
    ['a charset in quotes', bytes(0x82, 0xa0), 'text/plain; Charset="Shift_JIS"', 'あ'],
    ['a UTF-16 mark', bytes(0xff, 0xfe, 0xe9, 0), 'text/plain', 'é'],
    ['a big-endian mark', bytes(0xfe, 0xff, 0, 0xe9), 'text/plain', 'é'],
    ['a mark that overrules the charset', '\ufeffé', 'text/plain; charset=latin1', 'é'],
  ])('goes by %s', (_, body, type, text) => matches(typed(body, type), haveBody(text)))

  it('cannot tell what is in an unknown charset, or in bytes that are not text', async () => {
    await isUnknown(typed('a', 'text/plain; charset=runes'), haveBody('a'), 'the charset runes, which is not known')
    await isUnknown(typed(bytes(97, 0xe9), 'text/plain'), haveBody(/a/), 'is 2 bytes, and is not utf-8 text')
  })
})

describe('the body in a failure', () => {
  it('is cut at 1,000 characters', async () => {
    expect(await bodyShown(replyOf('x'.repeat(5000)))).toBe(`${'x'.repeat(999)}…\n(5,000 characters in all)`)
  })

  it('has nothing that a terminal would obey', async () => {
    expect(await bodyShown(replyOf('a\u001b[2J\r\nb\rc'))).toBe('a\\u{1b}[2J\nb\\u{d}c')
    expect(await bodyShown(replyOf(bytes(1, 0, 2)))).toBe('(the body is not text)')
  })

  it.each([
    ['{"id":"7","accessToken": "a\\"b","token_type":"x"}', '{"id":"7","accessToken": "***","token_type":"x"}'],
    ['{"code":"E1","errors":{"password":["is short"]}}', '{"code":"E1","errors":{"password":["is short"]}}'],
    ['{"password":"cut off', '{"password":"***"'],
    ['user=ann&client_secret=abc', 'user=ann&client_secret=***'],
    ['{"next":"/in?page=2&code=abc"}', '{"next":"/in?page=2&code=***"}'],
    ['no route to postgres://app:pw@db/shop', 'no route to postgres://***@db/shop'],
    ['got Bearer abcdefgh12345678 and eyJhbGciOiJIUzI1.e30.abc', 'got Bearer *** and ***'],
  ])('masks the credentials of %s', async (body, masked) => {
    expect(await bodyShown(replyOf(body))).toBe(masked)
  })
})
