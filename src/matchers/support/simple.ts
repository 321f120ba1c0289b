import { unordered, verdictOnPlainValue } from '../../comparison/slips.js'
import { checkArity } from '../../usage/arguments.js'
import { verdict, wrongKind } from '../../verdict/outcome.js'
import { nameAsWords } from '../../verdict/phrase.js'
import { unlessSlip } from '../../verdict/strict.js'
import { createMatcher } from './create.js'

/**
 * A matcher with no arguments, described by its name.
 *
 * @param test Gives undefined for a subject that is not what is `needed`.
 */
export function simpleMatcher<Result>(
  name: string,
  args: ArrayLike<unknown>,
  test: (actual: unknown) => boolean | undefined,
  needed = '',
): Result {
  checkArity(`${name}()`, args, 0)
  return createMatcher({
    name,
    get verb() {
      return nameAsWords(name)
    },
    judge(actual, expectation) {
      const matches = test(actual)
      if (matches === undefined) return wrongKind(needed)
      // One that needs no kind of subject would answer for a promise too. The others are about numbers.
      if (needed === '') return verdictOnPlainValue(matches, actual, expectation)
      return unlessSlip(verdict(matches), expectation, () => unordered(actual))
    },
  })
}
