// Undoes a Content-Encoding, for replies that reach the test without passing through a client that would.
import { propertyOf } from '../../matchers/kit.js'
import { nodeExport } from '../../runtime/platform.js'
import { TOO_LONG, type Arrival } from './arrival.js'

type Inflate = (bytes: Uint8Array, options: object) => Uint8Array

/** The function of node:zlib for each coding, and its flag for input that stops short. */
const CODINGS = new Map<string, readonly [inflate: string, flush: number]>([
  ['gzip', ['gunzipSync', 2]],
  ['x-gzip', ['gunzipSync', 2]],
  ['deflate', ['inflateSync', 2]],
  ['br', ['brotliDecompressSync', 1]],
  ['zstd', ['zstdDecompressSync', 1]],
])

function undo(coding: string, { content, gap }: Arrival, most: number): Arrival {
  if (content.length === 0) return { content, gap }
  const [name, flush] = CODINGS.get(coding) ?? []
  const inflate = name && nodeExport<Inflate>('zlib', name)
  if (!inflate) return { content: '', gap: { reason: [`is encoded as ${coding}, which cannot be undone here`] } }
  try {
    return {
      content: inflate(content as Uint8Array, { maxOutputLength: most, ...(gap && { finishFlush: flush }) }),
      gap,
    }
  } catch (error) {
    const isTooLong = propertyOf(error, 'code') === 'ERR_BUFFER_TOO_LARGE'
    return { content: '', gap: isTooLong ? TOO_LONG : (gap ?? { reason: [`is not valid ${coding}`] }) }
  }
}

/** @param codings The header's value, which lists them in the order that they were applied. */
export const decompress = (arrival: Arrival, codings: string, most: number): Arrival =>
  codings
    .split(',')
    .map((coding) => coding.trim().toLowerCase())
    .filter((coding) => coding !== '' && coding !== 'identity')
    .reduceRight((encoded, coding) => undo(coding, encoded, most), arrival)
