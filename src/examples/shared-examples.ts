import { runner } from '../adapter/runner.js'
import { refuse } from '../usage/errors.js'
import { print } from '../report/print.js'
import { isFunction, isObject } from '../values/basics.js'
import { checkCollecting, checkFunction } from './scope.js'

/**
 * Tests that several groups can include, each with its own `Args`.
 *
 * @example
 * const anEvenNumber: SharedExamples<[number]> = sharedExamples('an even number', (value) => {
 *   it('halves', () => expect(value % 2).toBe(0))
 * })
 * itBehavesLike(anEvenNumber, 4)
 */
export interface SharedExamples<Args extends unknown[] = []> {
  readonly name: string
  readonly define: (...args: Args) => void
}

const USAGE = "sharedExamples('a stack', () => { … })"

/**
 * Names a set of tests, hooks and givens. Nothing is defined until `itBehavesLike` includes it.
 *
 * @example
 * const aCollection = sharedExamples('a collection', (make: () => Iterable<number>) => {
 *   it('starts empty', () => expect([...make()]).toEqual([]))
 * })
 * itBehavesLike(aCollection, () => new Set<number>())
 */
export function sharedExamples<Args extends unknown[] = []>(
  name: string,
  define: (...args: Args) => void,
): SharedExamples<Args> {
  if (typeof name !== 'string') refuse(`sharedExamples() needs a name, but got ${print(name)}. Write ${USAGE}.`)
  checkFunction('sharedExamples()', define, USAGE)
  return Object.freeze({ name, define })
}

/**
 * Includes shared examples, in a group of their own named "behaves like …".
 *
 * @example
 * const aBlank = sharedExamples('a blank', () => itIsExpectedTo(beEmpty()))
 * subject(() => '')
 * itBehavesLike(aBlank)
 */
export function itBehavesLike<Args extends unknown[]>(examples: SharedExamples<Args>, ...args: NoInfer<Args>): void {
  checkCollecting('itBehavesLike()')
  if (!isObject(examples) || !isFunction(examples.define)) {
    refuse(`itBehavesLike() needs shared examples, but got ${print(examples)}. Pass it the result of ${USAGE}.`)
  }
  runner().api.describe(`behaves like ${examples.name}`, () => examples.define(...args))
}
