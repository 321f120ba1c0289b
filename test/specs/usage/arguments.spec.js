import {
  beA,
  beBetween,
  beGreaterThan,
  beInstanceOf,
  beNil,
  beOdd,
  beWithin,
  each,
  eq,
  have,
  include,
  match,
  matchSchema,
  not,
  respondTo,
  satisfy,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { matches, refuses } from '../support/checks.js'
import { refusalOf } from '../support/outcomes.js'

const yes = () => true
const schema = { '~standard': { vendor: 'custom', validate: (value) => ({ value }) } }

describe('an argument that would be ignored', () => {
  it('is refused by a matcher', () => {
    refuses(() => beA(Error, Date), 'beA was given too many arguments. Write beA(Class).')
    refuses(() => beInstanceOf(Error, Date), 'beInstanceOf was given too many arguments. Write beInstanceOf(Class).')
    refuses(() => beGreaterThan(1, 2), 'beGreaterThan was given too many arguments. Write beGreaterThan(bound).')
    refuses(
      () => satisfy(yes, yes),
      'satisfy was given too many arguments. Write satisfy(predicate) or satisfy(description, predicate).',
    )
    refuses(
      () => satisfy('be good', yes, yes),
      'satisfy was given too many arguments. Write satisfy(predicate) or satisfy(description, predicate).',
    )
    refuses(() => each(yes, yes), 'each was given too many arguments. Write each(callback).')
    refuses(() => matchSchema(schema, schema), 'matchSchema was given too many arguments. Write matchSchema(schema).')
    refuses(
      () => have(1, 'players'),
      "have was given too many arguments. Write have(n).items() or have(n).of('players').",
    )
    refuses(() => not(beOdd(), beNil()), 'not was given too many arguments. Write not(one).and(not(another)).')
  })

  it('is refused by a chain method', () => {
    refuses(() => beBetween(1, 3).exclusive(false), '.exclusive was given too many arguments. Write .exclusive().')
    refuses(() => include(1).once(3), '.once was given too many arguments. Write .once().')
    refuses(() => have(1).items('players'), '.items was given too many arguments. Write .items().')
    refuses(() => beWithin(1).of(1, 2), '.of was given too many arguments. Write .of(…).')
    refuses(
      () => respondTo('get').withArguments(1, 2),
      '.withArguments was given too many arguments. Write .withArguments(…).',
    )
    refuses(() => beOdd().and(beOdd(), beNil()), '.and was given too many arguments. Write .and(one).and(another).')
    refuses(() => beOdd().or(beOdd(), beNil()), '.or was given too many arguments. Write .or(one).or(another).')
  })

  it('is let through only when it is the index and the list that map passes', () => {
    matches([2, 3], match([1, 2].map(beGreaterThan)))
    matches([1, 'a'], match([Number, String].map(beA)))
    for (const args of [
      [1, '0', [1]],
      [1, 0, { 0: 1 }],
      [1, 0, [2]],
      [1, 0, [1], 4],
    ]) {
      expect(refusalOf(() => eq(...args))).toBe('eq was given too many arguments. Write eq(value).')
    }
    expect(refusalOf(() => [1].map(beOdd))).toBe('beOdd was given too many arguments. Write beOdd().')
  })
})
