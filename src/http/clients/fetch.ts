// A fetch Response of any realm or polyfill, as Hono and its kin also give.
import { isFunction, isObject, orElse, propertyOf } from '../../matchers/kit.js'
import { hasMethod } from '../../values/basics.js'
import { EMPTY, missing, type Arrival, type Patience } from '../body/arrival.js'
import { readerOfWhole, receiveFrom, type Reader } from '../body/receive.js'
import { headersFrom, textOrNone, type Client } from '../reply.js'

interface Response {
  readonly url?: string
  readonly type?: string
  readonly status: number
  readonly statusText?: string
  readonly redirected?: boolean
  readonly headers: Iterable<[string, string]>
  readonly bodyUsed: boolean
  /** A polyfill has none, or a stream of Node's. */
  readonly body?: { getReader(): Reader } | null
  clone(): Response
  arrayBuffer(): PromiseLike<unknown>
}

interface Read {
  /** Node cancels a response's body when a clone of it is collected, so the clones live as long as it does. */
  readonly clones: Response[]
  last?: Arrival
}

const reads = new WeakMap<Response, Read>()

const USED_UP = missing(
  'has been used up by the test',
  'Match the reply before you read its body, or read from reply.clone().',
)

function readerOf(clone: Response): Reader {
  const { body } = clone
  return body && isFunction(propertyOf(body, 'getReader')) ? body.getReader() : readerOfWhole(() => clone.arrayBuffer())
}

async function receive(response: Response, patience: Patience): Promise<Arrival> {
  const read = reads.get(response) ?? { clones: [] }
  reads.set(response, read)
  if (read.last && (patience.takesPart || !read.last.gap)) return read.last
  const clone = response.bodyUsed ? undefined : orElse(() => response.clone(), undefined)
  if (!clone) return USED_UP
  if (clone.body === null) return EMPTY
  read.clones.push(clone)
  // A Response with no URL was made in this process, and has not passed through fetch.
  read.last = { ...(await receiveFrom(readerOf(clone), patience)), isEncoded: !response.url }
  return read.last
}

/** A polyfill joins the cookies with commas. The comma of a date is not followed by a name and "=". */
function pairsOf({ headers }: Response): Iterable<[string, unknown]> {
  if ('getSetCookie' in headers) return headers
  return Array.from(headers, ([name, value]) => [name, name === 'set-cookie' ? value.split(/, (?=[^\s=;,]+=)/) : value])
}

export const fetch: Client = {
  is: (value) =>
    typeof value.status === 'number' && 'bodyUsed' in value && hasMethod(value, 'clone') && isObject(value.headers),
  read(value) {
    const response = value as unknown as Response
    return {
      source: value,
      url: textOrNone(response.url),
      status: response.status,
      statusText: response.statusText,
      headers: headersFrom(pairsOf(response)),
      isCrossOrigin: response.type === 'cors',
      wasRedirected: response.redirected,
      toStopRedirects: "Give fetch { redirect: 'manual' }.",
      receive: (patience) => receive(response, patience),
    }
  },
}
