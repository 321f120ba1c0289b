// Under Vitest, `.to` is a word in Chai's chains. This makes it callable too, as the handler `should`.
//
// `expect.extend({ to })` throws, and Chai's `addChainableMethod` breaks `resolves.to.equal(…)`, because the proxies
// behind `resolves`, `rejects` and `expect.poll` take any function for the final assertion. So those proxies are
// given the plain chain, and are wrapped to make their `.to` callable again.
import { hasOwn, isFunction, type Callable } from '../../values/kinds.js'
import { forwardedBy } from '../forwarding.js'
import type { Vitest } from './api.js'
import { flagsOf, hideOwnFrames, onNewExpect } from './internals.js'

const BRIDGED = Symbol.for('expect-rspec.bridged')

const CALLING: readonly PropertyKey[] = ['apply', 'call', 'bind']

/** Bound and not wrapped, so that no frame of ours stands between a failure and the user's line. */
function callable(chain: object, assertion: object): unknown {
  // By way of `call`, because `bind` reads a function's length, which Chai's methods forbid.
  const method = Reflect.get(chain, 'should') as Callable
  const should = Function.prototype.call.bind(method, chain, forwardedBy(assertion))
  return new Proxy(should, {
    get: (_, key): unknown => Reflect.get(CALLING.includes(key) && !(key in chain) ? should : chain, key),
    set: (_, key, value) => Reflect.set(chain, key, value),
    has: (_, key) => key in chain,
    getPrototypeOf: () => Object.getPrototypeOf(chain) as object,
  })
}

function withCallableTo(promised: object, assertion: object): object {
  const wrapped: object = new Proxy(promised, {
    get(_, key) {
      const link: unknown = Reflect.get(promised, key)
      if (link !== promised) return link
      return key === 'to' ? callable(wrapped, assertion) : wrapped
    },
  })
  return wrapped
}

/** An accessor, since a test's own `expect` is seen before it is given its `poll`. */
function bridgePoll(expect: object): void {
  let bridged: unknown
  const set = (poll: unknown) => {
    bridged = isFunction(poll) ? new Proxy(poll, { apply: pollWithCallableTo }) : poll
  }
  set(Reflect.get(expect, 'poll'))
  Object.defineProperty(expect, 'poll', { configurable: true, enumerable: true, get: () => bridged, set })
}

function pollWithCallableTo(poll: Callable, self: unknown, args: unknown[]): object {
  const polling = Reflect.apply(poll, self, args) as object
  return withCallableTo(polling, polling)
}

export function bridgeChai({ chai, expect }: Vitest): void {
  const { prototype } = chai.Assertion
  // Setup files may run many times in one process.
  if (hasOwn(prototype, BRIDGED)) return
  Object.defineProperty(prototype, BRIDGED, { value: true })

  const extend = (name: string, alter: (link: object, assertion: object) => unknown) => {
    const original = Object.getOwnPropertyDescriptor(prototype, name)?.get
    // A method, whose name in a stack survives minifying.
    const { bridgedLink } = {
      bridgedLink(this: object) {
        return alter(original?.call(this) as object, this)
      },
    }
    Object.defineProperty(prototype, name, { configurable: true, get: bridgedLink })
  }
  const promising = (promised: object, assertion: object) => {
    hideOwnFrames(flagsOf(chai, assertion).site())
    return withCallableTo(promised, assertion)
  }
  extend('to', (chain) => (flagsOf(chai, chain).isDeferred() ? chain : callable(chain, chain)))
  extend('resolves', promising)
  extend('rejects', promising)
  bridgePoll(expect)
  onNewExpect(bridgePoll)
}
