import { pointAt } from '../usage/call-site.js'
import { ExpectationNotMetError } from '../usage/errors.js'
import type { RunningTest } from '../verdict/host.js'
import { renderAggregate } from '../report/aggregate.js'
import { isError } from '../values/basics.js'

/** The checks that wait for the end of a test, or of a file. */
export class Ending implements RunningTest {
  private checks: (() => void)[] = []

  constructor(readonly errors: () => readonly unknown[] = () => []) {}

  onEnd(check: () => void): void {
    this.checks.push(check)
  }

  /** Runs every check, whatever the others throw. */
  end(): void {
    const errors: unknown[] = []
    for (const check of this.checks.splice(0)) {
      try {
        check()
      } catch (error) {
        errors.push(error)
      }
    }
    const [first] = errors
    if (errors.length === 1) throw first
    if (errors.length === 0) return
    const error = new ExpectationNotMetError(renderAggregate(undefined, errors, []))
    throw isError(first) ? pointAt(error, first) : error
  }
}
