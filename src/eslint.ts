export { acceptTo as default } from './adapter/vitest/lint.js'
