import { beFalsey, beFalsy, beNil, beTruthy } from 'expect-rspec'
import { describe, it } from '#runner'
import { differs, fails, failsNegated, matches, refuses } from '../support/checks.js'

describe('truthiness', () => {
  it.each([[true], [-1], ['0'], [[]], [{}]])('holds %j truthy', (value) => {
    matches(value, beTruthy())
    for (const other of [beFalsy, beFalsey, beNil]) differs(value, other())
  })

  it('holds falsy what JavaScript does, and nil only null and undefined', () => {
    for (const value of [false, 0, -0, 0n, '', NaN, null, undefined]) {
      differs(value, beTruthy())
      matches(value, beFalsy())
      matches(value, beFalsey())
    }
    for (const value of [null, undefined]) matches(value, beNil())
    for (const value of [false, 0, '', NaN]) differs(value, beNil())
  })

  it('words its failures', () => {
    fails('', beTruthy(), 'expected "" to be truthy')
    fails(1, beFalsy(), 'expected 1 to be falsy')
    fails(1, beFalsey(), 'expected 1 to be falsey')
    failsNegated(undefined, beNil(), 'expected undefined not to be nil')
  })

  it('takes no arguments', () => {
    refuses(() => beTruthy(false), 'beTruthy was given too many arguments. Write beTruthy().')
    refuses(() => beNil(undefined), 'beNil was given too many arguments. Write beNil().')
  })
})
