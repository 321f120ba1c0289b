import { runner } from '../adapter/runner.js'
import { abandon, isThenable } from '../verdict/async.js'
import { callSite, pointAt } from '../usage/call-site.js'
import { MatcherUsageError, refuse } from '../usage/errors.js'
import type { RunningTest } from '../verdict/host.js'
import { markLazyValue } from '../patterns/recognise.js'
import { printLocation } from '../report/wording.js'
import { Scoped, checkCollecting, checkFunction } from './scope.js'

/**
 * A value that is made once for each test that reads it.
 *
 * @example
 * const role: Given<'guest' | 'owner'> = given(() => 'guest')
 * it('starts as a guest', () => expect(role()).toBe('guest'))
 */
export interface Given<Value> {
  /** The value for the current test. */
  (): Value
  /** Overrides the value in this group and those inside it. Outer hooks and other givens see the override too. */
  is(make: () => Value): void
  /**
   * RSpec's `super()`: as `.is`, but is given the value that the outer definition makes.
   *
   * @example
   * const params = given(() => ({ page: 1, size: 20 }))
   * context('on the second page', () => {
   *   params.refine((outer) => ({ ...outer, page: 2 }))
   *   it('keeps the size', () => expect(params()).toEqual({ page: 2, size: 20 }))
   * })
   */
  refine(make: (outer: Value) => Value): void
}

/**
 * A value that is made and awaited before each test.
 *
 * @example
 * const id: GivenNow<number> = givenNow(async () => 7)
 * it('is resolved', () => expect(id()).toBe(7))
 */
export interface GivenNow<Value> {
  /** The resolved value for the current test. */
  (): Value
  /** Overrides the value in this group and those inside it. Outer hooks and other givens see the override too. */
  is(make: () => Value | PromiseLike<Value>): void
  /** RSpec's `super()`: as `.is`, but is given the resolved value that the outer definition makes. */
  refine(make: (outer: Value) => Value | PromiseLike<Value>): void
}

interface Definition<Value> {
  /** `outer` makes the value of the definition that this one overrides. */
  readonly make: (outer: () => Value) => Value
  readonly site: Error
}

function testNow(): RunningTest {
  const { isCollecting, currentTest } = runner()
  if (isCollecting()) {
    refuse(
      'A given was read outside a test, while the groups were being defined. Read it in a test, in a hook for each test, or in another given.',
    )
  }
  return (
    currentTest() ??
    refuse(
      'A given was read outside a test, or in a concurrent test that this runner cannot tell from the others. ' +
        'Read it in a test, beforeEach or afterEach, not in beforeAll or afterAll. ' +
        'Concurrent tests can use givens from Jest 30.5 and Vitest 4.1, in Node; elsewhere, remove .concurrent.',
    )
  )
}

function defined<Value>(name: string, make: () => Value): Definition<Value> {
  checkCollecting(`${name}()`)
  checkFunction(`${name}()`, make, `${name}(() => value)`)
  return { make: () => make(), site: callSite() }
}

function refined<Value>(make: (outer: Value) => Value): Definition<Value> {
  checkCollecting('.refine()')
  checkFunction('.refine()', make, '.refine((outer) => value)')
  return { make: (outer) => make(outer()), site: callSite() }
}

/** The innermost definition comes last. An outer one runs only if the one inside it asks. */
function valueOf<Value>(definitions: readonly Definition<Value>[]): Value {
  const innermost = definitions.at(-1) as Definition<Value>
  return innermost.make(() => valueOf(definitions.slice(0, -1)))
}

/** @param name What the user called, for messages. */
export function lazily<Value>(name: string, make: () => Value): Given<Value> {
  const first = defined(name, make)
  const overrides = new Scoped<Definition<Value>>()
  const made = new WeakMap<RunningTest, { value: Value } | 'making'>()

  const read = (...args: unknown[]): Value => {
    if (args.length > 0 && runner().isCollecting())
      refuse('Reading a given takes no arguments. To override it, write .is(() => value).')
    const test = testNow()
    const known = made.get(test)
    if (typeof known === 'object') return known.value
    const inner = overrides.current()
    if (known) {
      const { site } = inner.at(-1) ?? first
      const advice = 'To build on the outer value, write .refine((outer) => value).'
      refuse(
        [`This given is in a cycle: making it reads it again. ${advice}`, printLocation(site)]
          .filter(Boolean)
          .join('\n'),
      )
    }
    made.set(test, 'making')
    try {
      const value = valueOf([first, ...inner])
      made.set(test, { value })
      return value
    } catch (error) {
      made.delete(test)
      throw error
    }
  }
  return Object.assign(markLazyValue(read), {
    is: (other: () => Value) => overrides.setInThisGroup(defined('.is', other)),
    refine: (other: (outer: Value) => Value) => overrides.setInThisGroup(refined(other)),
  })
}

/**
 * RSpec's `let`: a value that is made when a test first reads it, and kept until that test ends.
 *
 * @example
 * const role = given(() => 'guest')
 * const greeting = given(() => `Hello, ${role()}`)
 *
 * context('as an owner', () => {
 *   role.is(() => 'owner')
 *   it('greets the owner', () => expect(greeting()).toBe('Hello, owner'))
 * })
 */
export const given = <Value>(make: () => Value): Given<Value> => lazily('given', make)

/** A test that skips hooks would run without the givenNow's value, and might pass for that very reason. */
function refuseTestsWithoutHooks(): void {
  const { markGroup, onTestWithoutHooks } = runner()
  const [holdsTest, site] = [markGroup(), callSite()]
  onTestWithoutHooks(() => {
    if (!holdsTest()) return
    const advice = 'Remove .concurrent, or write given() and await it in the test.'
    throw pointAt(
      new MatcherUsageError(
        `Jest runs no hooks for a concurrent test, so this givenNow cannot be made before it. ${advice}`,
      ),
      site,
    )
  })
}

/**
 * RSpec's `let!`: a given that is made and awaited before each test, in its turn among the `beforeEach` hooks.
 *
 * @example
 * const row = givenNow(async () => ({ id: 7 }))
 * it('is there already', () => expect(row().id).toBe(7))
 */
export function givenNow<Value>(make: () => Value | PromiseLike<Value>): GivenNow<Value> {
  const result = lazily('givenNow', make)
  const settled = new WeakMap<RunningTest, () => Value>()

  refuseTestsWithoutHooks()
  runner().api.beforeEach(async () => {
    const test = testNow()
    try {
      const value = await result()
      settled.set(test, () => value)
    } catch (error) {
      settled.set(test, () => {
        throw error
      })
      throw error
    }
  })

  const read = (): Value => {
    const outcome = settled.get(testNow())
    if (outcome) return outcome()
    const early = result()
    if (!isThenable(early)) return early
    abandon(early)
    return refuse(
      'This givenNow is async, and was read before it had been awaited. ' +
        'Define it above the hook or the givenNow that reads it, in the same group or an outer one.',
    )
  }
  const refine = (other: (outer: Value) => Value | PromiseLike<Value>): void => {
    checkFunction('.refine()', other, '.refine((outer) => value)')
    result.refine((outer) => (isThenable(outer) ? Promise.resolve(outer).then(other) : other(outer)))
  }
  return Object.assign(markLazyValue(read), { is: result.is, refine })
}
