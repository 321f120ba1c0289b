/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- how Jest is augmented */
import type { OwnHandlers } from '../shared/custom-matchers.js'

declare module 'expect' {
  interface Matchers<R> extends OwnHandlers {}
}
