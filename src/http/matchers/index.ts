export { haveBody, haveJsonBody } from './body.js'
export { haveHeaders } from './headers.js'
export { redirectTo } from './redirect.js'
export { haveHttpStatus } from './status.js'
