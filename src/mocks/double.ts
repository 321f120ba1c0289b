import { ExpectationNotMetError, refuse } from '../core/errors.js'
import { PRINTED_AS, say } from '../core/phrase.js'
import { print } from '../report/print.js'
import { word } from '../report/wording.js'
import { hasOwn, isFunction, isPlainObject, propertyOf, type Callable } from '../values/kinds.js'
import { callAsWords } from './explain.js'

const IDENTITY = Symbol.for('double')

// What `await`, the runners' printers and their equality look for, to learn what kind of value they have.
const PROBED =
  /^(?:[_$@\d].*|then|toJSON|toJS|inspect|asymmetricMatch|toAsymmetricMatcher|nodeType|nodeName|tagName|hasAttribute|isEqualNode|length|size|name|message|stack|cause|prototype|mock|calls)$/

class Double {
  toString(): string {
    return print(this)
  }
}

export const isDouble = (value: object): boolean => hasOwn(value, IDENTITY) && hasOwn(value, PRINTED_AS)

const standIns = new WeakSet<Callable>()

/** Stands for a method that is not stubbed. The code under test may take it first, and call it once it is. */
function unstubbed(object: object, name: string): Callable {
  return (...args) => {
    const stub = name in object ? propertyOf(object, name) : undefined
    if (isFunction(stub) && !standIns.has(stub)) return Reflect.apply(stub, object, args)
    const problem = say`${print(object)} received ${callAsWords(name, args)}, which it does not expect.`
    throw new ExpectationNotMetError(`${word(problem)} Write allow(…).to(receive(${print(name)})).`)
  }
}

/**
 * A stand-in for a `Subject`, with only these properties. Any of its methods can be stubbed, and one that is not throws.
 * It equals itself alone.
 *
 * @example
 * const mailer = double<{ from: string; send(to: string): boolean }>('Mailer', { from: 'shop' })
 * allow(mailer).to(receive('send').andReturn(true))
 * expect(mailer.send(mailer.from)).toBe(true)
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a double with no type stands in for anything
export function double<Subject extends object = any>(name?: string, properties?: NoInfer<Partial<Subject>>): Subject {
  if ((name !== undefined && typeof name !== 'string') || (properties !== undefined && !isPlainObject(properties))) {
    refuse("double() takes a name, and then an object of properties. Write double('Mailer', { from: 'shop' }).")
  }
  const target = Object.defineProperties(new Double(), {
    ...Object.getOwnPropertyDescriptors(properties ?? {}),
    // Enumerable and unique, so that `toEqual` never takes one double for another.
    [IDENTITY]: { value: Symbol(name), enumerable: true, configurable: true, writable: true },
    [PRINTED_AS]: { value: name === undefined ? 'Double' : `Double ${print(name)}`, configurable: true },
  })
  const methods = new Map<string, Callable>()
  const object: object = new Proxy(target, {
    get(_, key, receiver): unknown {
      if (key in target || typeof key === 'symbol' || PROBED.test(key)) return Reflect.get(target, key, receiver)
      const method = methods.get(key) ?? unstubbed(object, key)
      methods.set(key, method)
      standIns.add(method)
      return method
    },
  })
  return object as Subject
}
