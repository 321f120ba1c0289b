import { YES, checkArity, createMatcher, refusingNegation, type Matcher } from '../kit.js'

/**
 * Any value, `null` and `undefined` too. In a pattern, its key must still be there.
 *
 * @example
 * expect({ id: 7, note: null }).to(match({ id: 7, note: anything() }))
 */
export function anything(): Matcher<unknown, 'sync'> {
  checkArity('anything()', arguments, 0)
  return createMatcher({
    name: 'anything',
    verb: 'anything',
    noun: true,
    misuse: refusingNegation(
      'Negating anything() could never pass. Write beNil() for no value, or not(haveKey(key)) for no key.',
    ),
    judge: () => YES,
  })
}
