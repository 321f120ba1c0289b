import { describe, expect, it } from '#runner'
import { allowSlowTests } from '../support/arbitraries.js'
import {
  disagreementsOn,
  indexAgreesWithBruteForce,
  mixedPairingTriesEachPairOnce,
} from '../support/index-agreement.js'
import { Caseless, Sealed, addTesters } from '../support/testers.js'

allowSlowTests()

describe('the index behind unordered pairing, with custom equality testers', () => {
  addTesters()
  const inAnyCase = () => new Caseless(++made % 2 ? 'a' : 'A')
  let made = 0

  it('tries no pair twice when only some patterns are indexed', () => mixedPairingTriesEachPairOnce())

  it('agrees with brute force', () => {
    indexAgreesWithBruteForce([inAnyCase, () => 'a', () => 'A', () => new Caseless('b'), () => new Sealed(), () => 1])
  })

  it('loses no match that only a tester finds', () => {
    expect(
      disagreementsOn(
        () => new Caseless('a'),
        () => new Caseless('A'),
      ),
    ).toEqual([])
    expect(
      disagreementsOn(
        () => 'a',
        () => new Caseless('A'),
      ),
    ).toEqual([])
  })
})
