import { haveBody, haveJsonBody } from './http/matchers/body.js'
import { haveHeaders } from './http/matchers/headers.js'
import { redirectTo } from './http/matchers/redirect.js'
import { haveHttpStatus } from './http/matchers/status.js'
import { markFactory } from './patterns/recognise.js'

const matchers = { haveBody, haveHeaders, haveHttpStatus, haveJsonBody, redirectTo }
for (const [name, factory] of Object.entries(matchers)) markFactory(factory, name)

export { haveBody, haveHeaders, haveHttpStatus, haveJsonBody, redirectTo }
export {
  haveBody as have_body,
  haveHeaders as have_headers,
  haveHttpStatus as have_http_status,
  haveJsonBody as have_json_body,
  redirectTo as redirect_to,
}
export type { HttpReply, ReplyMatcher } from './http/types.js'
