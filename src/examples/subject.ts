import { runner } from '../adapter/runner.js'
import { checkArity } from '../usage/arguments.js'
import { callSite, pointAt, userLocation } from '../usage/call-site.js'
import { asAction } from '../verdict/description.js'
import { MatcherUsageError, isAssertionFailure, refuse } from '../usage/errors.js'
import type { AnyMatcher, Timing, Verdict } from '../typing/matcher.js'
import { requireMatcher } from '../matchers/support/create.js'
import { printPhrase } from '../report/print.js'
import { shared } from '../runtime/shared.js'
import { lazily, type Given } from './given.js'
import { Scoped, checkCollecting } from './scope.js'

interface Expectation {
  readonly not: Expectation
  to(matcher: unknown): unknown
}

const subjects = shared('subjects', () => new Scoped<() => unknown>())

/**
 * A given that the one-liners of this group, and of those inside it, are about.
 *
 * @example
 * const list = subject(() => [1, 2])
 * itIsExpectedTo(include(2))
 * it('can be read by name', () => expect(list()).toHaveLength(2))
 */
export function subject<Value>(make: () => Value): Given<Value> {
  const read = lazily('subject', make)
  subjects().setInThisGroup(read)
  return read
}

function oneLiner(name: string, args: ArrayLike<unknown>, negated: boolean): void {
  checkCollecting(`${name}()`)
  checkArity(`${name}(matcher)`, args, 1)
  const matcher = args[0]
  const action = printPhrase(asAction(requireMatcher(`${name}()`, matcher)))
  const site = callSite()
  const { api, currentTest } = runner()

  api.it(`is expected ${negated ? 'not ' : ''}to ${action}`, async () => {
    try {
      if (!currentTest()) refuse(`${name}() cannot tell concurrent tests apart on this runner. Remove .concurrent.`)
      const read =
        subjects().current().at(-1) ??
        refuse(`${name}() has no subject. Write subject(() => value) in this group or an outer one.`)
      const expectation = api.expect(await read()) as Expectation
      await (negated ? expectation.not : expectation).to(matcher)
    } catch (error) {
      // None of the user's lines is on the stack, unless it was their code that threw.
      const isOurs = isAssertionFailure(error) || error instanceof MatcherUsageError
      throw isOurs && userLocation(error) === undefined ? pointAt(error, site) : error
    }
  })
}

/**
 * A test that the subject matches, named from the matcher's description. A subject that is a promise is awaited.
 *
 * @example
 * subject(() => 7)
 * itIsExpectedTo(beOdd()) // "is expected to be odd"
 */
export function itIsExpectedTo<Subject, When extends Timing>(matcher: AnyMatcher<Subject, When, Verdict>): void
export function itIsExpectedTo(...args: unknown[]): void {
  oneLiner('itIsExpectedTo', args, false)
}

/**
 * A test that the subject does not match, named from the matcher's description.
 *
 * @example
 * subject(() => 7)
 * itIsExpectedNotTo(beNil()) // "is expected not to be nil"
 */
export function itIsExpectedNotTo<Subject, When extends Timing>(matcher: AnyMatcher<Subject, When, Verdict>): void
export function itIsExpectedNotTo(...args: unknown[]): void {
  oneLiner('itIsExpectedNotTo', args, true)
}
