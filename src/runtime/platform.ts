// What only Node has, found at run time so that the library also loads in a browser.

interface Process extends Readonly<Record<string, unknown>> {
  readonly getBuiltinModule?: (id: string) => Record<string, unknown>
}

export const nodeProcess = (): Process | undefined => (globalThis as { process?: Process }).process ?? undefined

/** Cloudflare's runtime has most of Node's modules, but not all of each. */
export const isCloudflareWorker = (): boolean =>
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'

/** An export of one of Node's own modules; undefined in a browser, and before Node 20.16. */
export function nodeExport<Export>(module: string, name: string): Export | undefined {
  return nodeProcess()?.getBuiltinModule?.(`node:${module}`)[name] as Export | undefined
}

/** A value that follows the code run under it. */
export interface Context<Value> {
  readonly crossesAwait: boolean
  run<Result>(value: Value, work: () => Result): Result
  getStore(): Value | undefined
  /** Stops tracking, which slows every promise, until the next `run`. */
  disable(): void
}

type Storage<Value> = Omit<Context<Value>, 'crossesAwait'>

function asyncContext<Value>(storage: Storage<Value>): Context<Value> {
  return {
    crossesAwait: true,
    run: storage.run.bind(storage),
    getStore: storage.getStore.bind(storage),
    disable() {
      try {
        storage.disable()
      } catch {
        // A runtime without `disable` goes on tracking, which only costs time.
      }
    },
  }
}

/** A context whose value lasts only until `work` returns. */
function syncContext<Value>(): Context<Value> {
  let current: Value | undefined
  return {
    crossesAwait: false,
    run(value, work) {
      const outer = current
      current = value
      try {
        return work()
      } finally {
        current = outer
      }
    },
    getStore: () => current,
    disable() {},
  }
}

/** Follows the code across `await` where the runtime allows it. */
export function createContext<Value>(): Context<Value> {
  const AsyncLocalStorage = nodeExport<new () => Storage<Value>>('async_hooks', 'AsyncLocalStorage')
  return AsyncLocalStorage ? asyncContext(new AsyncLocalStorage()) : syncContext()
}
