// The reply of Fastify's `inject`, which never leaves the process.
import { isObject, type Fields } from '../../matchers/kit.js'
import { bytesOf, missing } from '../body/arrival.js'
import { resolveUrl } from '../platform.js'
import { headersFrom, textOrNone, type Client } from '../reply.js'

interface Request {
  readonly method: string
  readonly url: string
  readonly headers: { readonly host?: string }
}

const STREAMED = missing('is a stream, which reading would use up', 'Leave payloadAsStream out of the request.')

export const inject: Client = {
  is: ({ statusCode, headers, raw }) =>
    typeof statusCode === 'number' && isObject(headers) && isObject(raw) && isObject(raw.res) && isObject(raw.res.req),
  read(value) {
    const { method, url, headers } = (value.raw as { res: { req: Request } }).res.req
    const content = bytesOf(value.rawPayload)
    return {
      source: value,
      method,
      url: resolveUrl(url, `http://${headers.host ?? 'localhost'}`),
      status: value.statusCode as number,
      statusText: textOrNone(value.statusMessage),
      headers: headersFrom(Object.entries(value.headers as Fields)),
      wasRedirected: false,
      receive: () => (content ? { content, isEncoded: true } : STREAMED),
    }
  },
}
