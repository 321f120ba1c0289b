// In a file of its own, since a reader cannot be removed. For the same reason, the two pieces of work cannot take turns.
import { it } from '#runner'
import { readAs } from 'expect-rspec'
import { race, records, shuffled } from './measure.js'
import { report } from './rows.js'
import { unordered } from './unordered.js'

const WORK = '`matchArray`, 10,000 shuffled records, after an unrelated `readAs`'

it(WORK, () => {
  const work = unordered(shuffled(records(10_000)), records(10_000))
  const [theirs] = race([work], 15, 5)
  readAs(class Money {}, () => 0)
  const [ours] = race([work], 15, 5)
  report({ work: WORK, peer: 'the same before it', target: 1.5, ours, theirs })
})
