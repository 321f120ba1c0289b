// A stub is a Proxy around one of the runner's spies. The methods of Bun's spies are native, and throw if `this` is a Proxy.
import { MatcherUsageError, refuse } from '../../usage/errors.js'
import { hasOwn, isFunction, propertyOf, type Callable } from '../../values/basics.js'
import type { Spies } from '../runner.js'
import { USUAL_SPIES, afterCallsOf } from '../spies.js'
import type { BunTest, Mocker } from './api.js'
import { isInSpyOn } from './internals.js'

const SPY_METHOD = /^(?:mock[A-Z]|getMock|withImplementation$)/

const SPIED_OVER =
  "Under Bun, spyOn cannot be put over a stub or a double's function, since it could hide a call. Call spyOn before allow or receive, or change the answer with another allow."

function behindProxy(spy: Callable): Callable {
  const proxy: Callable = new Proxy(spy, {
    get(_, key) {
      const member = propertyOf(spy, key)
      if (typeof key !== 'string' || !SPY_METHOD.test(key) || !isFunction(member)) return member
      return (...args: unknown[]) => {
        const result: unknown = Reflect.apply(member, spy, args)
        return result === spy ? proxy : result
      }
    },
    ownKeys: () => (isInSpyOn() ? refuse(SPIED_OVER) : Reflect.ownKeys(spy)),
  })
  return proxy
}

function canRefuseSpyOn(jest: Mocker): boolean {
  try {
    jest.spyOn({ stub: behindProxy(jest.fn()) }, 'stub')
    return false
  } catch (error) {
    return error instanceof MatcherUsageError
  }
}

export function mockerOf(jest: Mocker): object {
  let isSafe: boolean | undefined
  const fn = (implementation: Callable) => {
    isSafe ??= canRefuseSpyOn(jest)
    if (isSafe) return behindProxy(jest.fn(implementation))
    return refuse(
      'In this version of Bun, spyOn could hide a call from a stub. Use spyOn alone, or update expect-rspec.',
    )
  }
  return { fn }
}

const WATCHERS = Symbol.for('expect-rspec.watchers')

/**
 * The callbacks that are run after each function that resets all spies. They are kept on `jest`, which under
 * `--isolate=modules` outlives this copy of the library.
 */
function watchersOfAll(api: BunTest): Set<() => void> {
  if (!hasOwn(api.jest, WATCHERS)) {
    const watchers = new Set<() => void>()
    Object.defineProperty(api.jest, WATCHERS, { value: watchers })
    for (const holder of ['jest', 'vi', 'mock'].map((name) => propertyOf(api, name) as object)) {
      const resets = ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks', 'restore'].filter((name) => name in holder)
      afterCallsOf(holder, resets, () => watchers.forEach((notify) => notify()))
    }
  }
  return propertyOf(api.jest, WATCHERS) as Set<() => void>
}

/** Bun's resets are native, and none of them calls another, so each is watched. */
export function spiesOf(api: BunTest): Spies {
  const watchers = watchersOfAll(api)
  return {
    ...USUAL_SPIES,
    watchRecord(spy, notify) {
      const stop = afterCallsOf(spy, ['mockClear', 'mockReset', 'mockRestore'], notify)
      watchers.add(notify)
      return () => {
        watchers.delete(notify)
        stop()
      }
    },
  }
}
