// One expectation in a test file with no warm-up, which is how users meet it. Each generated file calls this once.
import { expect, it } from '#runner'
import { toIncludeSameMembers } from 'jest-extended'
import { race, records, shuffled } from './measure.js'
import { report, toEqualOn } from './rows.js'
import { IN_ORDER, unordered } from './unordered.js'

expect.extend({ toIncludeSameMembers })

function sameMembers(count) {
  const [actual, expected] = [shuffled(records(count)), records(count)]
  return () => expect(actual).toIncludeSameMembers(expected)
}

const PEERS = {
  1000: { peer: "jest-extended's `toIncludeSameMembers`", target: 0.01, prepare: sameMembers },
  10_000: { peer: IN_ORDER, target: 1, prepare: (count) => toEqualOn(() => records(count)) },
}

export function measureCold(count) {
  const { peer, target, prepare } = PEERS[count]
  it('cold', () => {
    const works = [unordered(shuffled(records(count)), records(count)), prepare(count)]
    // Whichever goes first must not pay for the runner's first expectation, or for the garbage of making the records.
    expect(count).toBe(count)
    globalThis.gc()
    const [ours, theirs] = race(works, 1, 0)
    report({ work: `\`matchArray\`, ${count.toLocaleString('en')} shuffled records, cold`, peer, target, ours, theirs })
  })
}
