export { acceptTo as default } from './lint/accept-to.js'
export { configs, plugin } from './lint/plugin.js'
