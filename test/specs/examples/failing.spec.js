// The tests and hooks that are defined here would fail, so they are kept from the runner and called by hand.
import { describe, expect, it } from '#runner'
import { beEven, beOdd, beWithin, eventually, satisfy } from 'expect-rspec'
import { given, givenNow, itIsExpectedNotTo, itIsExpectedTo, subject } from 'expect-rspec/examples'
import { withRunner } from '../support/inner-test.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

/** What `define` hands to the runner as a test, as a `beforeEach` hook, and as a check of a test that has no hooks. */
function captured(define, parts = {}) {
  const found = {}
  const keep =
    (kind) =>
    (...args) =>
      void (found[kind] = args.at(-1))
  const partsFor = ({ api }) => ({
    api: { ...api, it: keep('test'), beforeEach: keep('hook') },
    onTestWithoutHooks: keep('check'),
    ...parts,
  })
  withRunner(partsFor, define)
  return found
}

const firstFrameOf = (error) => error.stack.split('\n').find((line) => /^\s+at /.test(line))
// Not awaited directly, which would put a line of this file on the stack.
const errorOf = (run) => new Promise((resolve) => void run().catch((error) => resolve(error)))
const NO_TEST = { currentTest: () => undefined }

describe('a one-liner', () => {
  describe('with a subject', () => {
    subject(() => 2)
    const own = new RangeError('own')
    const tests = {
      plain: captured(() => itIsExpectedTo(beOdd())).test,
      negated: captured(() => itIsExpectedNotTo(beEven())).test,
      unfinished: captured(() => itIsExpectedTo(beWithin(1))).test,
      throwing: captured(() => itIsExpectedTo(satisfy(() => Promise.reject(own)))).test,
      lost: captured(() => itIsExpectedTo(beEven()), NO_TEST).test,
    }

    it('fails as its matcher does', async () => {
      expect(await failureOf(tests.plain)).toContain('expected 2 to be odd')
      expect(await failureOf(tests.negated)).toContain('expected 2 not to be even')
      expect(await refusalOf(tests.unfinished)).toContain('.of(')
    })

    it("leaves the user's own error as it is", async () => {
      const { stack } = own
      expect(await errorOf(tests.throwing)).toBe(own)
      expect(own.stack).toBe(stack)
    })

    it('is refused where tests cannot be told apart', async () => {
      expect(await refusalOf(tests.lost)).toBe(
        'itIsExpectedTo() cannot tell concurrent tests apart on this runner. Remove .concurrent.',
      )
    })
  })

  describe('that has to wait', () => {
    subject(() => () => 2)
    function definition() {
      itIsExpectedTo(eventually(beOdd(), { timeout: 1 }))
    }
    const { test } = captured(definition)
    it('points at the line that defined it', async () => {
      expect(firstFrameOf(await errorOf(test))).toContain('definition')
    })
  })

  describe('with no subject', () => {
    const { test } = captured(() => itIsExpectedNotTo(beOdd()))
    it('is refused', async () => {
      expect(await refusalOf(test)).toBe(
        'itIsExpectedNotTo() has no subject. Write subject(() => value) in this group or an outer one.',
      )
    })
  })
})

describe('a givenNow', () => {
  let row, outside
  describe('that rejects', () => {
    const error = new Error('no database')
    const { hook, check } = captured(() => void (row = givenNow(() => Promise.reject(error))))
    outside = check

    it('fails its hook, and throws when it is read', async () => {
      await expect(hook()).rejects.toBe(error)
      expect(row).toThrow(error)
    })

    it('refuses a test for which the runner runs no hooks', () => {
      expect(refusalOf(check)).toBe(
        'Jest runs no hooks for a concurrent test, so this givenNow cannot be made before it. ' +
          'Remove .concurrent, or write given() and await it in the test.',
      )
    })
  })

  it('has no say in such a test outside its group', () => expect(outside).not.toThrow())
})

describe('a given', () => {
  const value = given(() => 1)
  const whileDefining = refusalOf(value)

  it('says why it cannot be read', () => {
    expect(whileDefining).toContain('while the groups were being defined')
    expect(refusalOf(() => withRunner(() => NO_TEST, value))).toMatch(
      /^A given was read outside a test, or in a concurrent test.*Read it in a test.*remove \.concurrent\.$/,
    )
  })

  it('ignores arguments in a test, so that it can be a callback', () => expect([7].map(value)).toEqual([1]))
})
