// Tells the three kinds of matcher apart from ordinary values, and gives each a rule.
import {
  hasMethod,
  hasOwn,
  isArray,
  isDomNode,
  isFunction,
  isObject,
  isPlainObject,
  orElse,
  propertyOf,
  type Fields,
} from '../values/basics.js'
import { NO, YES, failure, verdict } from '../verdict/outcome.js'
import { RULE, type Rule } from '../verdict/rule.js'
import { after, atOnce } from '../verdict/async.js'
import { wrappingRule } from '../subjects/block.js'
import { refuse } from '../usage/errors.js'
import { host, hostIfAny } from '../verdict/host.js'
import { expected } from '../verdict/phrase.js'

const FACTORY = Symbol.for('expect-rspec.factory')

const LAZY_VALUE = Symbol.for('expect-rspec.lazyValue')

interface Asymmetric extends Fields {
  asymmetricMatch(actual: unknown, testers?: readonly unknown[]): unknown
}

// `in` comes first: a Proxy may answer every read, as automatic mocks do, or throw on it, as Chai's assertions do.
const hasAsymmetricMatch = (value: Fields): value is Asymmetric =>
  'asymmetricMatch' in value && isFunction(value.asymmetricMatch)

const isOpaque = (value: Fields): boolean => hostIfAny()?.opaqueMatchers?.includes(value) ?? false

/** Whether the runner's equality would take it for a matcher. */
export const isAsymmetric = (value: unknown): value is Fields =>
  isObject(value) && (hasAsymmetricMatch(value) || isOpaque(value))

const isPlainMatcher = (value: Fields): boolean =>
  'matches' in value && 'failureMessage' in value && isFunction(value.matches)

/** Cheaper than `ruleOf`, which may have to build the rule. */
export const isMatcher = (value: unknown): boolean =>
  isObject(value) && !isArray(value) && (isAsymmetric(value) || isPlainMatcher(value))

/** The rule of one of our own matchers. */
export const ownRule = (value: unknown): Rule | undefined =>
  isObject(value) && hasAsymmetricMatch(value) && RULE in value ? (value[RULE] as Rule) : undefined

/** The rule of one of our matchers, an object with `matches` and `failureMessage`, or an asymmetric matcher. */
export function ruleOf(value: unknown): Rule | undefined {
  const rule = isObject(value) ? unguardedRuleOf(value) : undefined
  return rule && guarded(rule)
}

const guarded = (rule: Rule): Rule => hostIfAny()?.guardRule?.(rule) ?? rule

function unguardedRuleOf(value: Fields): Rule | undefined {
  const own = ownRule(value)
  if (own) return own
  if (isPlainMatcher(value)) return plainRule(value)
  if (hasAsymmetricMatch(value)) return asymmetricRule(value)
  return isOpaque(value) ? opaqueRule(value) : undefined
}

const opaqueRule = (matcher: Fields): Rule => ({
  name: 'match',
  verb: 'match',
  isPredicate: host().opaqueMatchers?.isNegated(matcher) ?? false,
  details: () => expected(matcher),
  judge: (actual) => verdict(host().equals(actual, matcher)),
})

/** A handler's argument must be a matcher, so a `matches` method is enough there. DOM elements are excluded. */
export const bareRule = (value: unknown): Rule | undefined =>
  isObject(value) && !isMatcher(value) && hasMethod(value, 'matches') && !isDomNode(value)
    ? guarded(plainRule(value))
    : undefined

const RUNNERS_OWN = /^(Any|Anything|\w+(Containing|Matching|CloseTo)|ArrayOf)$/

const isRunnersOwn = (matcher: Fields): boolean =>
  '$$typeof' in matcher && RUNNERS_OWN.test(orElse(() => String(matcher), ''))

function asymmetricRule(matcher: Asymmetric): Rule {
  return {
    name: 'match',
    verb: 'match',
    isPredicate: 'inverse' in matcher && matcher.inverse === true,
    isForeign: !isRunnersOwn(matcher),
    details: () => expected(matcher),
    judge(actual) {
      const answer = atOnce(matcher.asymmetricMatch(actual, hostIfAny()?.testers), 'from asymmetricMatch')
      return verdict(!!answer)
    },
  }
}

/** The properties that a matcher demands of a record, the runner's `objectContaining` included. */
export function requiredFields(matcher: unknown): Fields | undefined {
  const rule = ownRule(matcher)
  if (rule || !isAsymmetric(matcher)) return rule?.fields
  const { sample } = matcher
  return isPlainObject(sample) && matcher.inverse === false && String(matcher) === 'ObjectContaining'
    ? sample
    : undefined
}

function plainRule(matcher: Fields): Rule {
  const read = (key: string, ...args: unknown[]): unknown => {
    const member = matcher[key]
    return isFunction(member) ? member.apply(matcher, args) : member
  }
  const asking = (method: string, wanted: boolean, messageKey: string) => (actual: unknown) =>
    after(read(method, actual), (answer) => {
      if (typeof answer !== 'boolean') refuse(`${method}() must return true or false, but gave ${typeof answer}.`)
      if (answer === wanted) return YES
      // Such an object often remembers only its last subject, so its message is read now.
      const message = read(messageKey, actual)
      return message === undefined ? NO : failure(() => ({ headline: [String(message)] }))
    })
  const hasOwnNegation = isFunction(matcher.doesNotMatch)
  const rule: Rule = {
    name: 'matcher',
    isPredicate: true,
    verb: 'match',
    describe: () => [String(read('description') ?? 'satisfy a custom matcher')],
    judge: asking('matches', true, 'failureMessage'),
    judgeNegated: asking(hasOwnNegation ? 'doesNotMatch' : 'matches', hasOwnNegation, 'failureMessageWhenNegated'),
  }
  return read('supportsBlockExpectations') ? wrappingRule(rule) : rule
}

/** Marks a function as one that makes matchers, so that passing it uncalled can be noticed. */
export function markFactory<Factory extends object>(factory: Factory, name: string): Factory {
  if (!(FACTORY in factory)) Object.defineProperty(factory, FACTORY, { value: name })
  return factory
}

/** Marks a function that stands for the value that it gives, as a `given` does. */
export const markLazyValue = <Read extends object>(read: Read): Read =>
  Object.defineProperty(read, LAZY_VALUE, { value: true })

export function refuseUnreadValue(value: unknown): void {
  if (isFunction(value) && hasOwn(value, LAZY_VALUE))
    refuse('A given was passed without being called. Write user() for its value, not user.')
}

export function refuseUncalledFactory(value: unknown): void {
  refuseUnreadValue(value)
  refuseFactory(value)
}

export function refuseFactory(value: unknown): void {
  if (!isFunction(value) || !(FACTORY in value)) return
  const name = String(propertyOf(value, FACTORY))
  refuse(
    `${name} was passed without being called. Write ${name}(${value.length > 0 ? '…' : ''})${value.length > 0 ? '' : ', with its arguments if it takes any'}.`,
  )
}
