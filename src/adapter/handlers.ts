// The handlers that the setup registers. Each one slows every `expect()` call in Jest, so there are no others.
import { checkArity, checkOptions } from '../usage/arguments.js'
import { refuse } from '../usage/errors.js'
import { bareRule, refuseUncalledFactory } from '../patterns/recognise.js'
import { requireMatcher } from '../matchers/support/create.js'
import { isFunction, propertyOf, type Callable, type Fields } from '../values/basics.js'
import { directHandler } from './as-handlers.js'
import { assertionBehind } from './forwarding.js'
import { toHandler, type Handler } from './handler.js'
import * as matchers from '../matchers/marked.js'

const general = (name: string, inverts = false): Handler =>
  toHandler((...args) => {
    const assertion = assertionBehind(args[0])
    const [matcher, label, ...surplus] = assertion ? args.slice(1) : args
    const written = assertion ? 'to' : name
    refuseUncalledFactory(label)
    if (surplus.length > 0 || !(label === undefined || typeof label === 'string' || isFunction(label))) {
      refuse(`${written}() takes one matcher and then a label, as text or a function. Join matchers with .and().`)
    }
    return {
      rule: bareRule(matcher) ?? requireMatcher(`${written}()`, matcher),
      name: written,
      takesMatcher: true,
      label,
      inverts,
      assertion,
    }
  })

/** Options stand for the chain calls of the same names. */
const chained = (matcher: unknown, options: Fields): unknown =>
  Object.entries(options).reduce((last, [name, value]) => (propertyOf(last, name) as Callable)(value), matcher)

const loosely = (factory: unknown) => factory as Callable

const withOptions: Record<string, Callable> = {
  toBeWithinDelta(...args) {
    const usage = 'toBeWithinDelta(0.1, { of: 3 }) or toBeWithinDelta(5, { percentOf: 3 })'
    checkArity(usage, args, 2)
    const options = checkOptions('toBeWithinDelta', args[1], ['of', 'percentOf'])
    if (Object.keys(options).length !== 1) refuse(`toBeWithinDelta needs one target. Write ${usage}.`)
    return chained(loosely(matchers.beWithin)(args[0]), options)
  },
  toChangeValue(...args) {
    const usage = 'toChangeValue(() => value, { by: 1 })'
    checkArity(usage, args, 1, 2)
    if (!isFunction(args[0])) refuse(`toChangeValue needs a function that reads the value. Write ${usage}.`)
    const options = checkOptions('toChangeValue', args[1], ['by', 'byAtLeast', 'byAtMost', 'from', 'to'])
    return chained(loosely(matchers.change)(args[0]), options)
  },
  toYieldControl(...args) {
    checkArity('toYieldControl({ exactly: 2 })', args, 0, 1)
    return chained(matchers.yieldControl(), checkOptions('toYieldControl', args[0], ['exactly', 'atLeast', 'atMost']))
  },
  toOutput(...args) {
    const usage = "toOutput(pattern, { to: 'stdout' }) or { to: 'stderr' }"
    checkArity(usage, args, 2)
    const { to } = checkOptions('toOutput', args[1], ['to'])
    if (to !== 'stdout' && to !== 'stderr') refuse(`toOutput needs a stream. Write ${usage}.`)
    const output = args[0] === undefined ? matchers.output() : matchers.output(args[0] as string)
    return to === 'stdout' ? output.toStdout() : output.toStderr()
  },
}

const direct: Record<string, Callable> = {
  toEach: loosely(matchers.each),
  toAll: loosely(matchers.all),
  toContainExactly: loosely(matchers.containExactly),
  toMatchArray: loosely(matchers.matchArray),
  toHaveAttributes: loosely(matchers.haveAttributes),
  toRespondTo: loosely(matchers.respondTo),
  toRaiseError: loosely(matchers.raiseError),
  toYieldWithArgs: loosely(matchers.yieldWithArgs),
  toYieldWithNoArgs: loosely(matchers.yieldWithNoArgs),
  toYieldSuccessiveArgs: loosely(matchers.yieldSuccessiveArgs),
  ...withOptions,
}

/** Every handler but `to`, which a runner may already use. */
export const sharedHandlers = (): Record<string, Handler> => ({
  should: general('should'),
  shouldNot: general('shouldNot', true),
  notTo: general('notTo', true),
  toNot: general('toNot', true),
  ...Object.fromEntries(Object.entries(direct).map(([name, factory]) => [name, directHandler(name, factory)])),
})

export const handlerNamedTo = (): Handler => general('to')
