// Bytes to text, by a byte order mark or else the charset of the content type.
import { orElse, plural } from '../../matchers/kit.js'
import { decoderFor } from '../platform.js'
import { headerOf, mediaTypeOf, type Headers } from '../reply.js'
import type { Arrival, Gap } from './arrival.js'

export interface Body {
  /** With a gap, as much of it as is known. */
  readonly text: string
  readonly gap?: Gap | undefined
}

const TEXT_TYPE = /^text\/|json|xml|javascript|urlencoded/

// What a decoder puts in place of bytes that it cannot read.
const REPLACEMENT = '\ufffd'

const charsetOf = (headers: Headers): string =>
  /;\s*charset\s*=\s*"?([^\s";,]+)/i.exec(headerOf(headers, 'content-type') ?? '')?.[1] ?? 'utf-8'

function charsetByMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined
}

const noText = (reason: string, hint?: string): Body => ({ text: '', gap: { reason: [reason], ...(hint && { hint }) } })

function fromBytes(bytes: Uint8Array, gap: Gap | undefined, headers: Headers): Body {
  const charset = charsetByMark(bytes) ?? charsetOf(headers)
  const decoder = decoderFor(charset)
  if (!decoder) return noText(`is in the charset ${charset}, which is not known`)
  // A part of a body may end in the middle of a character.
  const text = orElse(() => decoder.decode(bytes, { stream: !!gap }), undefined)
  if (text !== undefined) return { text, gap }
  return noText(`is ${gap ? 'at least ' : ''}${plural(bytes.length, 'byte')}, and is not ${charset} text`)
}

/** A client that reads every body as UTF-8 has spoilt one that is not. */
function fromText(text: string, { gap, toKeepBytes }: Arrival, headers: Headers): Body {
  const charset = charsetOf(headers)
  if (toKeepBytes && decoderFor(charset)?.encoding !== 'utf-8' && /[^\t-~]/.test(text))
    return noText(`is in the charset ${charset}, but the client read it as utf-8`, toKeepBytes)
  if (!text.includes(REPLACEMENT)) return { text: text.replace(/^\ufeff/, ''), gap }
  if (!TEXT_TYPE.test(mediaTypeOf(headers))) return noText('is not utf-8 text')
  return {
    text,
    gap: { reason: ['may have had bytes that the client could not decode'], ...(toKeepBytes && { hint: toKeepBytes }) },
  }
}

export function decode(arrival: Arrival, headers: Headers): Body {
  const { content, gap } = arrival
  if (content.length === 0) return { text: '', gap }
  return typeof content === 'string' ? fromText(content, arrival, headers) : fromBytes(content, gap, headers)
}
