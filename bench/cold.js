// The first expectations in a test file with no warm-up, which is how users meet it. Each generated file calls this once.
import { expect, it } from '#runner'
import { beWithin } from 'expect-rspec'
import { toIncludeSameMembers } from 'jest-extended'
import { listOf, median, race, record, records, shuffled } from './measure.js'
import { report, toEqualOn } from './rows.js'
import { IN_ORDER, unordered } from './unordered.js'

expect.extend({ toIncludeSameMembers })

const ROUNDS = 5

function sameMembers(count) {
  const [actual, expected] = [shuffled(records(count)), records(count)]
  return () => expect(actual).toIncludeSameMembers(expected)
}

const inAnyOrder = (count, item, pattern = item) => unordered(shuffled(listOf(count, item)), listOf(count, pattern))
const inOrder = (count, item) => toEqualOn(() => listOf(count, item))

const set = (n) => new Set([n, `name ${n}`])
const number = (n) => n

/** `prepare` gives our work and the peer's. */
const COLD_ROWS = [
  {
    work: '1,000 shuffled records',
    peer: "jest-extended's `toIncludeSameMembers`",
    target: 0.01,
    prepare: () => [inAnyOrder(1000, record), sameMembers(1000)],
  },
  { work: '10,000 shuffled records', target: 1, prepare: () => [inAnyOrder(10_000, record), inOrder(10_000, record)] },
  { work: '3,000 Sets', target: 3, firstTarget: 3, prepare: () => [inAnyOrder(3000, set), inOrder(3000, set)] },
  {
    work: '3,000 numbers against `beWithin`',
    target: 10,
    firstTarget: 10,
    prepare: () => [inAnyOrder(3000, number, (n) => beWithin(0.1).of(n)), inOrder(3000, number)],
  },
]

export function measureCold(row) {
  const { peer = IN_ORDER, target, firstTarget, prepare } = COLD_ROWS[row]
  it('cold', () => {
    const works = prepare()
    // Whichever goes first must not pay for the runner's first expectation, or for the garbage of making the items.
    expect(row).toBe(row)
    globalThis.gc()
    const rounds = listOf(ROUNDS, () => race(works, 1, 0))
    const [ours, theirs] = works.map((_, which) => rounds.map((times) => times[which]))
    const work = `\`matchArray\`, ${COLD_ROWS[row].work}`
    report({ work: `${work}, with no warm-up`, peer, target, ours: median(ours), theirs: median(theirs) })
    report({ work: `${work}, the first call alone`, peer, target: firstTarget, ours: ours[0], theirs: theirs[0] })
  })
}
