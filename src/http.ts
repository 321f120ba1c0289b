import * as matchers from './http/matchers/index.js'
import { markFactory } from './patterns/recognise.js'

for (const [name, factory] of Object.entries(matchers)) markFactory(factory, name)

export * from './http/matchers/index.js'
export {
  haveBody as have_body,
  haveHeaders as have_headers,
  haveHttpStatus as have_http_status,
  haveJsonBody as have_json_body,
  redirectTo as redirect_to,
} from './http/matchers/index.js'
export type { HttpReply, ReplyMatcher } from './http/types.js'
