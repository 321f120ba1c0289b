// Playwright's APIResponse, and the Response of a page. Only the second knows its request.
import type { MaybeAsync } from '../../matchers/kit.js'
import { hasMethod } from '../../values/basics.js'
import { readerOfWhole, receiveFrom } from '../body/receive.js'
import { headersFrom, type Client } from '../reply.js'

interface Response {
  url(): string
  status(): number
  statusText(): string
  /** Unlike a page's `headers()`, it has the cookies. */
  headersArray(): MaybeAsync<{ name: string; value: string }[]>
  body(): PromiseLike<unknown>
  request?(): { method(): string; redirectedFrom(): unknown }
}

const METHODS = ['url', 'status', 'statusText', 'headersArray', 'body']

export const playwright: Client = {
  is: (value) => METHODS.every((name) => hasMethod(value, name)),
  async read(source) {
    const response = source as unknown as Response
    const request = response.request?.()
    return {
      source,
      method: request?.method(),
      url: response.url(),
      status: response.status(),
      statusText: response.statusText(),
      headers: headersFrom((await response.headersArray()).map(({ name, value }) => [name, value])),
      wasRedirected: request && !!request.redirectedFrom(),
      toStopRedirects: "Use Playwright's request, with { maxRedirects: 0 }.",
      receive: (patience) =>
        receiveFrom(
          readerOfWhole(() => response.body()),
          patience,
        ),
    }
  },
}
