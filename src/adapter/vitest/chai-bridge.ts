// Under Vitest, `.to` is a word in Chai's chains. This makes it callable too, by forwarding each call to a handler.
//
// `expect.extend({ to })` throws, and Chai's `addChainableMethod` breaks `resolves.to.equal(…)`, because the proxies
// behind `resolves`, `rejects` and `expect.poll` take any function for the final assertion. So those proxies are
// given the plain chain, and are wrapped to make their `.to` callable again.
import { hasOwn, isFunction, type Callable } from '../../values/basics.js'
import { FORWARDED_TO, forwardedBy } from '../forwarding.js'
import type { Vitest } from './api.js'
import { directCallOn } from './direct-call.js'
import { flagsOf, hideOwnFrames, onNewExpect } from './internals.js'

const BRIDGED = Symbol.for('expect-rspec.bridged')

const CALLING: readonly PropertyKey[] = ['apply', 'call', 'bind']

/** Bound and not wrapped, so that no frame of ours stands between a failure and the user's line. */
function boundHandler(chain: object, assertion: object): Callable {
  // By way of `call`, because `bind` reads a function's length, which Chai's methods forbid.
  const method = Reflect.get(chain, FORWARDED_TO) as Callable
  return Function.prototype.call.bind(method, chain, forwardedBy(assertion)) as Callable
}

/** @param makeChain Builds Chai's own `.to`. It is lazy, since that is costly and a call does not need it. */
function callable(handler: Callable, makeChain: () => object): unknown {
  let made: object | undefined
  const chain = () => {
    made ??= makeChain()
    return made
  }
  return new Proxy(handler, {
    get: (_, key): unknown => Reflect.get(CALLING.includes(key) && !(key in chain()) ? handler : chain(), key),
    set: (_, key, value) => Reflect.set(chain(), key, value),
    has: (_, key) => key in chain(),
    getPrototypeOf: () => Object.getPrototypeOf(chain()) as object,
  })
}

function withCallableTo(promised: object, assertion: object): object {
  const wrapped: object = new Proxy(promised, {
    get(_, key) {
      const link: unknown = Reflect.get(promised, key)
      if (link !== promised) return link
      return key === 'to' ? callable(boundHandler(wrapped, assertion), () => wrapped) : wrapped
    },
  })
  return wrapped
}

/** Uses an accessor, since we see a test's own `expect` before Vitest assigns its `poll`. */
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

  const getterOf = (name: string) => Object.getOwnPropertyDescriptor(prototype, name)?.get as (this: object) => object
  const define = (name: string, get: () => unknown) =>
    Object.defineProperty(prototype, name, { configurable: true, get })

  const to = getterOf('to')
  define('to', function (this: object) {
    const flags = flagsOf(chai, this)
    if (flags.isDeferred()) return to.call(this)
    return callable(flags.isSoft() ? boundHandler(this, this) : directCallOn(chai, this), () => to.call(this))
  })
  for (const name of ['resolves', 'rejects']) {
    const original = getterOf(name)
    // `hideOwnFrames` knows this frame by its name.
    define(name, function bridgedLink(this: object) {
      const promised = original.call(this)
      hideOwnFrames(flagsOf(chai, this).site())
      return withCallableTo(promised, this)
    })
  }
  bridgePoll(expect)
  onNewExpect(bridgePoll)
}
