import { afterEach, describe, expect, it } from '#runner'
import { drain, itemsOf } from '../../../src/subjects/collection.ts'
import { LIMITS } from '../../../src/usage/limits.ts'
import { probing } from '../../../src/subjects/probe.ts'
import { passOver } from '../../../src/subjects/stream.ts'
import { expecting } from '../../../src/verdict/expectation.ts'
import { upTo } from '../support.js'

const USUAL = { ...LIMITS }
afterEach(() => void Object.assign(LIMITS, USUAL))

const never = () => new Promise(() => {})

/** A stream of these items, which counts how often it is closed. */
function streamOf(items, close = async () => {}) {
  const iterator = items.values()
  const stream = {
    closed: 0,
    [Symbol.asyncIterator]: () => ({
      next: async () => {
        const { done, value } = iterator.next()
        return { done, value: await value }
      },
      return() {
        stream.closed++
        return close()
      },
    }),
  }
  return stream
}

const expectation = (work) => expecting(undefined, work)
const reading = (stream, index) => expectation((its) => passOver(stream, its).pull(index))
const drained = (collection) => expectation((its) => drain(itemsOf(collection, its)))

describe('a limit is reached only past its number:', () => {
  it('of items from an iterator or a stream', async () => {
    LIMITS.pulledItems = 3
    expect(drained(upTo(3).values())).toEqual(upTo(3))
    expect(() => drained(upTo(4).values())).toThrow('3 items from one iterator')
    expect(await reading(streamOf(upTo(3)), 9)).toBe(false)
    await expect(reading(streamOf(upTo(4)), 9)).rejects.toThrow('3 items from one iterator')
  })

  it('of items, but not from what is all there already', () => {
    LIMITS.pulledItems = 1
    const collections = [new Set(upTo(3)), new Map(upTo(3).entries()), new Uint8Array(3)]
    expect(collections.map((collection) => drained(collection).length)).toEqual([3, 3, 3])
  })

  it('of bytes and characters', async () => {
    LIMITS.pulledBytes = 4
    expect(await reading(streamOf(['ab', Uint16Array.of(1), [1, 2, 3]]), 9)).toBe(false)
    await expect(reading(streamOf(['abc', Uint16Array.of(1)]), 9)).rejects.toThrow('4 bytes or characters')
  })

  it('of what a yield matcher hears, which is told once the block is over', async () => {
    LIMITS.pulledItems = 3
    const generate = function* (count) {
      yield* upTo(count)
    }
    const listening = async (subject) => {
      return expectation(async (its) => {
        const probe = probing(subject, [{ called() {}, hasSeenEnough: () => false }], false, its)
        await probe.run()
        return probe.close
      })
    }
    expect(await listening(generate(3))).not.toThrow()
    expect(await listening(generate(4))).toThrow('3 items from one iterator')
    expect(await listening(streamOf(upTo(4)))).toThrow('3 items from one iterator')
    await expect(listening(streamOf([{ then: (_, fail) => fail(new Error('reset')) }]))).rejects.toThrow('reset')
  })
})

describe('a stream', () => {
  it('is closed if it is left early, and that is waited for', async () => {
    const [whole, left] = [streamOf([1]), streamOf([1, 2], () => Promise.reject(new Error('stuck')))]
    await reading(whole, 9)
    await expect(reading(left, 0)).rejects.toThrow('stuck')
    expect([whole.closed, left.closed]).toEqual([0, 1])
  })

  it('is closed without waiting while an item is on its way, and keeps none that comes later', async () => {
    let arrive
    const stream = streamOf([new Promise((resolve) => (arrive = resolve))], never)
    const pass = await expectation(async (reader) => {
      const its = passOver(stream, reader)
      its.pulling = its.pull(0)
      return its
    })
    arrive(1)
    await expect(pass.pulling).rejects.toThrow('A stream cannot be read here')
    expect([stream.closed, pass.seen]).toEqual([1, []])
  })

  it('is closed at once by an expectation that does not wait', () => {
    const stream = streamOf([never()])
    expectation((its) => void passOver(stream, its).pull(0))
    expect(stream.closed).toBe(1)
  })

  it('need not have a way to be closed', async () => {
    const stream = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }) }) }
    expect(await reading(stream, 0)).toBe(true)
  })

  it('stays open until the last expectation that reads it has ended', async () => {
    const stream = streamOf([1, 2, 3, 4])
    const [first, second] = [reading(stream, 0), reading(stream, 3)]
    expect([await first, stream.closed, await second, stream.closed]).toEqual([true, 0, true, 1])
  })

  it('is not held open by an expectation that does not read it', async () => {
    const stream = streamOf([1, 2])
    void expectation(never)
    await expectation((its) => Promise.resolve().then(() => passOver(stream, its).pull(0)))
    expect(stream.closed).toBe(1)
  })

  it('that was empty may be read again', async () => {
    const stream = streamOf([])
    expect([await reading(stream, 0), await reading(stream, 0)]).toEqual([false, false])
  })

  it('is chunked only if it says that it is not in object mode', () => {
    const isChunked = (readableObjectMode) =>
      expectation((its) => passOver(Object.assign(streamOf([]), { readableObjectMode }), its).isChunked)
    expect([false, true, undefined].map(isChunked)).toEqual([true, false, false])
  })
})

it('replays an iterator until the outermost expectation has ended', () => {
  const iterator = [1].values()
  expect(expectation(() => [drained(iterator), drained(iterator)])).toEqual([[1], [1]])
})
