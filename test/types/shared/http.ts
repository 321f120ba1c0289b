// The matchers of a reply take one or a promise of one, and must always be awaited.
import { expect } from '#runner'
import { all, beLessThan, defineMatcher, eventually, include, match, not, range } from 'expect-rspec'
import {
  haveBody,
  haveHeaders,
  haveHttpStatus,
  haveJsonBody,
  have_http_status,
  redirectTo,
  type HttpReply,
  type ReplyMatcher,
} from 'expect-rspec/http'
import { later, some, typeOf } from './support.js'

const reply = some<Response>()

later(expect(reply).to(haveHttpStatus(200)))
later(expect(reply).not.to(have_http_status('5xx')))
later(expect(reply).to(haveHttpStatus(range(200, 204)).or(haveHttpStatus(beLessThan(400)))))
later(expect(reply).to(haveHeaders('etag', { 'set-cookie': include(/^sid=/) }).and(haveJsonBody({ id: Number }))))
later(
  expect(reply).to(
    haveBody(include('a'))
      .and(not(haveBody(/b/)))
      .and(haveBody(expect.any(String))),
  ),
)
later(expect(reply).to(redirectTo('/login').or(redirectTo(new URL('https://shop.test')))))

later(expect(some<Promise<Response>>()).to(haveHttpStatus(200)))
later(expect(some<Promise<Response>>()).resolves.to(haveHttpStatus(200)))
later(expect(some<Response | Promise<Response>>()).to(haveHttpStatus(200)))
later(expect(some<Response | null>()).to(haveHttpStatus(200)))
later(expect(some<{ statusCode: number; headers: Record<string, unknown>; body: string }>()).to(haveBody('')))
later(expect(some<HttpReply>()).to(haveBody('')))

later(expect([reply]).to(all(haveHttpStatus(200))))
later(expect({ reply }).to(match({ reply: haveHttpStatus(200) })))
later(expect(async () => reply).to(eventually(haveHttpStatus(200))))

typeOf(haveJsonBody({})).is<ReplyMatcher>()

// @ts-expect-error -- a status is no reply
void expect(reply.status).to(haveHttpStatus(200))
// @ts-expect-error -- nor is the text
void expect(reply.text()).to(haveBody('a'))
// @ts-expect-error -- a status is a number
haveHttpStatus('200')
// @ts-expect-error -- that is for haveJsonBody
haveBody({ id: 7 })
// @ts-expect-error -- a status is no location
redirectTo(302)

const beFine = defineMatcher('beFine', () => ({
  match: async (actual: Response) => actual.ok,
  failureMessage: async (actual: Response) => await actual.text(),
  failureMessageWhenNegated: (actual: Response) => actual.text(),
}))
later(expect(reply).to(beFine()))
