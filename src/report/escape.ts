// Keeps users' text from acting on the terminal. Every message passes through `finished`.
import { MESSAGE_LIMIT, clip, hasColour, paragraphs } from './text.js'

// Control characters but the newline and the tab, lone surrogates, and what reorders or breaks a line.
const HARMFUL = /(?![\n\t])[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu

// eslint-disable-next-line no-control-regex -- these are the terminal's colour codes
const AROUND_COLOUR = /(\u001b\[[\d;]*m)/

// Cutting a message may split a colour code or a character, which is then escaped too.
const ROOM_FOR_ESCAPE = 10

export const escapeCharacter = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`

/** Escapes text under test, so that a colour code in it is shown and not applied. */
export const harmless = (text: string): string => text.replace(HARMFUL, escapeCharacter)

export const isHarmless = (text: string): boolean => text.search(HARMFUL) < 0

/** For text that we, the runner or a custom matcher may have coloured. */
function harmlessButForColour(text: string): string {
  if (!hasColour()) return harmless(text)
  return text
    .split(AROUND_COLOUR)
    .map((part, index) => (index % 2 === 1 ? part : harmless(part)))
    .join('')
}

/** A whole message, escaped and within its limit. Its last line is never cut. */
export function finished(message: string, lastLine = ''): string {
  const room = MESSAGE_LIMIT - lastLine.length - ROOM_FOR_ESCAPE
  return paragraphs(harmlessButForColour(clip(harmlessButForColour(clip(message, MESSAGE_LIMIT)), room)), lastLine)
}
