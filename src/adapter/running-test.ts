import { pointAt } from '../usage/call-site.js'
import { ExpectationNotMetError } from '../usage/errors.js'
import type { RunningTest } from '../verdict/host.js'
import { renderAggregate } from '../report/aggregate.js'
import { isError } from '../values/basics.js'

/** The checks that wait for the end of a test, or of a file. */
export class Ending implements RunningTest {
  private readonly checks: (() => void)[] = []

  constructor(readonly errors: () => readonly unknown[] = () => []) {}

  onEnd(check: () => void): void {
    this.checks.push(check)
  }

  /** Runs every check, whatever the others throw. A check may add another. */
  end(): void {
    const errors: unknown[] = []
    for (const check of this.checks) {
      try {
        check()
      } catch (error) {
        errors.push(error)
      }
    }
    this.checks.length = 0
    const [first] = errors
    if (errors.length === 1) throw first
    if (errors.length === 0) return
    const error = new ExpectationNotMetError(renderAggregate(undefined, errors, []))
    throw isError(first) ? pointAt(error, first) : error
  }
}

/** A test as Vitest and Bun describe it. */
export interface Reported {
  readonly result?: { readonly state: string; readonly errors?: readonly unknown[] }
}

/** The ending of the try that is running now. The runner also lists the errors of earlier tries, which are left out. */
export function endingOfTry(task: Reported | undefined): Ending {
  const earlier = task?.result?.errors?.length ?? 0
  return new Ending(() => (task?.result?.state === 'fail' ? (task.result.errors?.slice(earlier) ?? []) : []))
}

/**
 * Wraps a check so that its error fails even a test that is marked as expected to fail.
 *
 * @param unmark Tells the runner that the test is expected to pass.
 */
export const neverExpected = (check: () => void, unmark: () => void) => (): void => {
  try {
    check()
  } catch (error) {
    unmark()
    throw error
  }
}
