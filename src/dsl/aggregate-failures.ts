import { attempt, isThenable, type MaybeAsync } from '../verdict/async.js'
import { callSite, pointAt, userLocation } from '../usage/call-site.js'
import { ExpectationNotMetError, isAssertionFailure, refuse } from '../usage/errors.js'
import { host } from '../verdict/host.js'
import { renderAggregate } from '../report/aggregate.js'
import { createContext } from '../runtime/platform.js'
import { shared } from '../runtime/shared.js'
import { isRunnable, type Callable } from '../values/basics.js'
import { softExpect, type Guard } from './soft-expect.js'

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- each runner's entry point fills this in
  namespace ExpectRspec {
    /** The type of `expect`, under its runner's rank. Where a project has several, the first counts. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface Runner {}
  }
}

type ExpectOf<Rank extends number, Otherwise> =
  ExpectRspec.Runner extends Record<Rank, infer Expect> ? ([unknown] extends [Expect] ? Otherwise : Expect) : Otherwise

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without a runner's types nothing is known of it
export type RunnerExpect = ExpectOf<1, ExpectOf<2, ExpectOf<3, ExpectOf<4, any>>>>

type Done<Result> = Result extends PromiseLike<unknown> ? Promise<void> : void

/** Tells a nested block which one it is in. */
const nesting = shared('aggregation', () => ({
  context: createContext<{ collector: Collector; isInStep: boolean }>(),
  open: 0,
}))

class Collector implements Guard {
  readonly failures: unknown[] = []
  readonly others: unknown[] = []
  readonly pending = new Set<Promise<void>>()
  isOpen = true

  get isInStep(): boolean {
    const now = nesting().context.getStore()
    return now?.collector === this && now.isInStep
  }

  step(work: () => unknown, fallback: unknown): unknown {
    try {
      return nesting().context.run({ collector: this, isInStep: true }, work)
    } catch (error) {
      this.collect(error)
      return fallback
    }
  }

  settle(promise: PromiseLike<unknown>): Promise<void> {
    const site = callSite()
    // The stack of an async failure may not reach the user's line.
    const located = (error: unknown) =>
      isAssertionFailure(error) && !userLocation(error) ? pointAt(error, site) : error
    const settled = Promise.resolve(promise).then(
      () => {},
      (error: unknown) => this.collect(located(error)),
    )
    // Any other error must be listed even if the block does not await this expectation.
    const watched: Promise<void> = settled
      .catch((error: unknown) => this.note(error))
      .then(() => {
        this.pending.delete(watched)
      })
    this.pending.add(watched)
    return settled
  }

  collect(error: unknown): void {
    if (!this.isOpen || !isAssertionFailure(error)) throw error
    this.failures.push(error)
  }

  note(error: unknown): void {
    const errors = isAssertionFailure(error) ? this.failures : this.others
    if (!errors.includes(error)) errors.push(error)
  }

  async drain(): Promise<void> {
    while (this.pending.size > 0) await Promise.all(this.pending)
  }
}

function aggregate(label: string | undefined, block: Callable): MaybeAsync<void> {
  const site = callSite()
  const state = nesting()
  const around = state.context.getStore()
  // A block inside a matcher's callback fails for that matcher.
  const outer = around?.isInStep ? undefined : around?.collector
  const collector = new Collector()

  const conclude = (): void => {
    collector.isOpen = false
    if (--state.open === 0) state.context.disable()
    const { failures, others } = collector
    const all = [...failures, ...others]
    if (all.length === 0) return
    const error =
      all.length === 1 ? all[0] : pointAt(new ExpectationNotMetError(renderAggregate(label, failures, others)), site)
    if (!outer?.isOpen || others.length > 0) throw error
    outer.collect(error)
  }
  const finish = () => (collector.pending.size > 0 ? collector.drain().then(conclude) : conclude())

  state.open++
  const result = attempt(
    () => state.context.run({ collector, isInStep: false }, () => block(softExpect(host().currentExpect(), collector))),
    finish,
    (error) => {
      collector.note(error)
      return finish()
    },
  )
  return isThenable(result) ? host().mustBeAwaited(result, site) : result
}

/**
 * Goes on after a failure of the `expect` that it passes in, then throws one error that numbers every failure.
 *
 * @example
 * aggregateFailures('the response', (expect) => {
 *   expect(200).toBe(200)
 *   expect(['a', 'b']).to(include('a'))
 * })
 */
export function aggregateFailures<Result>(label: string, block: (expect: RunnerExpect) => Result): Done<Result>
/**
 * Goes on after a failure of the `expect` that it passes in, then throws one error that numbers every failure.
 *
 * @example
 * await aggregateFailures(async (expect) => {
 *   await expect(Promise.resolve(1)).resolves.toBe(1)
 * })
 */
export function aggregateFailures<Result>(block: (expect: RunnerExpect) => Result): Done<Result>
export function aggregateFailures(...args: unknown[]): MaybeAsync<void> {
  const label = typeof args[0] === 'string' ? args[0] : undefined
  const block = args.at(-1)
  if (!isRunnable(block) || args.length > 2 || (args.length === 2 && label === undefined && args[0] !== undefined)) {
    refuse("aggregateFailures needs a block. Write aggregateFailures('label', (expect) => { … }).")
  }
  return aggregate(label, block)
}
