import { checkArity, checkOptions } from '../usage/arguments.js'
import { refuse } from '../usage/errors.js'
import { list } from '../verdict/phrase.js'
import { isMatcher, markFactory } from '../patterns/recognise.js'
import { checkPattern } from '../patterns/scan.js'
import { adaptMatcher, renamed } from '../matchers/support/adapt.js'
import { createMatcher, isReservedName } from '../matchers/support/create.js'
import { isClass } from '../values/classes.js'
import { isFunction, isPlainObject, isRunnable } from '../values/basics.js'
import { definedRule, type AnyDefinition, type Use } from './defined-rule.js'
import type { Definable, Defined, Undeclared } from '../typing/definition.js'

const FUNCTIONS = ['match', 'matchWhenNegated', 'matchUnlessRaises', 'failureMessage', 'failureMessageWhenNegated']
const KEYS = [
  ...FUNCTIONS,
  'raises',
  'notifyExpectationFailures',
  'description',
  'chain',
  'diffable',
  'supportsBlockExpectations',
]

export function checkNameAndFactory(definer: string, name: unknown, factory: unknown): void {
  if (typeof name === 'string' && name !== '' && isFunction(factory)) return
  refuse(`${definer} needs a name and a function. Write ${definer}('beThing', (…) => …).`)
}

function checkDefinition(name: string, definition: unknown): AnyDefinition {
  const owner = `The definition of ${name}`
  if (!isPlainObject(definition))
    refuse(`${owner} must give a matcher, or an object in parentheses: () => ({ match: (actual) => … }).`)
  checkOptions(owner, definition, KEYS)
  const notFunction = FUNCTIONS.find((key) => definition[key] !== undefined && !isRunnable(definition[key]))
  if (notFunction) refuse(`${owner} needs ${notFunction} to be a function: (actual, state) => ….`)
  if (!definition.match === !definition.matchUnlessRaises)
    refuse(`${owner} needs either match or matchUnlessRaises, and not both.`)
  if ('raises' in definition && !(isClass(definition.raises) && definition.matchUnlessRaises)) {
    refuse(`${owner} can have raises only as a class of error, beside matchUnlessRaises.`)
  }
  for (const [chain, step] of Object.entries(definition.chain ?? {})) {
    if (isReservedName(chain)) refuse(`${owner} cannot have a chain named ${chain}. Choose another name.`)
    if (step !== true && !isFunction(step))
      refuse(`${owner} needs its chain ${chain} to be true, or a function that gives a piece of the state.`)
  }
  return definition as AnyDefinition
}

function chained(use: Use): unknown {
  const chains = Object.entries(use.definition.chain ?? {}).map(([name, step]) => {
    const method = (...args: unknown[]) => {
      if (!isFunction(step)) checkArity(`.${name}(value)`, args, 0, 1)
      const piece = isFunction(step)
        ? step(...checkPattern(args))
        : { [name]: args.length > 0 ? checkPattern(args[0]) : true }
      if (!isPlainObject(piece))
        refuse(`The chain ${name} of ${use.name} must give a piece of the state: (value) => ({ value }).`)
      return chained({
        ...use,
        state: Object.freeze({ ...use.state, ...piece }),
        calls: [...use.calls, { name, args }],
      })
    }
    return [name, method] as const
  })
  return createMatcher(definedRule(use), Object.fromEntries(chains))
}

/**
 * Makes a matcher of your own, from a definition or from other matchers. Its description and messages come from its
 * name, its arguments and its chain calls.
 *
 * @example
 * const beAMultipleOf = defineMatcher('beAMultipleOf', (factor: number) => ({
 *   match: (actual: number) => actual % factor === 0,
 * }))
 * expect(9).to(beAMultipleOf(3))
 *
 * const beAdult = defineMatcher('beAdult', () => haveAttributes({ age: beGreaterThanOrEqual(18) }))
 * expect({ age: 30 }).to(beAdult())
 */
// One signature: with overloads, the compiler gives up on the parameters of `match` before it tries the right one.
export function defineMatcher<Args extends unknown[], Given, Subject = Undeclared, Chains = unknown>(
  name: string,
  define: (...args: Args) => Given & Definable<Subject, Chains>,
): (...args: Args) => Defined<Given>
export function defineMatcher(name: string, define: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  checkNameAndFactory('defineMatcher', name, define)
  const factory = (...args: unknown[]) => {
    const definition = define(...checkPattern(args))
    if (!isMatcher(definition))
      return chained({ name, args, definition: checkDefinition(name, definition), state: Object.freeze({}), calls: [] })
    return adaptMatcher(definition, name, (rule) => ({
      ...renamed(rule, name, args),
      details: () => list(args),
      definedAs: rule,
    }))
  }
  return markFactory(Object.defineProperty(factory, 'length', { value: define.length }), name)
}
