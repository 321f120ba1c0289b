// The reply of axios. By default it parses any body that is JSON, and keeps no text.
import { isArray, isFunction, isObject, isPlainObject, orElse, type Fields } from '../../matchers/kit.js'
import { EMPTY, bytesOf, missing, type Arrival } from '../body/arrival.js'
import { resolveUrl, utf8Of } from '../platform.js'
import { headerOf, headersFrom, isBodiless, mediaTypeOf, textOrNone, type Client, type Headers } from '../reply.js'

/** What its adapters for Node, XMLHttpRequest and fetch each keep of the request. */
interface Request {
  readonly method?: string
  readonly url?: string
  readonly responseURL?: string
  readonly res?: { readonly responseUrl?: string }
  readonly _redirectable?: { readonly _redirectCount?: number }
}

const KEEP_TEXT = "Give axios { responseType: 'text' }."
const KEEP_BYTES = "Give axios { responseType: 'arraybuffer' }."

const NOT_KEPT = missing('was not kept by axios as text, bytes or JSON', KEEP_TEXT)

const isJson = (text: string): boolean => orElse(() => JSON.parse(text) !== undefined, false)

function fromParsed(data: unknown): Arrival {
  const isData = !isObject(data) || isArray(data) || isPlainObject(data)
  const content = isData ? orElse<string | undefined>(() => JSON.stringify(data), undefined) : undefined
  return content === undefined ? NOT_KEPT : { content, toKeepText: KEEP_TEXT }
}

/** A string is the body's text, or else what a JSON string in the body held. The body's length tells which. */
function fromString(content: string, headers: Headers): Arrival {
  const hasLengthOf = (text: string) => headerOf(headers, 'content-length') === String(utf8Of(text).length)
  if (hasLengthOf(content)) return { content }
  if (hasLengthOf(JSON.stringify(content)) && !content.includes('\ufffd')) return fromParsed(content)
  if (!mediaTypeOf(headers).endsWith('json') && !isJson(content)) return { content }
  return {
    content,
    gap: { reason: ['may be this text or a JSON string of it, as axios gives both alike'], hint: KEEP_TEXT },
  }
}

function bodyOf(data: unknown, config: Fields, headers: Headers): Arrival {
  const bytes = bytesOf(data)
  if (bytes) return { content: bytes }
  const toKeepBytes = config.responseEncoding ? undefined : KEEP_BYTES
  if (typeof data !== 'string') return { ...fromParsed(data), toKeepBytes }
  return { ...(config.responseType === 'text' ? { content: data } : fromString(data, headers)), toKeepBytes }
}

/** For an adapter that does not tell where the reply came from. Axios appends the URL to its base. */
function urlAskedFor({ url, baseURL }: Fields): string | undefined {
  const [path, base] = [textOrNone(url) ?? '', textOrNone(baseURL)]
  return resolveUrl(path) ?? (base && resolveUrl(`${base.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`))
}

function wasRedirected(request: Request, config: Fields): boolean | undefined {
  const count = request._redirectable?._redirectCount
  if (count !== undefined) return count > 0
  return config.maxRedirects === 0 && !request.responseURL ? false : undefined
}

export const axios: Client = {
  is: (value) =>
    typeof value.status === 'number' &&
    isObject(value.headers) &&
    isObject(value.config) &&
    ('data' in value || 'request' in value),
  read(value) {
    const config = value.config as Fields
    const request = (value.request ?? {}) as Request
    const method = textOrNone(request.method ?? config.method)?.toUpperCase()
    const headers = headersFrom(Object.entries(value.headers as Fields))
    const finalUrl = textOrNone(request.res?.responseUrl ?? request.responseURL)
    return {
      source: value,
      method,
      url: finalUrl ?? textOrNone(request.url) ?? urlAskedFor(config),
      isUrlOfRequest: finalUrl === undefined,
      status: value.status as number,
      statusText: textOrNone(value.statusText),
      headers,
      wasRedirected: wasRedirected(request, config),
      toStopRedirects: 'Give axios { maxRedirects: 0 }.',
      receive: () => (isBodiless(method, value.status) ? EMPTY : bodyOf(value.data, config, headers)),
    }
  },
}

/** The reply inside an error that axios made because `validateStatus` turned the status down. */
export function replyRejectedForStatus(error: unknown): Fields | undefined {
  if (!isObject(error) || error.isAxiosError !== true) return undefined
  const { response, config } = error
  if (!isObject(response) || !('data' in response) || !isObject(config)) return undefined
  return isFunction(config.validateStatus) && !config.validateStatus(response.status) ? response : undefined
}
