import { isRegExp } from './basics.js'

/** A copy that shares no `lastIndex` with the user's, and searches the whole string. */
export const statelessCopy = (regexp: RegExp, flags = '', source = regexp.source): RegExp =>
  new RegExp(source, regexp.flags.replace(/[gy]/g, '') + flags)

export const search = (regexp: RegExp, text: string): RegExpExecArray | null =>
  (regexp.global || regexp.sticky ? statelessCopy(regexp) : regexp).exec(text)

export const isTextual = (value: unknown): value is string | RegExp => typeof value === 'string' || isRegExp(value)
