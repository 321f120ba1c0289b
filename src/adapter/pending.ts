// Makes sure that an async expectation is awaited.
import { abandon } from '../verdict/async.js'
import { pointAt } from '../usage/call-site.js'
import { ExpectationNotMetError, refuse } from '../usage/errors.js'
import { quoteError } from '../report/assertion.js'
import { indent, paragraphs } from '../report/text.js'
import { printLocation } from '../report/wording.js'
import type { RunningTest } from '../verdict/host.js'
import { runner, type Owner } from './runner.js'

type Then = (next: Promise<unknown>) => Promise<unknown>

/** `await` calls `then` only on a promise that is not exactly a `Promise`. */
class Observed<Value> extends Promise<Value> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  declare onThen: Then

  static of<Value>(promise: PromiseLike<Value>, onThen: Then): Observed<Value> {
    const observed = new Observed<Value>((resolve, reject) => {
      promise.then(resolve, reject)
    })
    return Object.defineProperty(observed, 'onThen', { value: onThen })
  }

  override then<One = Value, Other = never>(
    onValue?: ((value: Value) => One | PromiseLike<One>) | null,
    onError?: ((error: unknown) => Other | PromiseLike<Other>) | null,
  ): Promise<One | Other> {
    return this.onThen(super.then(onValue, onError)) as Promise<One | Other>
  }

  /** Listens without counting as awaited. */
  peek(onValue: () => void, onError: (error: unknown) => void): void {
    void super.then(onValue, onError)
  }
}

const NOT_AWAITED =
  'An await is missing: this expectation is async, and the test ended without waiting for it. Write await before it.'

const THENABLE_NOT_AWAITED =
  "This expectation is async, since its block or callback returned a thenable that is not a promise, as React's synchronous act() does.\n" +
  'If there is nothing to wait for, return nothing: expect(() => { act(…) }). Otherwise an await is missing before the expectation.'

const STILL_PENDING =
  'This expectation was still pending when its test ended. Unless the test timed out, an await is missing before it or before the call that leads to it.'

interface Pending {
  /** The user's line. */
  readonly site: Error
  /** Where the judging began, which under `resolves` is later. */
  readonly startedAt?: Error
  /** The expectation is async because of a thenable that is not a promise. */
  readonly isFromThenable?: boolean
  readonly test: Owner | undefined
  /** How many calls of `then` are the runner's own, before the user has the promise. */
  readonly ownThens: number
  /** Applied to the promise from the runner's first `then`, where the runner throws the failure. */
  readonly afterRunner?: Then
}

function missingAwait(site: Error, problem: string, failure?: { error: unknown }): Error {
  const location = printLocation(site)
  const message = paragraphs(
    `${problem}${location ? `\n${location}` : ''}`,
    failure && `It failed:\n\n${indent(quoteError(failure.error), '  ')}`,
  )
  return pointAt(new ExpectationNotMetError(message), site)
}

interface Problem {
  find: (() => Error | undefined) | undefined
}

/** Fails the file with the error from `problem.find`. Clearing `find` frees the expectation. */
function checkAtEnd(file: RunningTest, problem: Problem): void {
  file.onEnd(() => {
    const error = problem.find?.()
    if (error) throw error
  })
}

/** The same promise, which fails its test unless something has waited for it by the end. */
export function mustBeAwaited<Value>(
  promise: PromiseLike<Value>,
  { site, startedAt = site, isFromThenable = false, test, ownThens, afterRunner }: Pending,
): Promise<Value> {
  let awaited = false
  let settled = false
  let failure: { error: unknown } | undefined

  const observe = <Next>(source: PromiseLike<Next>, thensLeft: number): Promise<Next> => {
    if (thensLeft > 0) {
      return Observed.of(source, (next) =>
        observe((thensLeft === ownThens && afterRunner?.(next)) || next, thensLeft - 1),
      )
    }
    const forUser = Observed.of(source, (next) => {
      awaited = true
      return next
    })
    forUser.peek(
      () => {
        settled = true
      },
      (error) => {
        settled = true
        failure = { error }
      },
    )
    return forUser
  }

  /** Called once, when the test or the file ends. */
  const problem = (): Error | undefined => {
    if (!awaited) return missingAwait(site, isFromThenable ? THENABLE_NOT_AWAITED : NOT_AWAITED, failure)
    return settled ? undefined : missingAwait(site, STILL_PENDING)
  }

  const file = runner().currentFile()
  if (!test && 'advice' in file) {
    abandon(promise)
    refuse(`Nothing could notice a missing await before this async expectation. ${file.advice}`)
  }
  const leftForFile: Problem = { find: problem }
  test?.onEnd(() => {
    const error = problem()
    const isOwn = !error || !awaited || 'advice' in file || test.answersFor(startedAt)
    leftForFile.find = isOwn ? undefined : () => error
    if (error && isOwn) throw error
  })
  // The test may be over already, if a callback of its own has outlived it.
  if ('onEnd' in file) checkAtEnd(file, leftForFile)
  const observed = runner().handOver(observe(promise, ownThens))
  // For an adapter that stands between this promise and the user.
  return isFromThenable ? Object.assign(observed, { isFromThenable }) : observed
}
