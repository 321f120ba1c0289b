import { hasProperty, propertyOf, type Callable } from '../../values/basics.js'
import type { Runner } from '../runner.js'
import type { Mocker } from './api.js'

/** Bun does not mark every function that it fakes, so this sets a timer to find out. Skipped if a spy would see it. */
function setsFakeTimers(jest: Mocker, kind: 'Timeout' | 'Interval'): boolean | undefined {
  const [set, clear] = [`set${kind}`, `clear${kind}`].map((name) => propertyOf(globalThis, name)) as [
    Callable,
    Callable,
  ]
  if (hasProperty(set, 'mock') || hasProperty(clear, 'mock')) return undefined
  const before = jest.getTimerCount()
  const timer = set(() => {}, 1)
  const isFake = jest.getTimerCount() > before
  clear(timer)
  return isFake
}

function whichAreFake(jest: Mocker): 'all' | 'some' | 'none' {
  if (!jest.isFakeTimers()) return 'none'
  const kinds = [setsFakeTimers(jest, 'Timeout'), setsFakeTimers(jest, 'Interval')]
  if (kinds.every((isFake) => isFake === true)) return 'all'
  return kinds.every((isFake) => isFake === false) && jest.getTimerCount() === 0 ? 'none' : 'some'
}

export const timersOf = (jest: Mocker): Pick<Runner, 'fakeTimers' | 'fakeTimerCount' | 'advanceFakeTimers'> => ({
  fakeTimers: () => whichAreFake(jest),
  fakeTimerCount: () => jest.getTimerCount(),
  advanceFakeTimers: (ms) => jest.advanceTimersByTimeAsync(ms),
})
