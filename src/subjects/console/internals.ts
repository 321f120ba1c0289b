// The one place that reaches below a console's methods, for a logger that took `console.log` before a capture began.
import { isCloudflareWorker, nodeExport } from '../../runtime/platform.js'
import { isFunction, isObject, propertyOf, type Callable, type Fields } from '../../values/basics.js'

export const STREAMS = ['stdout', 'stderr'] as const

export type Stream = (typeof STREAMS)[number]

/** Jest's consoles send every line through one of these, with the name of the method. */
export const LINE_WRITERS = ['_log', '_logError'] as const

/** Where Node's console keeps its streams. */
export const STREAM_KEYS: Record<Stream, string> = { stdout: '_stdout', stderr: '_stderr' }

export const colourKeyOf = (console: object): symbol | undefined =>
  Object.getOwnPropertySymbols(console).find((key) => key.description === 'kColorMode')

/** In a Cloudflare worker, loading that module fails the whole run once the runner has replaced the console. */
export const nodeConsoleClass = (): Callable | undefined =>
  isCloudflareWorker() ? undefined : nodeExport<Callable>('console', 'Console')

/** Node's own console, or one made from its class, as the runners' are. */
export function isNodeConsole(console: object): boolean {
  const Console = nodeConsoleClass()
  return Console !== undefined && console instanceof Console
}

export const lacksStreams = (console: Fields): boolean =>
  isNodeConsole(console) && !STREAMS.every((stream) => isObject(console[STREAM_KEYS[stream]]))

/** Whether a console's class has a `log` of its own, which leads through no line writer that is known here. */
export function isOpaque(console: Fields): boolean {
  if (isFunction(console[LINE_WRITERS[0]]) || !isNodeConsole(console)) return false
  const inherited = propertyOf(Object.getPrototypeOf(console), 'log')
  return isFunction(inherited) && inherited !== propertyOf(nodeConsoleClass()?.prototype, 'log')
}
