// How block matchers take part in one run of a block.
import type { Callable } from '../values/basics.js'
import type { MaybeAsync } from './async.js'
import type { Expectation } from './expectation.js'
import type { Outcome } from './opaque.js'

export interface Listener {
  called(args: unknown[]): void
  /** No further call could alter the verdict. */
  hasSeenEnough(): boolean
}

/** How the block ended. */
export interface Run {
  readonly threw: boolean
  readonly error?: unknown
  /** The block's return value, awaited. */
  readonly result?: unknown
  /** Some matcher in this run expects the block to throw, and will report an error of the wrong kind. */
  readonly errorExpected: boolean
}

/** One matcher's view of one run. */
export interface Watcher {
  /** Is told of each call of the probe that the block receives. */
  readonly probe?: Listener
  /** Takes the block's error. `any` reports a wrong error as a failure, and `some` rethrows it. */
  readonly catches?: 'any' | 'some'
  /** `finish` keeps watching for a while after the block ends. */
  readonly waits?: boolean
  /** Surrounds the block, and then any other watcher's wait. */
  around?(block: () => unknown): unknown
  finish(run: Run): MaybeAsync<Outcome>
  /** For a claim that a late effect could disprove. Gives the outcome anew when another watcher's wait is over. */
  afterWait?(earlier: Outcome): MaybeAsync<Outcome>
}

/** Where block matchers sign up. Each gets back a way to read its outcome after the run. */
export interface Stage {
  readonly expectation: Expectation
  /** `start` is called before the block runs. */
  readonly watch: (start: () => MaybeAsync<Watcher>) => () => Outcome
  /** For a user's matcher, which calls the block itself. */
  wrap(judge: (block: Callable) => MaybeAsync<Outcome>): () => Outcome
}
