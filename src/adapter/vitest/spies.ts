import { refuse } from '../../usage/errors.js'
import type { Runner } from '../runner.js'
import { USUAL_SPIES } from '../spies.js'
import type { Vi } from './api.js'
import { disarm, whenStateIsCopied } from './internals.js'

/** Either `spyOn` gives the spy that is already there, or it can be seen to put a new one in its place. */
function canFollowSpyOn(vi: Vi): boolean {
  const first = vi.fn()
  const second = vi.spyOn({ first }, 'first')
  return second === first || (whenStateIsCopied(first, () => {}) && disarm(first))
}

export function spiesOf(vi: Vi): Pick<Runner, 'mocker' | 'spies'> {
  let isSafe: boolean | undefined
  const fn = (...args: unknown[]) => {
    isSafe ??= canFollowSpyOn(vi)
    if (isSafe) return vi.fn(...args)
    return refuse(
      'In this version of Vitest, vi.spyOn could hide a call from a stub. Use vi.spyOn alone, or update expect-rspec.',
    )
  }
  return { mocker: { ...vi, fn }, spies: { ...USUAL_SPIES, whenSpiedOver: whenStateIsCopied, disarm } }
}
