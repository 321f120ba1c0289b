import { propertyOf } from '../../values/basics.js'
import { whichAreFake } from '../fake-timers.js'
import type { Runner } from '../runner.js'
import type { Jest } from './api.js'

/** Legacy fake timers mock all three functions, unlike a spy on setTimeout. */
const areLegacy = (jest: Jest): boolean =>
  ['setTimeout', 'clearTimeout', 'setInterval'].every((name) => jest.isMockFunction(propertyOf(globalThis, name)))

/** Detects fake timers by their clock, since Jest warns if it is asked about timers that are real. */
function hasOwnTime(jest: Jest): boolean {
  try {
    const [before, now, after] = [jest.getRealSystemTime(), jest.now?.(), jest.getRealSystemTime()]
    return now !== undefined && (now < before || now > after)
  } catch {
    // The project is configured for legacy timers, which have no system time.
    return false
  }
}

/** @param isOver After the file's end, Jest fails the run for any question about its timers. */
export function timersOf(
  jest: Jest,
  isOver: () => boolean,
): Pick<Runner, 'fakeTimers' | 'fakeTimerCount' | 'advanceFakeTimers'> {
  const modern = () => whichAreFake(() => !isOver() && hasOwnTime(jest) && jest.getTimerCount() > 0)
  return {
    fakeTimers: () => (areLegacy(jest) ? 'all' : modern()),
    fakeTimerCount: () => jest.getTimerCount(),
    advanceFakeTimers: (ms) =>
      jest.advanceTimersByTimeAsync && modern() !== 'none'
        ? jest.advanceTimersByTimeAsync(ms)
        : jest.advanceTimersByTime(ms),
  }
}
