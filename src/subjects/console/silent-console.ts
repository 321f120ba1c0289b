// Under Jest's --silent the console's methods are empty, so calls of one that a logger kept would escape capture.
import { isFunction, propertyOf, type Callable, type Fields } from '../../values/basics.js'
import { printIfCaptured } from './capture.js'

const isEmpty = (method: unknown): boolean => isFunction(method) && /^\w+\(\) ?\{\s*\}$/.test(String(method))

/** Node binds each method to its console. Anything else was put there by the project. */
const isUntouched = (method: unknown): boolean => isFunction(method) && String(method).includes('[native code]')

function timerMethods(): Record<string, Callable> {
  const starts = new Map<unknown, number>()
  const timeLog = (label: unknown = 'default', ...data: unknown[]) => {
    const start = starts.get(label)
    if (start !== undefined) printIfCaptured('log', ['%s: %dms', label, Date.now() - start, ...data])
  }
  return {
    time(label = 'default') {
      if (!starts.has(label)) starts.set(label, Date.now())
    },
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label)
      starts.delete(label)
    },
  }
}

/** Replaces the empty methods with ones that print only to an open capture. */
export function listenToSilentConsole(console: Fields): void {
  const prototype = Object.getPrototypeOf(console) as object | null
  if (!prototype || !isEmpty(propertyOf(prototype, 'log'))) return
  const timers = timerMethods()
  for (const method of Object.getOwnPropertyNames(prototype)) {
    if (!isEmpty(propertyOf(prototype, method)) || !isUntouched(console[method])) continue
    const print = (...args: unknown[]) => {
      printIfCaptured(method, args)
    }
    Reflect.set(console, method, timers[method] ?? print)
  }
}
