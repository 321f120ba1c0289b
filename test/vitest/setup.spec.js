import { createRequire } from 'node:module'
import { chai, expect, it } from 'vitest'
import { beEven, satisfy } from 'expect-rspec'
import { failureOf } from '../specs/support/outcomes.js'

const bridge = () => Object.getOwnPropertyDescriptor(chai.Assertion.prototype, 'to').get
const first = bridge()

await import('expect-rspec/vitest')
createRequire(import.meta.url)('expect-rspec/setup')

it('the setup can run again, in either format', async () => {
  expect.assertions(5)
  expect(bridge()).toBe(first)
  expect(1).to.equal(1)
  await expect(Promise.resolve(2)).resolves.to(satisfy(async (value) => value === 2))
  expect(failureOf(() => expect(1).to(beEven()))).toBe('expect(received).to(beEven())\n\nexpected 1 to be even')
})
