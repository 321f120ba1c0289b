import type { IfNarrowing, Negated, UnlessNarrowing } from '../typing/negation.js'
import { adaptFactory, alias, renamed, type Factory } from '../matchers/support/adapt.js'
import { negate } from '../verdict/negation.js'
import { checkNameAndFactory } from './define-matcher.js'

/**
 * The same matcher under another name, which its description then uses. It keeps its chain methods and types.
 *
 * @example
 * const aListIncluding = aliasMatcher('aListIncluding', include)
 * expect({ ids: [1, 1] }).to(match({ ids: aListIncluding(1).twice() }))
 */
export function aliasMatcher<Made extends Factory>(name: string, factory: Made): Made {
  checkNameAndFactory('aliasMatcher', name, factory)
  return alias(name, factory)
}

/**
 * A matcher's own negation under a name. It keeps its chain methods and types.
 *
 * @example
 * const exclude = defineNegatedMatcher('exclude', include)
 * expect([1, 2]).to(exclude(3, 4))
 */
export function defineNegatedMatcher<Made extends Factory>(name: string & UnlessNarrowing<Made>, factory: Made): Made
/**
 * The same for a matcher that narrows in `assertThat`. Its negation does not narrow as it does.
 *
 * @example
 * const bePresent = defineNegatedMatcher('bePresent', beNil)
 * expect(0).to(bePresent())
 */
export function defineNegatedMatcher<Args extends unknown[], Made>(
  name: string & IfNarrowing<Made>,
  factory: (...args: Args) => Made,
): (...args: Args) => Negated<Made>
/** The same for a factory whose type is a type parameter. */
export function defineNegatedMatcher<Made extends Factory>(name: string, factory: Made): Made
export function defineNegatedMatcher<Made extends Factory>(name: string, factory: Made): Made {
  checkNameAndFactory('defineNegatedMatcher', name, factory)
  return adaptFactory(name, factory, (rule, args) => {
    const { verb, details, noun = false } = renamed(rule, name, args)
    return { ...negate(rule), name, verb, noun, ...(details && { details }) }
  })
}
