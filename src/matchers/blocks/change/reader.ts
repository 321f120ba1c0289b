import { sourceOf } from '../../../report/source.js'
import {
  after,
  classNameOf,
  hasProperty,
  isFunction,
  isPlainObject,
  isPrimitive,
  propertyOf,
  refuse,
} from '../../kit.js'
import { neverReturns } from '../../support/callbacks.js'

const NO_RETURN = 'The function given to change has braces and no return. Write change(() => value).'

/** Reads the value that `change` watches. */
export interface Reader {
  read(): unknown
  /** What to call it in a message. */
  label(): string
  /** For a property: what to say if it is not there, which is a slip when that is so both before and after. */
  absence?(): string | undefined
}

export function readerOf(args: readonly unknown[]): Reader {
  const [owner, key] = args
  if (args.length === 1 && isFunction(owner))
    return {
      read: () => after(owner(), (value) => (value === undefined && neverReturns(owner) ? refuse(NO_RETURN) : value)),
      label: () => sourceOf(owner)?.match(/^(?!\{|function).*/)?.[0] ?? 'the value',
    }
  if (
    args.length !== 2 ||
    isPrimitive(owner) ||
    !(typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol')
  ) {
    return refuse("change must be able to read the value twice. Write change(() => value) or change(object, 'key').")
  }
  const name = String(key)
  return {
    read() {
      const member = propertyOf(owner, key)
      return isFunction(member) ? member.call(owner) : member
    },
    label: () => (isPlainObject(owner) ? name : `${isFunction(owner) ? owner.name : classNameOf(owner)}.${name}`),
    absence: () =>
      hasProperty(owner, key)
        ? undefined
        : `The object has no property "${name}", before or after the block. Check the name; if it may be absent, write change(() => object.${name}).`,
  }
}
