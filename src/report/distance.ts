// How far apart two numbers or two dates are, where the digits do not make that plain.
import { isDate, orElse } from '../values/basics.js'
import { plural } from '../verdict/phrase.js'

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const

// Two fractions this close, for their size, differ only by the rounding of floating point.
const ROUNDING = 1e-12

function durationAsWords(ms: number): string {
  const [unit, length] = UNITS.find(([, its]) => ms >= its) ?? []
  if (!unit) return `${ms} ms`
  return `${ms % length === 0 ? '' : 'about '}${plural(Math.round(ms / length), unit)}`
}

export function distanceBetween(expected: unknown, actual: unknown): string | undefined {
  if (isDate(expected) && isDate(actual)) {
    const ms = orElse(() => actual.getTime() - expected.getTime(), 0)
    return ms ? `${durationAsWords(Math.abs(ms))} ${ms > 0 ? 'later' : 'earlier'}` : undefined
  }
  if (typeof expected !== 'number' || typeof actual !== 'number' || [expected, actual].every(Number.isInteger))
    return undefined
  const isRounding = Math.abs(actual - expected) < ROUNDING * Math.abs(expected)
  return isRounding ? 'a difference of rounding, which beWithin(…).of(…) allows' : undefined
}
