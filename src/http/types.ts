// The types that users see.
import type { Matcher } from '../matchers/kit.js'

/**
 * A fetch `Response`, or the reply of supertest, axios, Fastify's `inject` or Playwright.
 *
 * @example
 * const reply: HttpReply = new Response('ok')
 * await expect(reply).to(haveHttpStatus(200))
 */
export type HttpReply =
  | { readonly status: number; readonly headers: object }
  | { readonly statusCode: number; readonly headers: object }
  | { status(): number; headers(): object }

/**
 * A matcher of a reply, or of a promise of one. Its expectation must be awaited, whatever it is joined with.
 *
 * @example
 * const beCreated: ReplyMatcher = haveHttpStatus(201).and(haveHeaders('location'))
 * await expect(new Response(null, { status: 201, headers: { location: '/users/7' } })).to(beCreated)
 */
export type ReplyMatcher = Matcher<HttpReply | PromiseLike<HttpReply | null | undefined>, 'sync' | 'async'>

/** What can match a text: the text itself, a RegExp, a matcher, or `String`. */
export type TextPattern = string | RegExp | StringConstructor | MatcherPattern

export type MatcherPattern = { asymmetricMatch(actual: unknown): boolean } | { matches(actual: never): unknown }
