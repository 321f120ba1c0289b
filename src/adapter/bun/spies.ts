// A stub is a Proxy around one of the runner's spies. Bun's are native, and do not know themselves behind a Proxy.
import { MatcherUsageError, refuse } from '../../usage/errors.js'
import { isFunction, propertyOf, type Callable } from '../../values/basics.js'
import type { Mocker } from './api.js'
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
