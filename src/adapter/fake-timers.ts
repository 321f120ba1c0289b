// The one place that knows how @sinonjs/fake-timers, which the runners use, marks a function that it has replaced.
import { hasProperty, propertyOf } from '../values/basics.js'

const timerHas = (name: string, key: string): boolean => hasProperty(propertyOf(globalThis, name), key)

const isMarked = (name: string): boolean => timerHas(name, 'clock')

/** A spy hides a function's mark, so its partner, such as `clearTimeout`, is checked instead. */
const isFake = (name: string, twin: string): boolean => isMarked(name) || (timerHas(name, 'mock') && isMarked(twin))

/**
 * A test may fake `Date` alone, which leaves the timers real.
 *
 * @param isAnyWaiting Asks the runner whether a fake timer is set, which also detects unmarked fakes.
 */
export function whichAreFake(isAnyWaiting: () => boolean): 'all' | 'some' | 'none' {
  const kinds = [isFake('setTimeout', 'clearTimeout'), isFake('setInterval', 'clearInterval')]
  if (!kinds.includes(false)) return 'all'
  return kinds.includes(true) || isAnyWaiting() ? 'some' : 'none'
}
