// The reply of supertest, and of superagent beneath it.
import { isArray, isObject, type Fields } from '../../matchers/kit.js'
import { EMPTY, bytesOf, missing, type Arrival } from '../body/arrival.js'
import { headersFrom, isBodiless, textOrNone, type Client } from '../reply.js'

const KEEP_BYTES = "Add .responseType('blob') to the request."

function bodyOf({ text, body, status }: Fields, method: string | undefined): Arrival {
  const content = bytesOf(body) ?? (typeof text === 'string' ? text : undefined)
  if (content !== undefined) return { content, toKeepBytes: KEEP_BYTES }
  return isBodiless(method, status) ? EMPTY : missing('was not kept by supertest', KEEP_BYTES)
}

export const supertest: Client = {
  is: ({ status, statusType, headers, request }) =>
    typeof status === 'number' && typeof statusType === 'number' && isObject(headers) && isObject(request),
  read(value) {
    const { request, res } = value as Record<string, Fields | undefined>
    const method = textOrNone(request?.method)
    return {
      source: value,
      method,
      url: textOrNone(request?.url),
      status: value.status as number,
      statusText: textOrNone(res?.statusMessage),
      headers: headersFrom(Object.entries(value.headers as Fields)),
      wasRedirected: isArray(value.redirects) ? value.redirects.length > 0 : undefined,
      toStopRedirects: 'Add .redirects(0) to the request.',
      receive: () => bodyOf(value, method),
    }
  },
}
