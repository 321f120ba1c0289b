import { escapeCharacter } from './escape.js'
import { clip, clipMiddle } from './text.js'

export const WIDTH = 100

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu

export const isIdentifier = (key: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)

export const quote = (text: string): string => JSON.stringify(text).replace(INVISIBLE, escapeCharacter)

/** Quotes a string, and cuts a long one at its end. */
export function printString(text: string, width = WIDTH): string {
  const room = Math.max(width, 24)
  return text.length > room ? `${quote(`${text.slice(0, room)}…`)} (${text.length} characters)` : quote(text)
}

/** Quotes a string, and cuts a long one in its middle, since an error's reason is often at the end. */
export function printEnds(text: string, width: number): string {
  const room = Math.max(width, 24)
  return text.length > room ? `${quote(clipMiddle(text, room))} (${text.length} characters)` : quote(text)
}

export function printKey(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${String(key)}]`
  return isIdentifier(key) ? clip(key, 40) : printString(key, 40)
}
