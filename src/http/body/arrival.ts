// What a client can hand over of a body, before it is decoded.
import { received, say, type Phrase } from '../../matchers/kit.js'
import { isError, tagOf } from '../../values/basics.js'

/** How long to wait for a body that is still coming, and how much of it to take. */
export interface Patience {
  readonly ms: number
  readonly bytes: number
  /** A part that was read earlier will do. */
  readonly takesPart: boolean
}

/** Why a body, or the rest of one, cannot be known. */
export interface Gap {
  /** Follows "the body". */
  readonly reason: Phrase
  readonly hint?: string
  /** There is more of it than was asked for. */
  readonly isTooLong?: boolean
}

export interface Arrival {
  /** Bytes, or the text that the client has made of them as UTF-8. With a gap, as much as there is. */
  readonly content: Uint8Array | string
  /** No client has undone its Content-Encoding. */
  readonly isEncoded?: boolean
  /** What to write so that this client keeps the bytes. Absent if its text can be trusted in any charset. */
  readonly toKeepBytes?: string | undefined
  /** The client kept only the parsed JSON, which has been written out again. This is how to keep the text. */
  readonly toKeepText?: string
  readonly gap?: Gap | undefined
}

export const EMPTY: Arrival = { content: '' }

export const TOO_LONG: Gap = { reason: ['goes on'], isTooLong: true }

export const missing = (reason: string, hint: string): Arrival => ({ content: '', gap: { reason: [reason], hint } })

export const brokenOff = (error: unknown): Gap => ({
  reason: say`could not be read to its end: ${received(isError(error) ? error.message : error)}`,
})

export const unended = ({ ms }: Patience): Gap => ({
  reason: [`had not ended after ${ms} ms`],
  hint: 'If the body is only slow, await reply.clone().arrayBuffer() first. If it is endless, read the part that you need from reply.body.',
})

/** The bytes of a Buffer, a view or an ArrayBuffer of any realm. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return tagOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined
}
