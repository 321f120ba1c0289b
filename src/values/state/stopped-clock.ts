// A getter may work from the time of day as well as from its object's state. With the clock stopped, only the state shows.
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

/** Runs `work`, which must not wait, while every clock gives the same time as in all such runs. */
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
