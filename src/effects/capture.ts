// Captures what a block prints. The console and the streams are replaced once, for as long as any capture is open,
// so captures may overlap and end in any order.
import { ensuring, type MaybeAsync } from '../core/async.js'
import { refuse } from '../core/errors.js'
import { hostIfAny, type RunningTest } from '../core/host.js'
import { createContext, nodeExport, nodeProcess } from '../runtime/platform.js'
import { shared } from '../runtime/shared.js'
import { isFunction, isObject, propertyOf, type Callable, type Fields } from '../values/kinds.js'

const STREAMS = ['stdout', 'stderr'] as const

export type Stream = (typeof STREAMS)[number]

/** How a browser, which has no Node formatter, turns a console call into a line. */
export type FormatLine = (args: readonly unknown[]) => string

interface Capture {
  readonly stream: Stream
  readonly test: RunningTest | undefined
  readonly chunks: (string | Uint8Array)[]
}

const CONSOLE_METHODS: Record<Stream, string[]> = {
  stdout: 'log info debug dir dirxml table group groupCollapsed groupEnd count countReset time timeLog timeEnd'.split(
    ' ',
  ),
  stderr: ['error', 'warn', 'trace', 'assert'],
}

const state = shared('captures', () => ({
  open: new Set<Capture>(),
  /** The captures whose blocks the running code belongs to. */
  context: createContext<readonly Capture[]>(),
  restorers: [] as (() => void)[],
  /** A call that is not captured is on its way through. Jest's console may send it on to either stream. */
  passing: false,
}))

/** Output belongs to the blocks that it came from. Where that is unknown, to every open capture of its test. */
function recipients(stream: Stream): Capture[] {
  const { open, context } = state()
  const own = context.getStore()?.filter((capture) => open.has(capture)) ?? []
  const test = hostIfAny()?.currentTest()
  const captures = own.length > 0 ? own : [...open].filter((capture) => !test || !capture.test || capture.test === test)
  return captures.filter((capture) => capture.stream === stream)
}

function deliver(stream: Stream, chunk: string | Uint8Array): true {
  for (const capture of recipients(stream)) capture.chunks.push(chunk)
  return true
}

function replace(target: object, key: PropertyKey, value: unknown): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(target, key)
  if (!Reflect.defineProperty(target, key, { value, writable: true, configurable: true })) return false
  state().restorers.push(() =>
    descriptor ? Object.defineProperty(target, key, descriptor) : Reflect.deleteProperty(target, key),
  )
  return true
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

function formattingConsole(formatLine: FormatLine): (stream: Stream, method: string, args: unknown[]) => void {
  const Console = nodeExport('console', 'Console') ?? propertyOf(propertyOf(globalThis, 'console'), 'Console')
  if (!isFunction(Console)) {
    return (stream, method, args) => {
      const isSilent = method === 'assert' ? args[0] : ['groupEnd', 'countReset', 'time'].includes(method)
      if (!isSilent)
        deliver(stream, `${formatLine(method === 'assert' ? ['Assertion failed', ...args.slice(1)] : args)}\n`)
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

/** A logger may have taken `console.log` long before, or write to the console's own streams. */
function interceptBelow(console: Fields): void {
  // Jest's console sends every line through one of these, with the name of the method.
  const streamOf = (type: unknown) => (CONSOLE_METHODS.stderr.includes(type as string) ? 'stderr' : 'stdout')
  for (const method of ['_log', '_logError']) {
    intercept(console, method, streamOf, (type, message) => deliver(streamOf(type), `${String(message)}\n`))
  }
  for (const stream of STREAMS) {
    // Jest uses one object for both streams, so each gets a stand-in.
    const real = console[`_${stream}`]
    if (!isObject(real) || !isFunction(real.write)) continue
    const own = { write: real.write.bind(real) }
    interceptWrites(own, stream)
    const get = (_: object, key: PropertyKey) => (key === 'write' ? own.write : real[key])
    replace(console, `_${stream}`, new Proxy(real, { get }))
  }
  const colours = Object.getOwnPropertySymbols(console).find((key) => key.description === 'kColorMode')
  if (colours) replace(console, colours, false)
}

function replaceAll(formatLine: FormatLine): void {
  const print = formattingConsole(formatLine)
  const console = propertyOf(globalThis, 'console') as Fields
  for (const stream of STREAMS) {
    for (const method of CONSOLE_METHODS[stream]) {
      intercept(console, method, stream, (...args) => print(stream, method, args))
    }
    interceptWrites(nodeProcess()?.[stream], stream)
  }
  interceptBelow(console)
}

function close(capture: Capture): void {
  const { open, context, restorers } = state()
  if (!open.delete(capture) || open.size > 0) return
  for (const restore of restorers.splice(0).reverse()) restore()
  context.disable()
}

/** Runs a block with one stream captured. Afterwards, `text` gives what it printed. */
export function createCapture(stream: Stream, formatLine: FormatLine) {
  const capture: Capture = { stream, test: hostIfAny()?.currentTest(), chunks: [] }
  return {
    around(block: () => unknown): MaybeAsync<unknown> {
      const { open, context } = state()
      // A block that never finishes must not silence the tests after it.
      capture.test?.onEnd(() => close(capture))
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
