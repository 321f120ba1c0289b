/* eslint-disable @typescript-eslint/no-explicit-any -- a double with no type stands in for anything */
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import type { Callable } from '../../values/basics.js'
import { furnish, isProperties, standIn, unstubbed } from './parts.js'
import { doubles } from './traits.js'

// What `await`, the runners' printers and their equality look for, to learn what kind of value they have.
const PROBED =
  /^(?:[_$@\d].*|then|toJSON|toJS|inspect|asymmetricMatch|toAsymmetricMatcher|nodeType|nodeName|tagName|hasAttribute|isEqualNode|length|size|name|message|stack|cause|prototype|mock|calls)$/

const isProbed = (key: PropertyKey): boolean => typeof key !== 'string' || PROBED.test(key)

class Double {
  toString(): string {
    return print(this)
  }
}

function nameAndProperties(factory: string, [first, second]: unknown[]): [string | undefined, object | undefined] {
  if (isProperties(first) && second === undefined) return [undefined, first]
  const isNamed = first === undefined || typeof first === 'string'
  if (isNamed && (second === undefined || isProperties(second))) return [first, second]
  return refuse(
    `${factory}() takes a name, and then an object of properties. Write ${factory}('Mailer', { from: 'shop' }).`,
  )
}

/** A double on which any name reads as a method. */
function openDouble(factory: 'double' | 'spy', args: unknown[]): object {
  const acceptsAll = factory === 'spy'
  const target = furnish(new Double(), acceptsAll ? 'Spy' : 'Double', ...nameAndProperties(factory, args))
  const methods = new Map<PropertyKey, Callable>()
  const object: object = new Proxy(target, {
    get(_, key, receiver): unknown {
      if (key in target || isProbed(key)) return Reflect.get(target, key, receiver)
      if (!methods.has(key)) methods.set(key, acceptsAll ? standIn(object, key, () => object) : unstubbed(object, key))
      return methods.get(key)
    },
  })
  doubles().set(object, { lacks: (name) => !(name in target), acceptsAll, ended: new Set() })
  return object
}

/**
 * A stand-in for a `Subject`, with only these properties. Any of its methods can be stubbed, and one that is not throws.
 * A function that it is given is a spy. It equals itself alone.
 *
 * @example
 * const clock = double<{ now(): number }>({ now: () => 5 })
 * clock.now()
 * expect(clock).to(haveReceived('now'))
 */
export function double<Subject extends object = any>(properties: NoInfer<Partial<Subject>> & object): Subject
/**
 * A stand-in for a `Subject`, with only these properties. Any of its methods can be stubbed, and one that is not throws.
 * A function that it is given is a spy. It equals itself alone.
 *
 * @example
 * const mailer = double<{ from: string; send(to: string): boolean }>('Mailer', { from: 'shop' })
 * allow(mailer).to(receive('send').andReturn(true))
 * expect(mailer.send(mailer.from)).toBe(true)
 */
export function double<Subject extends object = any>(name?: string, properties?: NoInfer<Partial<Subject>>): Subject
export function double(...args: unknown[]): object {
  return openDouble('double', args)
}

/**
 * A double that accepts every method, records the call for `haveReceived`, and returns itself.
 *
 * @example
 * const log = spy<{ level: string; info(text: string): void }>({ level: 'debug' })
 * log.info(log.level)
 * expect(log).to(haveReceived('info').with('debug'))
 */
export function spy<Subject extends object = any>(properties: NoInfer<Partial<Subject>> & object): Subject
/**
 * A double that accepts every method, records the call for `haveReceived`, and returns itself.
 *
 * @example
 * const log = spy<{ info(text: string): void }>('Log')
 * log.info('saved')
 * expect(log).to(haveReceived('info').with('saved'))
 */
export function spy<Subject extends object = any>(name?: string, properties?: NoInfer<Partial<Subject>>): Subject
export function spy(...args: unknown[]): object {
  return openDouble('spy', args)
}
