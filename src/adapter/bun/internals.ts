// The one place that leans on what Bun does not promise: how its matchers, its failures and its stacks look.
import { withoutColour } from '../../report/text.js'
import { shared } from '../../runtime/shared.js'
import { hasOwn, isError } from '../../values/basics.js'
import type { BunTest } from './api.js'

const { toStringTag } = Symbol

/** Bun's asymmetric matchers expose no method or class, only a tag such as `ExpectAny`. */
export function isOwnMatcher(value: object): boolean {
  if (!(toStringTag in value)) return false
  const tag: unknown = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value) ?? value, toStringTag)?.value
  return typeof tag === 'string' && /^Expect[A-Z]/.test(tag)
}

/** Whether it was made by `expect.not`, which shows only in how Bun prints it. */
export const isNegation = (printed: string): boolean => /^(?:\w+Not[A-Z]|not )/.test(printed)

const NATIVE_FRAME = /^ +at (\w+) \(unknown\)$/

/** For each frame of an error's stack: the name of the function, if that is native. */
function nativeCallers({ message, stack = '' }: Error): (string | undefined)[] {
  const lines = stack.slice(stack.indexOf(message) + message.length).split('\n')
  return lines.filter((line) => /^ +at /.test(line)).map((line) => NATIVE_FRAME.exec(line)?.[1])
}

/** Whether Bun's `spyOn` triggered the calling Proxy trap, as it does when it lists a method's members. */
export function isInSpyOn(): boolean {
  const [, , caller] = nativeCallers(new Error())
  return caller === 'spyOn'
}

/** Bun's failures and usage errors are both plain errors. Only failures have a heading or a label. */
function looksLikeFailure({ expect }: BunTest, error: object): boolean {
  if (!isError(error) || Object.getPrototypeOf(error) !== Error.prototype) return false
  const message = String(error.message)
  if (withoutColour(message).startsWith('expect(')) return true
  const [thrower = ''] = nativeCallers(error)
  if (!hasOwn(expect.prototype, thrower)) return false
  const isCustom = hasOwn(expect, thrower)
  return isCustom || message.includes('\n\n')
}

/** Failures are remembered, since the stack that identifies them is later replaced. */
const failures = shared('bun-failures', () => new WeakSet<object>())

export function isFailure(api: BunTest, error: object): boolean {
  if (looksLikeFailure(api, error)) failures().add(error)
  return failures().has(error)
}
