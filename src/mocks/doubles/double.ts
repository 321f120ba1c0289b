/* eslint-disable @typescript-eslint/no-explicit-any -- a double with no type stands in for anything */
import { print } from '../../report/print.js'
import type { GivenProperties } from '../../typing/mocks.js'
import { refuse } from '../../usage/errors.js'
import type { Callable } from '../../values/basics.js'
import { furnish, isProperties, standIn, titleOf, unstubbed, withIdentity } from './parts.js'
import { isLifecycleHook, isProbed } from './probes.js'
import { doubles } from './traits.js'

type Sort = 'Double' | 'Spy'

/** Members nest this deep and no deeper, so that a loop such as `while (node.parent)` ends. */
const DEPTH = 16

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

/**
 * Makes a double of `target`, on which any other name reads as a member: a method that is also a double.
 *
 * @param path The outermost double's name, and the keys that lead from there.
 */
function open<Target extends object>(target: Target, sort: Sort, path: readonly string[], depth: number): Target {
  const acceptsAll = sort === 'Spy'
  const members = new Map<string, Callable>()
  // A spy accepts a call of a lifecycle hook, so it need not hide them.
  const isMember = (key: string | symbol): key is string =>
    !(key in target) && !isProbed(key) && (acceptsAll || !isLifecycleHook(key)) && depth < DEPTH
  const createMember = (key: string): Callable => {
    const asDouble = (method: Callable) => open(withIdentity(method, key), sort, [...path, key], depth + 1)
    return standIn(object, key, acceptsAll ? () => object : unstubbed(object, key), asDouble)
  }
  const object: Target = new Proxy(target, {
    get(_, key, receiver): unknown {
      if (!isMember(key)) return Reflect.get(target, key, receiver)
      if (!members.has(key)) members.set(key, createMember(key))
      return members.get(key)
    },
  })
  const title = titleOf(sort, path.length > 0 ? path.join('.') : undefined)
  doubles().set(object, { title, lacks: (name) => !(name in target), acceptsAll, ended: new Set() })
  return object
}

function openDouble(sort: Sort, args: unknown[]): object {
  const [name, properties] = nameAndProperties(sort.toLowerCase(), args)
  return open(furnish(new Double(), sort, name, properties), sort, name === undefined ? [] : [name], 0)
}

/**
 * A stand-in for a `Subject`, with only these properties. Any of its methods can be stubbed, and one that is not throws.
 * A member that it is not given is a double too. A function that it is given is a spy. It equals itself alone.
 *
 * @example
 * const clock = double<{ now(): number }>({ now: () => 5 })
 * clock.now()
 * expect(clock).to(haveReceived('now'))
 */
export function double<Subject extends object = any>(properties: NoInfer<GivenProperties<Subject>> & object): Subject
/**
 * A stand-in for a `Subject`, with only these properties. Any of its methods can be stubbed, and one that is not throws.
 * A member that it is not given is a double too. A function that it is given is a spy. It equals itself alone.
 *
 * @example
 * const mailer = double<{ from: string; send(to: string): boolean }>('Mailer', { from: 'shop' })
 * allow(mailer).to(receive('send').andReturn(true))
 * expect(mailer.send(mailer.from)).toBe(true)
 */
export function double<Subject extends object = any>(
  name?: string,
  properties?: NoInfer<GivenProperties<Subject>>,
): Subject
export function double(...args: unknown[]): object {
  return openDouble('Double', args)
}

/**
 * A double that accepts every method, records the call for `haveReceived`, and returns itself.
 *
 * @example
 * const log = spy<{ level: string; info(text: string): void }>({ level: 'debug' })
 * log.info(log.level)
 * expect(log).to(haveReceived('info').with('debug'))
 */
export function spy<Subject extends object = any>(properties: NoInfer<GivenProperties<Subject>> & object): Subject
/**
 * A double that accepts every method, records the call for `haveReceived`, and returns itself.
 *
 * @example
 * const log = spy<{ info(text: string): void }>('Log')
 * log.info('saved')
 * expect(log).to(haveReceived('info').with('saved'))
 */
export function spy<Subject extends object = any>(
  name?: string,
  properties?: NoInfer<GivenProperties<Subject>>,
): Subject
export function spy(...args: unknown[]): object {
  return openDouble('Spy', args)
}
