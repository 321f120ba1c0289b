// An async iterable as a collection. The matchers of one expectation share one pass over it, which is closed when the expectation ends.
import { shared } from '../runtime/shared.js'
import { refuse } from '../usage/errors.js'
import { LIMITS, refuseOverLimit } from '../usage/limits.js'
import { isObject, propertyOf } from '../values/basics.js'
import { abandon, isThenable, type MaybeAsync, type Sequence } from '../verdict/async.js'
import { holdOpen, type Expectation, type Pass } from '../verdict/expectation.js'

const streams = shared('streams', () => ({
  /** The streams that some expectation is reading. */
  passes: new WeakMap<object, StreamPass>(),
  /** Every stream that has given us an item, so that a spent one is not mistaken for an empty collection. */
  used: new WeakSet<object>(),
}))

const SPENT =
  'This stream has been read already, and has nothing left. Join the matchers with .and(), or gather its items into an array first.'

function sizeOf(chunk: unknown): number {
  if (typeof chunk === 'string') return chunk.length
  return ArrayBuffer.isView(chunk) ? chunk.byteLength : 0
}

class StreamPass implements Sequence, Pass {
  readonly seen: unknown[] = []
  readonly lazy = true
  readers = 0
  private iterator: AsyncIterator<unknown> | undefined
  /** The pending read. After the stream fails it is kept, so that every reader gets the rejection. */
  private coming: Promise<void> | undefined
  private state: 'open' | 'ended' | 'closed' = 'open'
  private size = 0

  constructor(private readonly source: AsyncIterable<unknown>) {}

  get isChunked(): boolean {
    return propertyOf(this.source, 'readableObjectMode') === false
  }

  get isWhole(): boolean {
    return this.state === 'ended'
  }

  has(index: number): boolean {
    if (index < this.seen.length) return true
    return this.isWhole ? false : refuse('A stream cannot be read here. Gather its items into an array first.')
  }

  async pull(index: number): Promise<boolean> {
    while (this.state === 'open' && index >= this.seen.length) {
      if (this.seen.length > LIMITS.pulledItems) refuseOverLimit('pulledItems')
      if (this.size > LIMITS.pulledBytes) refuseOverLimit('pulledBytes')
      this.coming ??= this.takeNext()
      await this.coming
    }
    return this.has(index)
  }

  close(): MaybeAsync<unknown> {
    streams().passes.delete(this.source)
    if (this.state === 'ended') return undefined
    this.state = 'closed'
    const closing = this.iterator?.return?.()
    if (!this.coming) return closing
    // A generator closes only after the item that it is waiting for, which may never come.
    if (isThenable(closing)) abandon(closing)
    return undefined
  }

  private async takeNext(): Promise<void> {
    const next = await (this.iterator ? this.iterator.next() : this.start())
    this.coming = undefined
    if (this.state === 'closed') return
    if (next.done) this.state = 'ended'
    else {
      this.seen.push(next.value)
      this.size += sizeOf(next.value)
    }
  }

  private async start(): Promise<IteratorResult<unknown>> {
    const { source } = this
    const { used } = streams()
    const wasRead = used.has(source) || propertyOf(source, 'readableDidRead') === true
    // A Node stream that was closed early would only throw an abort error.
    if (used.has(source) && propertyOf(source, 'destroyed') === true) refuse(SPENT)
    this.iterator = source[Symbol.asyncIterator]()
    const first = await this.iterator.next()
    if (!first.done) used.add(source)
    return first.done && wasRead ? refuse(SPENT) : first
  }
}

/** A stream's items, from its start. */
export function passOver(
  source: AsyncIterable<unknown>,
  expectation: Expectation,
): Sequence & { readonly isChunked: boolean } {
  const { passes } = streams()
  const pass = passes.get(source) ?? new StreamPass(source)
  passes.set(source, pass)
  holdOpen(pass, expectation)
  return pass
}

/** What the expectation has read of a stream, for its message. Undefined for any other value. */
export function readSoFar(
  value: unknown,
): { readonly seen: readonly unknown[]; readonly isWhole: boolean } | undefined {
  return isObject(value) ? streams().passes.get(value) : undefined
}
