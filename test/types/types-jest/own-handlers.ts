/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- how Jest is augmented */
import type { OwnHandlers } from '../shared/custom-matchers.js'

declare global {
  namespace jest {
    interface Matchers<R> extends OwnHandlers {}
  }
}
