import { afterAll, describe, expect, it } from '#runner'
import { stubProperty } from 'expect-rspec/mocks'
import { failuresOf } from '../support/inner-test.js'
import { refusalOf } from '../support/outcomes.js'

describe('stubProperty on process.env', () => {
  afterAll(() => void delete process.env.STUBBED_OLD)

  it('sets, adds and removes variables until the test ends', () => {
    process.env.STUBBED_OLD = 'real'
    const failures = failuresOf(() => {
      stubProperty(process.env, 'STUBBED_OLD', 'stub')
      stubProperty(process.env, 'STUBBED_NEW', '')
      expect({ ...process.env }).toMatchObject({ STUBBED_OLD: 'stub', STUBBED_NEW: '' })
      stubProperty(process.env, 'STUBBED_OLD', undefined)
      expect('STUBBED_OLD' in process.env).toBe(false)
    })
    expect(failures).toEqual([])
    expect([process.env.STUBBED_OLD, 'STUBBED_NEW' in process.env]).toEqual(['real', false])
  })

  it('refuses what is not text', () => {
    expect(refusalOf(() => stubProperty(process.env, 'STUBBED_NEW', 80))).toBe(
      'An environment variable is text, but got 80. Give a string, or undefined to remove it.',
    )
  })
})
