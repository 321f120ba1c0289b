import { describe, expect, it } from '#runner'
import { compareAmounts, difference, isInfiniteAmount, sizeOf, sum } from '../../../src/values/order/amounts.ts'
import { isDecimalClass, mayBeDecimal } from '../../../src/values/guesses.ts'
import { Exact } from '../../../src/values/order/decimal.ts'
import { subtract } from '../../../src/values/order/numbers.ts'

const exact = (text) => Exact.of(text)

describe('a decimal', () => {
  it.each([
    ['12', '12'],
    ['+12', '12'],
    ['-0.05', '-0.05'],
    ['12.', '12'],
    ['12.500', '12.5'],
    ['10.0', '10'],
    ['0.00', '0'],
    ['1.25e1', '12.5'],
    ['1E+12', '1000000000000'],
    ['-25e-4', '-0.0025'],
    ['100.001', '100.001'],
  ])('reads %s as %s', (text, printed) => {
    expect(String(exact(text))).toBe(printed)
  })

  it.each(['', 'a1', '1a', '1.2.3', '1e', '1e12345', 'NaN', '$5'])('is not read from "%s"', (text) => {
    expect(exact(text)).toBeUndefined()
  })

  it('multiplies without rounding', () => {
    expect(String(exact('0.1').times(exact('-0.03')))).toBe('-0.003')
  })

  it.each([
    ['plus mod toFixed', true, true],
    ['add mod toNumber', true, true],
    ['plus mod', false, true],
    ['add toFixed', false, true],
    ['mod toFixed', false, false],
  ])('is known by the methods %s', (names, isOnlyANumber, doesArithmetic) => {
    const value = Object.fromEntries([...names.split(' '), 'toString'].map((name) => [name, () => {}]))
    expect([isDecimalClass(value), mayBeDecimal(value)]).toEqual([isOnlyANumber, doesArithmetic])
  })

  it('is known by its type in BSON', () => {
    expect(['Decimal128', 'ObjectId'].map((_bsontype) => mayBeDecimal({ _bsontype }))).toEqual([true, false])
  })
})

describe('amounts', () => {
  it('are added as floats unless one is a decimal', () => {
    expect(sum(0.1, 0.2)).toBe(0.1 + 0.2)
    expect([sum(exact('0.1'), 0.2), sum(0.1, exact('0.2'))].map(String)).toEqual(['0.3', '0.3'])
  })

  it('keep a bigint exact beside a whole number', () => {
    expect(subtract(2n ** 64n, 1)).toBe(18_446_744_073_709_551_615n)
    expect([subtract(3, 1n), subtract(3n, 0.5), subtract(0.5, 3n), subtract(3, 1)]).toEqual([2n, 2.5, -2.5, 2])
  })

  it('have a size', () => {
    expect([sizeOf(-2), sizeOf(2), sizeOf(-2n), sizeOf(0)]).toEqual([2, 2, 2n, 0])
    expect(['-1.5', '1.5', '0'].map((text) => String(sizeOf(exact(text))))).toEqual(['1.5', '1.5', '0'])
  })

  it('put any decimal between the infinities, and nowhere beside NaN', () => {
    const huge = exact('1e400')
    expect([Infinity, -Infinity, NaN].map((other) => compareAmounts(huge, other))).toEqual([-1, 1, NaN])
    expect([difference(huge, Infinity), difference(Infinity, huge)]).toEqual([-Infinity, Infinity])
    expect([huge, 1, Infinity, -Infinity].map(isInfiniteAmount)).toEqual([false, false, true, true])
  })
})
