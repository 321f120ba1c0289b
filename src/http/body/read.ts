// A reply's body as text: all of it for a verdict, or its start for a message.
import { refuse } from '../../matchers/kit.js'
import { headerOf, mediaTypeOf, type Reply } from '../reply.js'
import type { Arrival, Patience } from './arrival.js'
import { decompress } from './decompress.js'
import { decode, type Body } from './text.js'

const MOST_BYTES = 50_000_000

// Jest, Vitest and Bun end a test after five seconds, and their message would not show the reply.
const FOR_VERDICT: Patience = { ms: 3000, bytes: MOST_BYTES, takesPart: false }

const FOR_MESSAGE: Patience = { ms: 500, bytes: 16_000, takesPart: true }

// An event stream is not expected to end, so its first events will do.
const FOR_EVENTS: Patience = { ...FOR_MESSAGE, ms: 50 }

async function contentOf(reply: Reply, patience: Patience): Promise<Arrival> {
  const arrival = await reply.receive(patience)
  const codings = arrival.isEncoded ? headerOf(reply.headers, 'content-encoding') : undefined
  return codings ? decompress(arrival, codings, MOST_BYTES) : arrival
}

export async function wholeBody(reply: Reply): Promise<Body & Pick<Arrival, 'toKeepText'>> {
  const arrival = await contentOf(reply, FOR_VERDICT)
  if (arrival.gap?.isTooLong || arrival.content.length > MOST_BYTES) {
    refuse(
      `This body is over the limit of ${MOST_BYTES.toLocaleString('en-US')} bytes. Read the part that you need, and match that.`,
    )
  }
  return { ...arrival, ...decode(arrival, reply.headers) }
}

export async function startOfBody(reply: Reply): Promise<Body> {
  const isEvents = mediaTypeOf(reply.headers) === 'text/event-stream'
  return decode(await contentOf(reply, isEvents ? FOR_EVENTS : FOR_MESSAGE), reply.headers)
}
