import { PassThrough, Readable } from 'node:stream'
import { ReadableStream } from 'node:stream/web'
import * as library from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { fails, refuses } from '../support/checks.js'
import { counting } from '../support/iterators.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const { all, beA, beEmpty, beOdd, beSorted, beUnique, containExactly, each, endWith, have, haveAtLeast } = library
const { haveAtMost, include, includeInOrder, match, matchArray, not, satisfy, startWith } = library
const { yieldControl, yieldSuccessiveArgs, yieldWithArgs } = library

async function* generate(items) {
  yield* items
}

const KINDS = {
  'an async generator': generate,
  "a stream of Node's": (items) => Readable.from(items),
  'a web stream': (items) => ReadableStream.from(items),
  'any async iterable': (items) => ({ [Symbol.asyncIterator]: () => generate(items) }),
}

const SPENT =
  'This stream has been read already, and has nothing left. Join the matchers with .and(), or gather its items into an array first.'

describe.each(Object.entries(KINDS))('%s', (_, streamOf) => {
  it.each([
    [all(beOdd()), [1, 3], [1, 2]],
    [each((n) => n < 3), [1, 2], [1, 3]],
    [containExactly(2, 1), [1, 2], [1, 2, 3]],
    [matchArray([2, 1]), [1, 2], [1]],
    [include(2, 1), [1, 2], [3]],
    [include(2).twice(), [2, 1, 2], [2, 2, 2]],
    [includeInOrder(1, 3), [1, 2, 3], [3, 1]],
    [startWith(1, 2), [1, 2, 3], [1]],
    [endWith([2, 3]), [1, 2, 3], [2, 3, 4]],
    [have(2).items(), [1, 2], [1, 2, 3]],
    [haveAtLeast(2).items(), [1, 2], [1]],
    [haveAtMost(1).items(), [], [1, 2]],
    [beEmpty(), [], [1]],
    [beSorted(), [1, 2], [2, 1]],
    [beUnique(), [1, 2], [1, 2, 1]],
    [yieldControl().twice(), [1, 2], [1]],
    [yieldWithArgs(1), [1], [2]],
    [yieldSuccessiveArgs(1, 2), [1, 2], [1, 2, 3]],
  ])('is a collection for %s', async (matcher, good, bad) => {
    const verdicts = [good, bad].map((items) => verdictOf(() => expect(streamOf(items)).to(matcher)))
    expect(await Promise.all(verdicts)).toEqual(['pass', 'fail'])
    if (/^(all|have each)/.test(matcher.description)) return
    const negated = [good, bad].map((items) => verdictOf(() => expect(streamOf(items)).not.to(matcher)))
    expect(await Promise.all(negated)).toEqual(['fail', 'pass'])
  })

  it('is read once by joined matchers, and at any depth', async () => {
    await expect(streamOf([1, 2, 3])).to(
      endWith(3)
        .and(startWith(1))
        .and(not(include(4)))
        .and(have(3).items()),
    )
    await expect({ a: streamOf([1]), b: streamOf([2]) }).to(match({ a: include(1), b: include(2).and(all(2)) }))
    await expect({ rows: () => streamOf([1]) }).to(have(1).of('rows'))
  })

  it('is shown by its items', async () => {
    await fails(streamOf([1, 2]), have(3).items(), 'expected a stream of [1, 2] to have 3 items, but it has 2')
    await fails(streamOf([2, 1, 0]), beSorted(), [
      'expected a stream that starts [2, 1] to be sorted',
      '',
      '  [1]   1 is less than 2 at [0]',
    ])
  })

  it('throws its error on, negated or not', async () => {
    function* failing() {
      yield 1
      throw new RangeError('cut off')
    }
    for (const matcher of [all(1), not(include(2)), include(2).or(include(1)), yieldSuccessiveArgs(1), beUnique()]) {
      await expect(expect(streamOf(failing())).to(matcher)).rejects.toThrow('cut off')
    }
  })

  it("is refused inside the runner's own matchers", () => {
    expect(refusalOf(() => expect([streamOf([1])]).toEqual([include(1)]))).toContain('cannot be awaited')
  })
})

describe('a stream', () => {
  it.each([
    [include(3), 'pass', 3],
    [include(3).and(include(2)), 'pass', 3],
    [includeInOrder(2, beOdd()), 'pass', 3],
    [startWith(1, 2), 'pass', 2],
    [haveAtLeast(4).items(), 'pass', 4],
    [include(beOdd()).atMost(1), 'fail', 3],
    [have(2).items(), 'fail', 3],
    [containExactly(1), 'fail', 2],
    [all(beOdd()).and(include(99)), 'fail', 2],
    [each((n) => n < 2), 'fail', 2],
    [beEmpty(), 'fail', 1],
    [beSorted().descending(), 'fail', 2],
    [beUnique((n) => n % 2), 'fail', 3],
    [yieldControl(), 'pass', 1],
    [yieldSuccessiveArgs(1, 3), 'fail', 2],
  ])('that is endless is pulled no further than %s needs, and closed once', async (matcher, verdict, pulled) => {
    const [stream, log] = counting()
    expect(await verdictOf(() => expect(stream).to(matcher))).toBe(verdict)
    expect(log).toEqual({ pulled, closed: 1 })
  })

  it('is closed when a callback throws', async () => {
    const [stream, log] = counting()
    await expect(expect(stream).to(all(satisfy(() => JSON.parse('{'))))).rejects.toThrow(SyntaxError)
    expect(log.closed).toBe(1)
  })

  it('is closed when its own expectation ends, while another still reads', async () => {
    const [open, [stream, log]] = [new PassThrough({ objectMode: true }), counting()]
    const waiting = expect(open).to(include('late'))
    await expect(stream).to(include(1))
    expect([log.closed, open.destroyed]).toEqual([1, false])
    open.write('late')
    await waiting
    expect(open.destroyed).toBe(true)
  })

  it('of the web is cancelled and unlocked', async () => {
    let isCancelled = false
    const cancel = () => {
      isCancelled = true
    }
    const stream = new ReadableStream({ pull: (queue) => queue.enqueue(1), cancel })
    await expect(stream).to(include(1))
    expect([isCancelled, stream.locked]).toEqual([true, false])
  })

  it('that has been read is refused, since it would pass for empty', async () => {
    for (const streamOf of Object.values(KINDS).slice(0, 3)) {
      for (const first of [include(1), endWith(2)]) {
        const stream = streamOf([1, 2])
        await expect(stream).to(first)
        await refuses(() => expect(stream).to(all(0)), SPENT)
        await refuses(() => expect(stream).not.to(yieldControl()), SPENT)
      }
    }
    const drained = Readable.from([1])
    await drained.toArray()
    await refuses(() => expect(drained).to(beEmpty()), SPENT)
  })

  it('that starts afresh can be read again', async () => {
    const pages = KINDS['any async iterable']([1, 2])
    await expect(pages).to(include(1))
    await expect(pages).to(containExactly(1, 2))
  })

  it('of bytes is the wrong kind for text', async () => {
    for (const matcher of [include('abc'), includeInOrder(/a/), containExactly('abc'), startWith('a'), endWith('c')]) {
      expect(await failureOf(() => expect(Readable.from([Buffer.from('abc')])).not.to(matcher))).toContain(
        'Hint: To search its text, write expect(await new Response(stream).text()).',
      )
    }
  })

  it('of bytes is no match for text at any depth, and a stream of records is no record', async () => {
    const bytes = () => Readable.from([Buffer.from('abc')])
    for (const subject of [bytes(), [bytes()]]) {
      expect(await failureOf(() => expect(subject).not.to(include(include('b'))))).toContain('chunks of bytes')
    }
    expect(failureOf(() => expect(Readable.from([{ a: 1 }])).not.to(library.matchPartially({ a: 1 })))).toContain(
      'it is not a record',
    )
  })

  it('of text is the wrong kind for a part of a chunk', async () => {
    const log = () => new PassThrough({ encoding: 'utf8' }).end('an error here')
    await expect(log()).to(include('an error here').and(not(include('warning'))))
    expect(await failureOf(() => expect(log()).not.to(include('error')))).toContain('but its items are whole chunks')
  })

  it('is not read by other matchers, nor for its own attributes', () => {
    const response = Object.assign(new PassThrough(), { statusCode: 200 })
    expect(response).to(beA(Readable).and(include({ statusCode: 200 })))
    expect(response.listenerCount('readable')).toBe(0)
  })
})
