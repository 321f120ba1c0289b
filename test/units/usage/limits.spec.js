import { expect, it } from '#runner'
import { LIMITS, refuseOverLimit, withinStack } from '../../../src/usage/limits.ts'
import { refusalOf } from '../../specs/support/outcomes.js'

it.each(Object.keys(LIMITS))('the refusal over %s has the number, what it counts, and advice', (limit) => {
  expect(refusalOf(() => refuseOverLimit(limit))).toMatch(
    /^This value is over the limit of \d+(,\d{3})* [^.]+\. [A-Z].+\.$/,
  )
})

const throwing = (message, frame) => () => {
  throw Object.assign(new RangeError(message), { stack: `    at ${frame}:1:2` })
}

it.each(['Maximum call stack size exceeded', 'too much recursion'])('takes "%s" for too deep a value', (message) => {
  expect(refusalOf(() => withinStack(throwing(message, '/node_modules/runner.js')))).toContain('levels of nesting')
  expect(() => withinStack(throwing(message, '/shop/cart.js'))).toThrow(RangeError)
  expect(() => withinStack(throwing(`not ${message}`, '/node_modules/runner.js'))).toThrow(RangeError)
})
