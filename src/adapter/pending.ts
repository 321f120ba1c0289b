// Makes sure that an async expectation is awaited.
import { pointAt } from '../core/call-site.js'
import { forgetIterators } from '../core/collection.js'
import { ExpectationNotMetError } from '../core/errors.js'
import type { RunningTest } from '../core/host.js'
import { quoteError } from '../report/assertion.js'
import { indent, paragraphs } from '../report/text.js'
import { printLocation } from '../report/wording.js'
import { shared } from '../runtime/shared.js'
import { Ending } from './running-test.js'

/** For expectations that belong to no test, or to one that cannot be told from the others running with it. */
const fileEnding = shared('file', () => new Ending())

export const endFile = (): void => fileEnding().end()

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

export interface Expectation {
  readonly site: Error
  readonly test: RunningTest | undefined
  /** How many calls of `then` are the runner's own, before the user has the promise. */
  readonly ownThens: number
  /** Is applied to the promise that the runner's first `then` gives, which is where it throws the failure. */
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

/** The same promise, which fails its test unless something has waited for it by the end. */
export function mustBeAwaited<Value>(
  promise: PromiseLike<Value>,
  { site, test, ownThens, afterRunner }: Expectation,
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

  let checked = false
  const check = () => {
    if (checked) return
    checked = true
    if (!settled) forgetIterators()
    if (!awaited)
      throw missingAwait(
        site,
        'An await is missing: this expectation is async, and the test ended without waiting for it. Write await before it.',
        failure,
      )
    if (!settled)
      throw missingAwait(
        site,
        'This expectation was still pending when its test ended. Unless the test timed out, an await is missing before it or before the call that leads to it.',
      )
  }
  test?.onEnd(check)
  // The test may be over already, if a callback of its own has outlived it.
  fileEnding().onEnd(check)
  return observe(promise, ownThens)
}
