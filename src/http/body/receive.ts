// Waits for a body that is still coming, and never for longer than it is told to. The time is real, so fake timers
// neither hold it up nor are moved by it.
import { sleep } from '../../subjects/clock.js'
import { abandon } from '../../verdict/async.js'
import { utf8Of } from '../platform.js'
import { TOO_LONG, brokenOff, bytesOf, unended, type Arrival, type Gap, type Patience } from './arrival.js'

export interface Reader {
  read(): PromiseLike<{ done: boolean; value?: unknown }>
  cancel(): PromiseLike<unknown>
}

// The wait is made of short ones, so that time in which the event loop was held up counts for little.
const STEP = 50

// A stream that always has a chunk ready would never let a timer run.
const CHUNKS_IN_A_TURN = 1000

/** A reader for a client that gives the whole body at once. */
export function readerOfWhole(whole: () => unknown): Reader {
  let reads = 0
  return {
    read: async () => (reads++ > 0 ? { done: true } : { done: false, value: await whole() }),
    cancel: () => Promise.resolve(),
  }
}

class Download {
  private readonly chunks: Uint8Array[] = []
  private size = 0
  private isStopped = false
  /** It is there once the download is over. */
  end: { readonly gap?: Gap } | undefined

  constructor(private readonly reader: Reader) {}

  async run(most: number): Promise<void> {
    try {
      while (!this.isStopped && !this.end) {
        const { done, value } = await this.reader.read()
        if (done) this.end = {}
        else this.add(value, most)
        if (!done && this.chunks.length % CHUNKS_IN_A_TURN === 0) await sleep(0)
      }
    } catch (error) {
      this.end = { gap: brokenOff(error) }
    }
  }

  /** Gives what has come. A clone that was left open would keep the test from cancelling the body itself. */
  stop(): Uint8Array {
    this.isStopped = true
    abandon(this.reader.cancel())
    const bytes = new Uint8Array(this.size)
    let at = 0
    for (const chunk of this.chunks) {
      bytes.set(chunk, at)
      at += chunk.length
    }
    return bytes
  }

  private add(value: unknown, most: number): void {
    if (this.size > most) {
      this.end = { gap: TOO_LONG }
      return
    }
    const chunk = typeof value === 'string' ? utf8Of(value) : bytesOf(value)
    if (!chunk) throw new TypeError('a chunk is neither bytes nor text')
    this.chunks.push(chunk)
    this.size += chunk.length
  }
}

export async function receiveFrom(reader: Reader, patience: Patience): Promise<Arrival> {
  const download = new Download(reader)
  const running = download.run(patience.bytes)
  for (let waited = 0; !download.end && waited < patience.ms; waited += STEP) await sleep(STEP, running)
  const { gap } = download.end ?? { gap: unended(patience) }
  return { content: download.stop(), gap }
}
