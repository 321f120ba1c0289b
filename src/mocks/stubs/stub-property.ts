import { checkArity } from '../../usage/arguments.js'
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { nodeProcess } from '../../runtime/platform.js'
import { shared } from '../../runtime/shared.js'
import { isFunction, isPrimitive } from '../../values/basics.js'
import { isKey, keyOf } from '../calls/wanted.js'
import { sharedWithAnotherTest } from './stub-list.js'
import { checkReplaceable } from './registry.js'
import { replaceValue } from './replace.js'
import { sessionNow, type Session } from './session.js'

const USAGE = "stubProperty(process.env, 'TZ', 'UTC')"

/** Which test has stubbed each property. */
const holders = shared('properties', () => new WeakMap<object, Map<PropertyKey, Session>>())

function hold(session: Session, object: object, key: PropertyKey): void {
  const held = holders().get(object) ?? new Map<PropertyKey, Session>()
  if ((held.get(key) ?? session) !== session) throw sharedWithAnotherTest({ object, name: key })
  holders().set(object, held.set(key, session))
  session.undoAtEnd(() => held.delete(key))
}

/** Only text is accepted: the real `process.env` would turn any other value into text, and Jest's copy would not. */
function replaceVariable(environment: object, key: PropertyKey, value: unknown): () => void {
  if (value !== undefined && typeof value !== 'string')
    refuse(`An environment variable is text, but got ${print(value)}. Give a string, or undefined to remove it.`)
  const set = (text: unknown) =>
    text === undefined ? Reflect.deleteProperty(environment, key) : Reflect.set(environment, key, text)
  const before: unknown = Reflect.get(environment, key)
  set(value)
  return () => set(before)
}

/**
 * A property or a getter has this value until the test ends. In `process.env`, `undefined` removes the variable.
 *
 * @example
 * const settings = { retries: 3 }
 * stubProperty(settings, 'retries', 0)
 * expect(settings.retries).toBe(0)
 */
export function stubProperty<Subject extends object, Key extends keyof Subject>(
  object: Subject,
  key: Key,
  value: NoInfer<Subject[Key]>,
): void {
  checkArity(USAGE, arguments, 3)
  if (isPrimitive(object)) refuse(`stubProperty() needs an object, but got ${print(object)}. Write ${USAGE}.`)
  if (!isKey(key)) refuse(`stubProperty() needs the name of a property, but got ${print(key)}. Write ${USAGE}.`)
  const session = sessionNow('stubProperty()')
  if (isFunction(value)) checkReplaceable(object, key)
  hold(session, object, keyOf(key))
  const put = object === nodeProcess()?.env ? replaceVariable : replaceValue
  session.undoAtEnd(put(object, key, value))
}
