// A native console has no streams to intercept, so calls of a method that a logger kept would escape capture.
import { shared } from '../../runtime/shared.js'
import { isFunction, type Callable, type Fields } from '../../values/basics.js'
import { CONSOLE_METHODS, printIfCaptured } from './capture.js'

const heard = shared('native-consoles', () => new WeakSet<object>())

/** For a method that depends on earlier calls: what it prints, as the arguments of `log`. */
type Lines = Record<string, (label?: unknown, ...data: unknown[]) => unknown[] | undefined>

/** Keeps counters and timers beside the console's own, which cannot be read. */
function rememberedLines(): Lines {
  const counts = new Map<string, number>()
  const starts = new Map<string, number>()
  const timeLog: Lines[string] = (label = 'default', ...data) => {
    const start = starts.get(String(label))
    return start === undefined ? undefined : ['%s: %dms', label, Date.now() - start, ...data]
  }
  return {
    count(label = 'default') {
      const count = (counts.get(String(label)) ?? 0) + 1
      counts.set(String(label), count)
      return ['%s: %d', label, count]
    },
    countReset(label = 'default') {
      counts.delete(String(label))
      return undefined
    },
    time(label = 'default') {
      if (!starts.has(String(label))) starts.set(String(label), Date.now())
      return undefined
    },
    timeLog,
    timeEnd(label = 'default') {
      const line = timeLog(label)
      starts.delete(String(label))
      return line
    },
  }
}

/** Wraps each console method, to send a call to an open capture and otherwise print as usual. */
export function listenToNativeConsole(console: Fields): void {
  if (heard().has(console)) return
  heard().add(console)
  const lines = rememberedLines()
  const isTaken = (method: string, args: unknown[]): boolean => {
    if (!lines[method]) return printIfCaptured(method, args)
    const line = lines[method](...args)
    return line !== undefined && printIfCaptured('log', line)
  }
  for (const method of Object.values(CONSOLE_METHODS).flat()) {
    const own = console[method]
    if (!isFunction(own)) continue
    const apply = (print: Callable, self: unknown, args: unknown[]): unknown =>
      isTaken(method, args) ? undefined : Reflect.apply(print, self, args)
    Reflect.set(console, method, new Proxy(own, { apply }))
  }
}
