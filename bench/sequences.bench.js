// How the matchers that go once over a whole list grow with it.
import { expect } from '#runner'
import { beSorted, beUnique, includeInOrder } from 'expect-rspec'
import { failing, listOf, record, records, shuffled } from './measure.js'
import { scale } from './rows.js'

const numbers = (count) => listOf(count, (n) => n)

function passing(subject, matcher) {
  return () => expect(subject).to(matcher)
}

scale('`beUnique`, 50,000 records', 5000, {
  passing: (count) => passing(shuffled(records(count)), beUnique()),
  failing: (count) => failing(passing(shuffled([...records(count), record(7)]), beUnique()), 'is also at'),
})

scale('`includeInOrder`, a million items', 100_000, {
  passing: (count) => passing(numbers(count), includeInOrder(1, count / 2, count - 1)),
  failing: (count) => failing(passing(numbers(count), includeInOrder(count / 2, 1)), 'too early'),
})

scale('`beSorted`, a million numbers', 100_000, { passing: (count) => passing(numbers(count), beSorted()) })
