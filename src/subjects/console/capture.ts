// Captures what a block prints. The console and the streams are replaced once, for as long as any capture is open,
// so captures may overlap and end in any order.
import { createContext, isCloudflareWorker, nodeExport, nodeProcess } from '../../runtime/platform.js'
import { shared } from '../../runtime/shared.js'
import { refuse } from '../../usage/errors.js'
import {
  hasProperty,
  isFunction,
  isObject,
  override,
  propertyOf,
  type Callable,
  type Fields,
} from '../../values/basics.js'
import { ensuring, type MaybeAsync } from '../../verdict/async.js'
import { hostIfAny } from '../../verdict/host.js'
import {
  LINE_WRITERS,
  STREAMS,
  STREAM_KEYS,
  colourKeyOf,
  isNodeConsole,
  lacksStreams,
  nodeConsoleClass,
  type Stream,
} from './internals.js'

/** How a browser, which has no Node formatter, turns a console call into a line. */
export type FormatLine = (args: readonly unknown[]) => string

interface Capture {
  readonly stream: Stream
  readonly author: unknown
  readonly chunks: (string | Uint8Array)[]
}

export const CONSOLE_METHODS: Record<Stream, string[]> = {
  stdout: 'log info debug dir dirxml table group groupCollapsed groupEnd count countReset time timeLog timeEnd'.split(
    ' ',
  ),
  stderr: ['error', 'warn', 'trace', 'assert'],
}

/** Methods whose output depends on earlier calls, which the console itself remembers. */
const REMEMBERING = ['count', 'countReset', 'time', 'timeLog', 'timeEnd']

const streamOfMethod = (method: unknown): Stream =>
  CONSOLE_METHODS.stderr.includes(method as string) ? 'stderr' : 'stdout'

type Print = (stream: Stream, method: string, args: unknown[]) => void

const state = shared('captures', () => ({
  open: new Set<Capture>(),
  /** The captures whose blocks the running code belongs to. */
  context: createContext<readonly Capture[]>(),
  restorers: [] as (() => void)[],
  /** Formats a call of the console, and delivers it. */
  print: undefined as Print | undefined,
  /** True during an uncaptured call, which Jest's console may forward to either stream. */
  passing: false,
}))

/** The captures of the blocks that are printing. If those are unknown, every open capture of the test. */
function recipients(stream: Stream): Capture[] {
  const { open, context } = state()
  const own = context.getStore()?.filter((capture) => open.has(capture)) ?? []
  const author = hostIfAny()?.currentAuthor()
  const captures = own.length > 0 ? own : [...open].filter((capture) => !author || capture.author === author)
  return captures.filter((capture) => capture.stream === stream)
}

function deliver(stream: Stream, chunk: string | Uint8Array): true {
  for (const capture of recipients(stream)) capture.chunks.push(chunk)
  return true
}

function replace(target: object, key: PropertyKey, value: unknown): boolean {
  const restore = override(target, key, value)
  if (restore) state().restorers.push(restore)
  return restore !== undefined
}

function passOn(call: () => unknown): unknown {
  const { passing } = state()
  state().passing = true
  try {
    return call()
  } finally {
    state().passing = passing
  }
}

type StreamOf = Stream | ((...args: unknown[]) => Stream)

function intercept(target: unknown, method: string, streamOf: StreamOf, instead: Callable): void {
  const original = isObject(target) ? target[method] : undefined
  if (!isObject(target) || !isFunction(original)) return
  // Code may keep hold of the replacement, so it must go on working after the capture.
  const replacement = (...args: unknown[]) =>
    !state().passing && recipients(typeof streamOf === 'string' ? streamOf : streamOf(...args)).length > 0
      ? instead(...args)
      : passOn(() => original.apply(target, args))
  if (!replace(target, method, replacement))
    refuse(`output must replace the method "${method}" while the block runs, but its object is frozen.`)
}

function formattingConsole(formatLine: FormatLine): Print {
  const Console = nodeConsoleClass() ?? propertyOf(propertyOf(globalThis, 'console'), 'Console')
  if (!isFunction(Console)) {
    const format = nodeExport<(...args: unknown[]) => string>('util', 'format') ?? ((...args) => formatLine(args))
    return (stream, method, args) => {
      const isSilent = method === 'assert' ? args[0] : ['groupEnd', 'countReset', 'time'].includes(method)
      if (!isSilent)
        deliver(stream, `${format(...(method === 'assert' ? ['Assertion failed', ...args.slice(1)] : args))}\n`)
    }
  }
  const sink = (stream: Stream) => ({ write: (text: string) => deliver(stream, text) })
  const options = { stdout: sink('stdout'), stderr: sink('stderr'), colorMode: false, ignoreErrors: false }
  const console = Reflect.construct(Console, [options]) as Record<string, Callable>
  return (_, method, args) => console[method]?.(...args)
}

interface Bytes {
  from(chunk: string | Uint8Array, encoding?: unknown): Uint8Array
  concat(chunks: Uint8Array[]): { toString(): string }
}

const bytes = (): Bytes => nodeExport<Bytes>('buffer', 'Buffer') ?? (propertyOf(globalThis, 'Buffer') as Bytes)

function interceptWrites(target: unknown, stream: Stream): void {
  intercept(target, 'write', stream, (chunk, ...rest) => {
    const done = rest.find(isFunction)
    if (done) void Promise.resolve().then(() => done())
    const isText = typeof chunk === 'string' && typeof rest[0] !== 'string'
    return deliver(stream, isText ? chunk : bytes().from(chunk as string | Uint8Array, rest[0]))
  })
}

/** Hooks in below the methods, since a logger may have kept `console.log`, or may write to the console's streams. */
function interceptBelow(console: Fields, print: Print): void {
  for (const writer of LINE_WRITERS) {
    intercept(console, writer, streamOfMethod, (method, message) => {
      // Jest puts a space before a timer's unit, and Node does not.
      const line = method === 'time' ? String(message).replace(/(: [\d.]+) (m?s)\b/, '$1$2') : String(message)
      const stream = streamOfMethod(method)
      print(stream, stream === 'stdout' ? 'log' : 'error', [line])
    })
  }
  for (const stream of STREAMS) {
    // Jest uses one object for both streams, so each gets its own proxy.
    const real = console[STREAM_KEYS[stream]]
    if (!isObject(real) || !isFunction(real.write)) continue
    const own = { write: real.write.bind(real) }
    interceptWrites(own, stream)
    const get = (_: object, key: PropertyKey) => (key === 'write' ? own.write : real[key])
    replace(console, STREAM_KEYS[stream], new Proxy(real, { get }))
  }
  const colours = colourKeyOf(console)
  if (colours) replace(console, colours, false)
}

function replaceAll(formatLine: FormatLine): void {
  const console = propertyOf(globalThis, 'console') as Fields
  if (console === hostIfAny()?.opaqueConsole || lacksStreams(console)) {
    refuse(
      'output cannot see all that this console prints, in this version of the runner or of Node. Spy on the console, or update expect-rspec.',
    )
  }
  const print = formattingConsole(formatLine)
  state().print = print
  const isHeardBelow = isNodeConsole(console) || isCloudflareWorker()
  // Unless mocked, `count` and the timers are not replaced. Their output is captured at a lower level.
  const remembers = (method: string) =>
    REMEMBERING.includes(method) && isHeardBelow && !hasProperty(console[method], 'mock')
  for (const stream of STREAMS) {
    for (const method of CONSOLE_METHODS[stream].filter((name) => !remembers(name))) {
      intercept(console, method, stream, (...args) => print(stream, method, args))
    }
    interceptWrites(nodeProcess()?.[stream], stream)
  }
  // Bun's console has this method too.
  intercept(console, 'write', 'stdout', (...parts) => parts.forEach((part) => deliver('stdout', part as string)))
  interceptBelow(console, print)
}

/** Gives a call of the console's `method` to the captures that it belongs to, and tells whether there are any. */
export function printIfCaptured(method: string, args: unknown[]): boolean {
  const { open, passing, print } = state()
  const stream = streamOfMethod(method)
  const isCaptured = open.size > 0 && !passing && recipients(stream).length > 0
  if (isCaptured) print?.(stream, method, args)
  return isCaptured
}

function close(capture: Capture): void {
  const { open, context, restorers } = state()
  if (!open.delete(capture) || open.size > 0) return
  for (const restore of restorers.splice(0).reverse()) restore()
  context.disable()
}

/** Runs a block with one stream captured. Afterwards, `text` gives what it printed. */
export function createCapture(stream: Stream, formatLine: FormatLine) {
  const capture: Capture = { stream, author: hostIfAny()?.currentAuthor(), chunks: [] }
  return {
    around(block: () => unknown): MaybeAsync<unknown> {
      const { open, context } = state()
      // A block that never finishes must not silence the tests after it.
      hostIfAny()
        ?.currentTest()
        ?.onEnd(() => close(capture))
      return ensuring(
        () => {
          if (open.add(capture).size === 1) replaceAll(formatLine)
          return context.run([...(context.getStore() ?? []), capture], block)
        },
        () => close(capture),
      )
    },
    text(): string {
      if (capture.chunks.every((chunk) => typeof chunk === 'string')) return capture.chunks.join('')
      // One character may be split between two writes.
      return bytes()
        .concat(capture.chunks.map((chunk) => bytes().from(chunk)))
        .toString()
    },
  }
}
