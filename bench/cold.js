// The first expectations in a test file with no warm-up, which is how users meet it. Each generated file calls this once.
import { expect, it } from '#runner'
import { toIncludeSameMembers } from 'jest-extended'
import { listOf, median, race, records, shuffled } from './measure.js'
import { report, toEqualOn } from './rows.js'
import { IN_ORDER, unordered } from './unordered.js'

expect.extend({ toIncludeSameMembers })

const ROUNDS = 5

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
    const rounds = listOf(ROUNDS, () => race(works, 1, 0))
    const [ours, theirs] = works.map((_, which) => rounds.map((times) => times[which]))
    const work = `\`matchArray\`, ${count.toLocaleString('en')} shuffled records`
    report({ work: `${work}, with no warm-up`, peer, target, ours: median(ours), theirs: median(theirs) })
    report({ work: `${work}, the first call alone`, peer, ours: ours[0], theirs: theirs[0] })
  })
}
