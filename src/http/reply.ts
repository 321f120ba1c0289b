// A reply as the matchers see it, whichever client it came from.
import { isArray, isNil, type Fields, type MaybeAsync } from '../matchers/kit.js'
import type { Arrival, Patience } from './body/arrival.js'

/** Names are in lower case. A header that was sent several times has several values. */
export type Headers = ReadonlyMap<string, readonly string[]>

export interface Reply {
  /** The client's own object. */
  readonly source: object
  readonly method?: string | undefined
  /** Where the reply came from, after any redirects. */
  readonly url?: string | undefined
  /** The client tells only the URL that was asked for. */
  readonly isUrlOfRequest?: boolean
  readonly status: number
  readonly statusText?: string | undefined
  readonly headers: Headers
  /** It came from another origin, so a browser shows only some of its headers. */
  readonly isCrossOrigin?: boolean
  /** Whether the client followed a redirect to get it. Undefined where the client does not tell. */
  readonly wasRedirected: boolean | undefined
  /** What to write so that this client follows no redirect. */
  readonly toStopRedirects?: string
  receive(patience: Patience): MaybeAsync<Arrival>
}

/** One HTTP client, known by the shape of its replies. */
export interface Client {
  is(value: Fields): boolean
  read(value: Fields): MaybeAsync<Reply>
}

/** From pairs of a name and a value, or a list of values. */
export function headersFrom(pairs: Iterable<readonly [string, unknown]>): Headers {
  const headers = new Map<string, string[]>()
  for (const [spelling, value] of pairs) {
    if (isNil(value)) continue
    const name = spelling.toLowerCase()
    headers.set(name, [...(headers.get(name) ?? []), ...(isArray(value) ? value : [value]).map(String)])
  }
  return headers
}

/** A header's values, joined as fetch joins them. */
export const headerOf = (headers: Headers, name: string): string | undefined => headers.get(name)?.join(', ')

/** The content type without its parameters, or '' if there is none. */
export const mediaTypeOf = (headers: Headers): string =>
  (headerOf(headers, 'content-type') ?? '').replace(/;.*/s, '').trim().toLowerCase()

/** HTTP gives these replies no body, whatever their headers say. */
export const isBodiless = (method: string | undefined, status: unknown): boolean =>
  method === 'HEAD' || status === 204 || status === 304

/** For a property that a client may leave out or leave empty. */
export const textOrNone = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined
