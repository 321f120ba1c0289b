import { isError } from '../values/basics.js'

const FRAME = /^\s+at .*(:\d+:\d+\)?|<anonymous>\)?|\(index \d+\))$/
const LOCATION = /(?:\(|at (?:async )?)((?:[^()]|\([^()]*\))+:\d+:\d+)\)?$/

const FRAMES = 100

let libraryFolders: string[] | undefined

const framesOf = (error: Error): string[] => (error.stack ?? '').split('\n').filter((line) => FRAME.test(line))

const locationOf = (frame: string): string => LOCATION.exec(frame)?.[1]?.replace(/^file:\/\//, '') ?? ''

function findLibraryFolders(): string[] {
  // This file is one folder deep in the library, both as source and once built.
  const own = locationOf(framesOf(new Error())[0] ?? '').replace(/[^\\/]+[\\/][^\\/]+$/, '')
  // The project's own tests load the source beside the build.
  return own === '' ? [] : ['src', 'dist'].map((name) => own.replace(/(?<=[\\/])(?:src|dist)(?=[\\/]$)/, name))
}

function isLibraryFrame(frame: string): boolean {
  libraryFolders ??= findLibraryFolders()
  return libraryFolders.some((folder) => frame.includes(folder))
}

const isUserFrame = (frame: string): boolean =>
  locationOf(frame) !== '' && !isLibraryFrame(frame) && !/[\\/]node_modules[\\/]|[( ]node:/.test(frame)

/** The stack from the user's innermost line outwards, or all of it when no line is the user's. */
function userFrames(site: Error): string[] {
  const frames = framesOf(site)
  const first = frames.findIndex(isUserFrame)
  return first < 0 ? frames : frames.slice(first).filter((frame) => !isLibraryFrame(frame))
}

/** The default of ten frames may not reach out of the library. */
export function withLongStacks<Result>(work: () => Result): Result {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  const isShort = typeof limit === 'number' && limit < FRAMES && Reflect.set(Error, 'stackTraceLimit', FRAMES)
  try {
    return work()
  } finally {
    if (isShort) Reflect.set(Error, 'stackTraceLimit', limit)
  }
}

/** Remembers where the user's code is now. The stack is turned into text only if it is read. */
export const callSite = (): Error => withLongStacks(() => new Error())

/** Makes an error's stack, and so the runner's code frame, start at the user's line in `site`. */
export function pointAt<Thrown extends Error>(error: Thrown, site: Error = callSite()): Thrown {
  error.stack = [`${error.name}: ${error.message}`, ...userFrames(ownStack(site))].join('\n')
  return error
}

/** A message may quote other stacks, which are not where this error was made. */
function ownStack(error: Error): Error {
  const { name, message, stack = '' } = error
  const start = message === '' ? -1 : stack.indexOf(message)
  return { name, message, stack: start < 0 ? stack : stack.slice(start + message.length) }
}

/** `file:line:column` of the user's line at which an error was made. */
export function userLocation(error: unknown): string | undefined {
  const frame = isError(error) ? framesOf(ownStack(error)).find(isUserFrame) : undefined
  return frame === undefined ? undefined : locationOf(frame)
}

/** Whether the user's code at `site` was called, with no wait in between, from a file whose path matches. */
export function isCalledFrom(site: Error, path: RegExp): boolean {
  const frames = framesOf(site).filter((frame) => !frame.includes(' at async '))
  const innermost = frames.findIndex(isUserFrame)
  return innermost >= 0 && frames.slice(innermost).some((frame) => !isUserFrame(frame) && path.test(frame))
}
