/** @jest-environment node */
import { gzipSync } from 'node:zlib'
import { haveBody, haveHttpStatus, redirectTo } from 'expect-rspec/http'
import { afterAll, beforeAll, describe, expect, it } from '#runner'
import { itMatchesRepliesOf } from './support/every-client.js'
import { differs, isUnknown, matches, replyOf, shown, streaming } from './support/replies.js'
import { startServer } from './support/server.js'

describe('fetch', () => {
  let server
  beforeAll(async () => {
    server = await startServer()
  })
  afterAll(() => server.stop())

  const get = (path, method) => fetch(server.origin + path, { method, redirect: 'manual' })

  itMatchesRepliesOf(get)

  it('resolves a relative Location against the URL of the reply', async () => {
    await matches(get('/moved'), redirectTo('/text'))
    await matches(get('/moved'), redirectTo(`${server.origin}/text`))
    await differs(get('/moved'), redirectTo('https://shop.test/text'))
  })

  it('says that a redirect was followed, and does not deny it', () =>
    isUnknown(
      fetch(`${server.origin}/moved`),
      redirectTo('/text'),
      'redirect   was followed by the client',
      `${server.origin}/text (after a redirect)\n  200 OK`,
      "Hint: Give fetch { redirect: 'manual' }.",
    ))

  it('shows the start of an event stream, and leaves it for the test to read', async () => {
    const reply = await get('/events')
    expect((await shown(reply, haveHttpStatus(404))).at(-1)).toBe('(the body had not ended after 50 ms)')
    const reader = reply.body.getReader()
    expect(new TextDecoder().decode((await reader.read()).value)).toBe('data: one\n\n')
    await reader.cancel()
  })

  it('cannot tell of a body whose connection was dropped', async () => {
    const dropping = await startServer()
    const reply = await fetch(`${dropping.origin}/events`)
    await dropping.stop()
    await isUnknown(reply, haveBody('data: one\n\n'), 'body   could not be read to its end')
  })
})

describe('a compressed body that no client has opened', () => {
  const encoded = (body, coding) => replyOf(body, 200, { 'content-encoding': coding })

  it('is opened as often as it was compressed', () =>
    matches(encoded(gzipSync(gzipSync('ok')), 'gzip, identity, GZIP'), haveBody('ok')))

  it('is unknown if it is cut short, is not compressed after all, or is in an unknown coding', async () => {
    await isUnknown(encoded(gzipSync('ok').subarray(0, -4), 'gzip'), haveBody('ok'), 'is not valid gzip')
    await isUnknown(encoded('ok', 'gzip'), haveBody('ok'), 'is not valid gzip')
    await isUnknown(encoded('ok', 'rot13'), haveBody('ok'), 'is encoded as rot13, which cannot be undone here')
  })

  it('is shown as far as it has come', async () => {
    const headers = { 'content-encoding': 'gzip', 'content-type': 'text/event-stream' }
    const reply = streaming(gzipSync('data: one').subarray(0, -8), {}, { headers })
    expect(await shown(reply, haveHttpStatus(404))).toContain('data: one')
  })
})
