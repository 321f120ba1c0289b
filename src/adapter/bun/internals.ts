// The one place that leans on what Bun does not promise: how its matchers, its failures and its `spyOn` look.
import { withoutColour } from '../../report/text.js'
import { shared } from '../../runtime/shared.js'
import { hasOwn, isError } from '../../values/kinds.js'
import type { BunTest } from './api.js'

const { toStringTag } = Symbol

/** Bun's asymmetric matchers have no method, and no class to be reached: only a tag such as `ExpectAny`. */
export function isOwnMatcher(value: object): boolean {
  if (!(toStringTag in value)) return false
  const tag: unknown = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value) ?? value, toStringTag)?.value
  return typeof tag === 'string' && /^Expect[A-Z]/.test(tag)
}

/** Whether it was made by `expect.not`, which shows only in how Bun prints it. */
export const isNegation = (printed: string): boolean => /^(?:\w+Not[A-Z]|not )/.test(printed)

/** Whether `spyOn` has called the running code, as it does a Proxy's trap when it lists the members of a method. */
export const isInSpyOn = (): boolean => new Error().stack?.includes('at spyOn (') ?? false

const NATIVE_TOP_FRAME = /\n +at (?:(\w+) \(unknown\)$)?/m

/** Bun's failures are plain errors, and so are its complaints about misuse, which have no heading or label. */
function looksLikeFailure({ expect }: BunTest, error: object): boolean {
  if (!isError(error) || Object.getPrototypeOf(error) !== Error.prototype) return false
  const message = String(error.message)
  if (withoutColour(message).startsWith('expect(')) return true
  const { stack = '' } = error
  const [, thrower = ''] = NATIVE_TOP_FRAME.exec(stack.slice(stack.indexOf(message) + message.length)) ?? []
  if (!hasOwn(expect.prototype, thrower)) return false
  const isCustom = hasOwn(expect, thrower)
  return isCustom || message.includes('\n\n')
}

/** Remembered, since the stack that tells is replaced by one that starts at the user's line. */
const failures = shared('bun-failures', () => new WeakSet<object>())

export function isFailure(api: BunTest, error: object): boolean {
  if (looksLikeFailure(api, error)) failures().add(error)
  return failures().has(error)
}
