// The console's private parts, needed to capture a logger that kept `console.log` before the capture began.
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

/** Skipped in a Cloudflare worker, where loading `node:console` after the runner replaces the console fails the run. */
export const nodeConsoleClass = (): Callable | undefined =>
  isCloudflareWorker() ? undefined : nodeExport<Callable>('console', 'Console')

/** Node's own console, or one made from its class, as the runners' are. */
export function isNodeConsole(console: object): boolean {
  const Console = nodeConsoleClass()
  return Console !== undefined && console instanceof Console
}

export const lacksStreams = (console: Fields): boolean =>
  isNodeConsole(console) && !STREAMS.every((stream) => isObject(console[STREAM_KEYS[stream]]))

/** Whether the console's class overrides `log` without using a known line writer. */
export function isOpaque(console: Fields): boolean {
  if (isFunction(console[LINE_WRITERS[0]]) || !isNodeConsole(console)) return false
  const inherited = propertyOf(Object.getPrototypeOf(console), 'log')
  return isFunction(inherited) && inherited !== propertyOf(nodeConsoleClass()?.prototype, 'log')
}
