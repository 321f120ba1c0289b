import { acceptTo } from './lint/accept-to.js'
import { configs, plugin } from './lint/plugin.js'

// `require` gives the function itself, so the other exports are its properties.
export default Object.assign(acceptTo, { configs, plugin })
