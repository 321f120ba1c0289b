/** @jest-environment node */
import { gzipSync } from 'node:zlib'
import { haveBody, haveHttpStatus, haveJsonBody } from 'expect-rspec/http'
import { expect, it } from '#runner'
import { NO_TELLING, refuses } from '../support/checks.js'
import { replyOf, says, shown, streaming } from './support/replies.js'
import { startServer } from './support/server.js'

const OVER = 'This body is over the limit of 50,000,000 bytes. Read the part that you need, and match that.'
const UNENDED = ['body   had not ended after 3000 ms', NO_TELLING]

const endless = (size) => streaming('a', { pull: (stream) => stream.enqueue(new Uint8Array(size).fill(97)) })

it('gives up on a body that never ends', async () => {
  const { origin, stop } = await startServer()
  try {
    await Promise.all([
      says(() => expect(fetch(`${origin}/events`)).not.to(haveBody(/two/)), ...UNENDED, 'data: one'),
      says(() => expect(streaming('[1]')).to(haveJsonBody([1])), ...UNENDED),
      says(() => expect(streaming('slow')).to(haveHttpStatus(404)), 'slow\n  (the body had not ended after 500 ms)'),
    ])
  } finally {
    await stop()
  }
})

it('gives up on a stream that always has an empty chunk ready', async () => {
  const reply = streaming(
    'a',
    { pull: (stream) => stream.enqueue('') },
    { headers: { 'content-type': 'text/event-stream' } },
  )
  expect((await shown(reply, haveHttpStatus(404))).at(-1)).toBe('(the body had not ended after 50 ms)')
})

it('refuses a body that is too long, negated or not', async () => {
  await refuses(() => expect(endless(5_000_000)).to(haveBody(/a/)), OVER)
  await refuses(() => expect(replyOf(new Uint8Array(50_000_001))).not.to(haveJsonBody({})), OVER)
})

it('refuses one that is too long once it is decompressed, but still judges its status', async () => {
  const reply = replyOf(gzipSync(new Uint8Array(50_000_001), { level: 1 }), 200, { 'content-encoding': 'gzip' })
  await refuses(() => expect(reply).not.to(haveBody('')), OVER)
  await says(() => expect(reply).to(haveHttpStatus(404)), 'expected 404, received 200', '(the body goes on)')
})
