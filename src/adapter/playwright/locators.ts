import { wrongKind, type Outcome } from '../../core/outcome.js'
import { hasMethod, isObject } from '../../values/kinds.js'

const READ_IT =
  'Read from it, as in expect(await locator.allTextContents()).to(…), or wait for that: await expect(() => locator.allTextContents()).to(eventually(…)).'

const isLocator = (value: unknown): boolean =>
  isObject(value) && ['allTextContents', 'getByRole', 'waitFor'].every((name) => hasMethod(value, name))

/** Whatever the matcher, it would judge the handle and not the page. */
export const unfitSubject = (actual: unknown): Outcome | undefined =>
  isLocator(actual) ? wrongKind('what the page shows, only a Locator', READ_IT) : undefined
