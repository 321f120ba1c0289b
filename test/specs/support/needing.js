import { it, runner } from '#runner'
import { CAPABILITIES } from './capabilities.js'

export function has(capability) {
  if (!(capability in CAPABILITIES)) throw new Error(`There is no capability named "${capability}".`)
  return !(runner in CAPABILITIES[capability])
}

/** `it`, or the `describe` that is given, which skips where the runner lacks the capability. */
export const needing = (capability, define = it) => (has(capability) ? define : define.skip)
