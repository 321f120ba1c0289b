// A benchmark runs as a test file in each runner, and appends a line for each row to the file that BENCH_RESULTS names.
import { appendFileSync } from 'node:fs'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { expect, it } from '#runner'
import { race } from './measure.js'

export const report = (row) => appendFileSync(process.env.BENCH_RESULTS, `${JSON.stringify(row)}\n`)

/** @param prepare Gives our work and the peer's. */
export function compare(work, peer, target, prepare, ...rounds) {
  it(`${work}, against ${peer}`, () => {
    const [ours, theirs] = race(prepare(), ...rounds)
    report({ work, peer, target, ours, theirs })
  })
}

/** The usual peer: `toEqual` on two lists that `make` gives. */
export function toEqualOn(make) {
  const [actual, expected] = [make(), make()]
  return () => expect(actual).toEqual(expected)
}

/** All that the work allocates, which bounds what it holds at any time. */
function bytesFor(work) {
  const inUse = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory
  const total = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory
  // Buffers are freed in the background, and a second collection waits for that.
  globalThis.gc()
  globalThis.gc()
  const profiler = new GCProfiler()
  profiler.start()
  const before = inUse()
  work()
  const after = inUse()
  const collected = profiler.stop().statistics.map(({ beforeGC, afterGC }) => total(beforeGC) - total(afterGC))
  return collected.reduce((sum, bytes) => sum + bytes, after - before)
}

/**
 * How time and memory grow from a size to ten times that.
 *
 * @param ways By name, such as "passing": functions that take a size and give the work.
 */
export function scale(work, size, ways) {
  for (const [way, prepare] of Object.entries(ways)) {
    it(`growth of ${work}, ${way}`, () => {
      const [large, small] = [prepare(10 * size), prepare(size)]
      const [largeTime, smallTime] = race([large, small], 3, 1)
      report({ work, way, time: largeTime / smallTime, memory: bytesFor(large) / bytesFor(small) })
    })
  }
}
