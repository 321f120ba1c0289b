// Under Vitest, `.to` is a word in Chai's chains. This makes it callable too, as the handler `should`.
//
// `expect.extend({ to })` throws, and Chai's `addChainableMethod` breaks `resolves.to.equal(…)`, because the proxies
// behind `resolves`, `rejects` and `expect.poll` take any function for the final assertion. So those proxies are
// given the plain chain, and `resolves` and `rejects` are wrapped to make their `.to` callable again.
import { hasOwn, isError, isObject, type Callable } from '../values/kinds.js'

const BRIDGED = Symbol.for('expect-rspec.bridged')
const THROUGH_TO = Symbol.for('expect-rspec.throughTo')

const CALLING: readonly PropertyKey[] = ['apply', 'call', 'bind']

export interface Chai {
  readonly Assertion: { readonly prototype: object }
  readonly util: { flag(assertion: object, name: string): unknown }
}

/** Chai's assertion, if this first argument of `should` says that the call came through `.to`. */
export const assertionBehind = (argument: unknown): object | undefined =>
  isObject(argument) && hasOwn(argument, THROUGH_TO) ? (argument[THROUGH_TO] as object) : undefined

/** Bound and not wrapped, so that no frame of ours stands between a failure and the user's line. */
function callable(chain: object, assertion: object): unknown {
  // By way of `call`, because `bind` reads a function's length, which Chai's methods forbid.
  const method = Reflect.get(chain, 'should') as Callable
  const should = Function.prototype.call.bind(method, chain, { [THROUGH_TO]: assertion })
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

export function bridgeChai({ Assertion: { prototype }, util }: Chai): void {
  // Setup files may run many times in one process.
  if (hasOwn(prototype, BRIDGED)) return
  Object.defineProperty(prototype, BRIDGED, { value: true })

  const extend = (name: string, alter: (link: object, assertion: object) => unknown) => {
    const original = Object.getOwnPropertyDescriptor(prototype, name)?.get
    function bridgedLink(this: object) {
      return alter(original?.call(this) as object, this)
    }
    Object.defineProperty(prototype, name, { configurable: true, get: bridgedLink })
  }
  const promising = (promised: object, assertion: object) => {
    // Vitest has just taken a stack, in which it counts frames to find the line of an inline snapshot.
    const site = util.flag(assertion, 'error')
    if (isError(site) && site.stack) site.stack = site.stack.replace(/\n.*\bbridgedLink\b.*/, '')
    return withCallableTo(promised, assertion)
  }
  extend('to', (chain) => (util.flag(chain, 'promise') || util.flag(chain, 'poll') ? chain : callable(chain, chain)))
  extend('resolves', promising)
  extend('rejects', promising)
}
