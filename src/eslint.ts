export { acceptTo as default } from './lint/accept-to.js'
