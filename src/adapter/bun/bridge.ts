// Stands between Bun and each handler of ours.
//
// Bun gives the user a promise of its own, so a missing await cannot be seen from inside a handler. It also replaces
// the error that a handler rejects with, and does not tell a handler when it is used as an asymmetric matcher. So each
// handler's method is wrapped too, and passes the handler a `Call` before its arguments.
import { isFromThenable, isThenable } from '../../verdict/async.js'
import { callSite, pointAt, userLocation } from '../../usage/call-site.js'
import { MatcherUsageError, isAssertionFailure } from '../../usage/errors.js'
import { hasOwn, isError, propertyOf, type Callable } from '../../values/basics.js'
import { isOurHandler, type Handler, type HandlerResult } from '../handler.js'
import { mustBeAwaited } from '../pending.js'
import { runner, type MatcherContext } from '../runner.js'
import type { BunTest } from './api.js'

const BRIDGE = Symbol.for('expect-rspec.bridge')

class Call {
  isFromThenable = false
  rejection?: { readonly error: unknown }
}

function handlerForBun(handler: Handler): Handler {
  return function (actual, ...args) {
    const [call, ...rest] = args
    const { isNot = false, promise = '' } = this
    // A handler of ours reads no more than these two from its context.
    if (!(call instanceof Call)) return handler.call({ isNot } as MatcherContext, actual, ...args)
    const result = handler.call({ isNot, promise } as MatcherContext, actual, ...rest)
    if (!isThenable(result)) return result
    call.isFromThenable = isFromThenable(result)
    return Promise.resolve(result).catch((error: unknown): HandlerResult => {
      call.rejection = { error }
      return { pass: !isNot, message: () => '' }
    })
  }
}

/** Points our errors at the user's line instead of the wrapper's. */
function located(error: unknown, site: Error): unknown {
  const isOurs = isAssertionFailure(error) || (error instanceof MatcherUsageError && userLocation(error) === undefined)
  return isOurs && isError(error) ? pointAt(error, userLocation(error) === undefined ? site : error) : error
}

function methodForUser(method: Callable): Callable {
  return function (this: unknown, ...args) {
    const call = new Call()
    let result: unknown
    try {
      result = Reflect.apply(method, this, [call, ...args])
    } catch (error) {
      throw located(error, callSite())
    }
    if (!(result instanceof Promise)) return undefined
    const site = callSite()
    const verdict = result
      .then(() => {
        if (call.rejection) throw call.rejection.error
      })
      .catch((error: unknown) => {
        throw located(error, site)
      })
    return mustBeAwaited(verdict, { site, isFromThenable: call.isFromThenable, test: runner().ownerOf(), ownThens: 0 })
  }
}

/** Bun awaits a real promise that a test returns without calling its `then`, so the user gets a look-alike. */
export const asThenable = <Value>(promise: Promise<Value>): Promise<Value> =>
  Object.create(Promise.prototype, { then: { value: promise.then.bind(promise) } }) as Promise<Value>

interface Bridge {
  /** Bun's original `expect.extend`. */
  readonly extend: (handlers: object) => void
  /** The names of the bridged handlers. */
  readonly names: string[]
}

function bridgeOf(expect: BunTest['expect']): Bridge {
  if (!hasOwn(expect, BRIDGE)) {
    const bridge: Bridge = { extend: expect.extend.bind(expect), names: [] }
    Object.defineProperty(expect, BRIDGE, { value: bridge })
  }
  return propertyOf(expect, BRIDGE) as Bridge
}

/** From now on, `expect.extend` bridges the handlers that are ours, those of `asHandlers` included. */
export function bridgeHandlers({ expect }: BunTest): void {
  const { extend, names } = bridgeOf(expect)
  // With `--isolate=modules`, `expect` may still have handlers from an earlier copy of the library.
  for (const name of names.splice(0)) Reflect.deleteProperty(expect, name)
  expect.extend = (handlers) => {
    extend(handlers)
    for (const [name, handler] of Object.entries(handlers)) {
      if (!isOurHandler(handler)) continue
      extend({ [name]: handlerForBun(handler) })
      names.push(name)
      expect.prototype[name] = methodForUser(expect.prototype[name] as Callable)
    }
  }
}
