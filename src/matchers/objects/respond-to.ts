import { checkCount } from '../../verdict/counts.js'
import {
  checkedChains,
  createMatcher,
  forEveryPart,
  found,
  hasProperty,
  isFunction,
  isNil,
  list,
  note,
  partByPart,
  plural,
  propertyOf,
  received,
  refuse,
  say,
  wrongKind,
  type Matcher,
  type Phrase,
} from '../kit.js'

/**
 * What `respondTo` gives.
 *
 * @example
 * const offerAdd: RespondToMatcher = respondTo('add')
 * expect(new Set()).to(offerAdd.withArguments(1))
 */
export interface RespondToMatcher extends Matcher<unknown, 'sync'> {
  /** Each method declares this many parameters, as its `length` counts them. */
  withArguments(count: number): Matcher<unknown, 'sync'>
}

/** What keeps this member from being the method that is wanted, if anything does. */
function shortfall(actual: unknown, name: PropertyKey, parameters: number | undefined): Phrase | undefined {
  // A Proxy may answer every read.
  if (!hasProperty(actual, name)) return ['is missing']
  const member = propertyOf(actual, name)
  if (!isFunction(member)) return say`is not a method; received ${received(member)}`
  return parameters === undefined || member.length === parameters
    ? undefined
    : [`declares ${plural(member.length, 'parameter')}`]
}

function responding(names: readonly PropertyKey[], parameters?: number): RespondToMatcher {
  return createMatcher(
    {
      name: 'respondTo',
      verb: 'respond to',
      details: (negated) =>
        say`${list(names, negated ? 'or' : 'and')}${parameters === undefined ? '' : ` with ${plural(parameters, 'argument')}`}`,
      ...partByPart((actual, want) => {
        if (isNil(actual)) return wrongKind('an object')
        return forEveryPart(names, want, (name) => {
          const reason = shortfall(actual, name, parameters)
          return found(!reason, () => note([name], reason ?? ['is such a method']))
        })
      }),
    },
    checkedChains({
      withArguments: (count: number) =>
        parameters === undefined
          ? responding(names, checkCount('withArguments', count))
          : refuse('Give .withArguments() once.'),
    }),
  )
}

/**
 * The subject has methods of these names. Negated, it has none of them.
 *
 * @example
 * expect(new Map()).to(respondTo('get', 'has').withArguments(1))
 */
export function respondTo(...names: PropertyKey[]): RespondToMatcher {
  if (names.length === 0 || names.some((name) => !['string', 'symbol', 'number'].includes(typeof name))) {
    refuse("respondTo needs the names of methods. Write respondTo('save', 'destroy').")
  }
  return responding(names)
}
