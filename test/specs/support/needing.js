import { expect, it, runner } from '#runner'
import { CAPABILITIES } from './capabilities.js'

/** What only some versions of a runner have. Each function throws where it is lacking. */
const TRIED = {
  // Jest 29.0 ignores the classes of a Map's values.
  'strict equality inside a Map': () =>
    expect(new Map([['a', new (class Point {})()]])).not.toStrictEqual(new Map([['a', {}]])),
}

function works(attempt) {
  try {
    attempt()
    return true
  } catch {
    return false
  }
}

export function has(capability) {
  if (capability in TRIED) return works(TRIED[capability])
  if (!(capability in CAPABILITIES)) throw new Error(`There is no capability named "${capability}".`)
  return !(runner in CAPABILITIES[capability])
}

/** `it`, or the `describe` that is given, which skips where the runner lacks the capability. */
export const needing = (capability, define = it) => (has(capability) ? define : define.skip)
