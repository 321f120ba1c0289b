import { checkArity } from '../../usage/arguments.js'
import { nameAsWords } from '../../verdict/phrase.js'
import { verdict, wrongKind } from '../../verdict/outcome.js'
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
    judge(actual) {
      const matches = test(actual)
      return matches === undefined ? wrongKind(needed) : verdict(matches)
    },
  })
}
