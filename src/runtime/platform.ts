// What only Node has, found at run time so that the library also loads in a browser.

interface Process extends Readonly<Record<string, unknown>> {
  readonly getBuiltinModule?: (id: string) => Record<string, unknown>
}

export const nodeProcess = (): Process | undefined => (globalThis as { process?: Process }).process ?? undefined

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

/** Follows the code across `await` where Node allows it. Elsewhere it lasts until `work` returns. */
export function createContext<Value>(): Context<Value> {
  const Storage = nodeExport<new () => Context<Value>>('async_hooks', 'AsyncLocalStorage')
  if (Storage) return Object.assign(new Storage(), { crossesAwait: true })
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
