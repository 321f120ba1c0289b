import { refuse } from '../../usage/errors.js'
import type { Callable } from '../../values/basics.js'
import type { Runner } from '../runner.js'
import { USUAL_SPIES, asFullSpy } from '../spies.js'
import type { Vi } from './api.js'
import { disarm, spiedFunction, whenStateIsCopied } from './internals.js'

/** Whether `spyOn` either returns the existing spy, or replaces it in a way that we can detect. */
function canFollowSpyOn(vi: Vi): boolean {
  const first = vi.fn()
  const second = vi.spyOn({ first }, 'first')
  return second === first || (whenStateIsCopied(first, () => {}) && disarm(first))
}

/**
 * `getMockImplementation` returns a queued implementation if there is one. `withImplementation` restores the lasting
 * one in a callback that it passes to `then`, so this keeps that callback.
 */
function saveImplementation(spy: Callable): () => void {
  let putBack = USUAL_SPIES.saveImplementation(spy)
  const then = (callback: () => void) => {
    putBack = callback
    callback()
  }
  asFullSpy(spy).withImplementation(undefined, () => Object.assign(Promise.resolve(), { then }))
  return putBack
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
  const spies = { ...USUAL_SPIES, whenSpiedOver: whenStateIsCopied, disarm, saveImplementation, spiedFunction }
  return { mocker: { ...vi, fn }, spies }
}
