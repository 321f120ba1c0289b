import { isThenable } from '../verdict/async.js'
import { host } from '../verdict/host.js'
import { isFunction, isObject, type Callable } from '../values/basics.js'

/** Runs one step of an expectation: a call of a matcher, or the read of a Chai property, which may assert too. */
export interface Guard {
  /** The running code is a matcher's callback, whose failures are that matcher's to judge. */
  readonly isInStep: boolean
  /** Gives `fallback` if the step fails as an assertion. */
  step(work: () => unknown, fallback: unknown): unknown
  /** For an async expectation: a promise that a failure does not reject. */
  settle(promise: PromiseLike<unknown>): Promise<void>
}

/** Stands for the rest of a Chai chain after one link has failed. */
const INERT: unknown = new Proxy(() => {}, {
  get: (_, key) => (key === 'then' ? undefined : INERT),
  apply: () => INERT,
})

const targets = new WeakMap<object, unknown>()

/** @param name The key under which `chain` was read. */
function guarded(chain: unknown, guard: Guard, name: PropertyKey = ''): unknown {
  if (chain === INERT || !(isObject(chain) || isFunction(chain))) return chain
  // `in` comes first, since an expectation may throw on a name that it does not know.
  if ('then' in chain && isThenable(chain)) return guard.settle(chain)
  // A fresh target, so that nothing about the chain's own properties constrains what the proxy may give.
  const proxy: object = new Proxy(isFunction(chain) ? () => {} : {}, {
    get(_, key) {
      const read = (): unknown => Reflect.get(chain, key)
      const link = host().relay(key, () => guard.step(read, INERT))
      return guarded(link, guard, key)
    },
    apply(_, self: object, args) {
      const call = (): unknown => Reflect.apply(chain as Callable, targets.get(self) ?? self, args)
      const result = host().relay(name, () => guard.step(call, INERT))
      return guarded(result, guard)
    },
  })
  targets.set(proxy, chain)
  return proxy
}

/** The runner's `expect`, with every expectation that it starts run through the guard. */
export function softExpect(expect: Callable, guard: Guard): Callable {
  const starting =
    (start: Callable): Callable =>
    (...args) =>
      guard.isInStep ? start(...args) : guarded(start(...args), guard)
  return new Proxy(expect, {
    apply: (_, __, args: unknown[]) => starting(expect)(...args),
    get(_, key) {
      const member: unknown = Reflect.get(expect, key)
      return key === 'poll' && isFunction(member) ? starting(member) : member
    },
  })
}
