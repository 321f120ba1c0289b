import { beforeEach, describe, expect, it } from '#runner'
import { eq } from 'expect-rspec'
import { context, given, givenNow, itIsExpectedTo, subject } from 'expect-rspec/examples'
import { refusalOf } from '../support/outcomes.js'

describe('.refine', () => {
  let made, seenByHook
  const steps = given((...args) => {
    made++
    return ['first', ...args]
  })
  beforeEach(() => {
    made = 0
    seenByHook = steps()
  })
  const holds = (...wanted) =>
    it(`gives ${wanted}, to outer hooks too`, () => expect([steps(), seenByHook]).toEqual([wanted, wanted]))

  context('in a group', () => {
    steps.refine((outer) => [...outer, 'second'])
    holds('first', 'second')
    it('makes the outer value once for a test', () => expect([steps(), made]).toEqual([seenByHook, 1]))

    context('and twice inside it', () => {
      steps.refine((outer) => [...outer, 'third'])
      steps.refine((outer) => [...outer, 'fourth'])
      holds('first', 'second', 'third', 'fourth')
    })

    context('inside .is', () => {
      steps.is(() => ['other'])
      steps.refine((outer) => [...outer, 'last'])
      holds('other', 'last')
      it('makes nothing further out', () => expect(made).toBe(0))
    })
  })

  context('after that group', () => holds('first'))

  context('of a subject', () => {
    const number = subject(() => 2)
    context('doubled', () => {
      number.refine((outer) => outer * 2)
      itIsExpectedTo(eq(4))
    })
  })

  context('of an async given', () => {
    const id = given(async () => 1)
    id.refine(async (outer) => (await outer) + 1)
    it('is given the promise', async () => expect(await id()).toBe(2))
  })

  context('of a givenNow', () => {
    let early
    beforeEach(() => void (early = size()))
    const row = givenNow(async () => ({ id: 1 }))
    const size = givenNow(() => 1)
    row.refine((outer) => ({ ...outer, name: 'ann' }))
    row.refine(async (outer) => ({ ...outer, age: 3 }))
    size.refine((outer) => outer + 1)
    it('is given the resolved value', () => expect(row()).toEqual({ id: 1, name: 'ann', age: 3 }))
    it('stays synchronous if it was', () => expect(early).toBe(2))
  })

  context('misused', () => {
    const [lazy, eager] = [given(() => 1), givenNow(() => 1)]
    const withValue = [lazy, eager].map((value) => refusalOf(() => value.refine(1)))
    lazy.refine(() => lazy())
    const line = Number(/:(\d+):\d+\)?$/m.exec(new Error().stack)[1]) - 1

    it('needs a function', () => {
      expect(withValue).toEqual(
        Array(2).fill('.refine() needs a function, but got 1. Write .refine((outer) => value).'),
      )
    })

    it('is refused inside a test', () => {
      expect(refusalOf(() => eager.refine(String))).toContain('.refine() was called inside a test')
    })

    it('cannot read the given itself', () =>
      expect(refusalOf(lazy)).toMatch(new RegExp(`in a cycle.*\\n.*refine.spec.js:${line}:`)))
  })
})
