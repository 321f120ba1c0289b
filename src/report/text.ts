import { hostIfAny, type Host } from '../verdict/host.js'

/** No message is longer than this, colours included. The runner may add a little of its own. */
export const MESSAGE_LIMIT = 9500

// eslint-disable-next-line no-control-regex -- these are the terminal's colour codes
const COLOUR_CODE = /\u001b\[[\d;]*m/g

export const withoutColour = (text: string): string => text.replace(COLOUR_CODE, '')

export const clip = (text: string, limit: number): string =>
  text.length > limit ? `${text.slice(0, limit - 1)}…` : text

export const clipMiddle = (text: string, limit: number): string =>
  text.length > limit ? `${text.slice(0, limit >> 1)}…${text.slice(1 - (limit >> 1))}` : text

export const indent = (text: string, margin: string): string => text.replace(/^(?=.)/gm, margin)

export const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n')

export const paint = (colour: keyof Host['colours'], text: string): string => hostIfAny()?.colours[colour](text) ?? text

export const hasColour = (): boolean => paint('received', 'a') !== 'a'

/** In reverse video, if there is colour. */
export const highlight = (text: string): string => (text && hasColour() ? `\u001b[7m${text}\u001b[27m` : text)
