// Stops the clock while a getter runs, so that its result depends only on its object's state.
import { nodeProcess } from '../../runtime/platform.js'
import { isObject, override, propertyOf } from '../basics.js'

let stoppedAt: number | undefined

function stoppedDate(RealDate: DateConstructor): DateConstructor {
  stoppedAt ??= RealDate.now()
  const time = stoppedAt
  return new Proxy(RealDate, {
    construct: (_, args): object => Reflect.construct(RealDate, args.length > 0 ? args : [time]) as object,
    get: (_, key): unknown => (key === 'now' ? () => time : Reflect.get(RealDate, key)),
  })
}

/** Runs synchronous `work` with the clocks frozen, at the same time on every call. */
export function withClockStopped<Result>(work: () => Result): Result {
  const clocks: [owner: unknown, key: string, stopped: unknown][] = [
    [globalThis, 'Date', stoppedDate(globalThis.Date)],
    [propertyOf(globalThis, 'performance'), 'now', () => 0],
    [nodeProcess(), 'hrtime', Object.assign(() => [0, 0], { bigint: () => 0n })],
  ]
  const restorers = clocks.map(([owner, key, value]) => (isObject(owner) ? override(owner, key, value) : undefined))
  try {
    return work()
  } finally {
    for (const restore of restorers) restore?.()
  }
}
