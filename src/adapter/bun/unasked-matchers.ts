// Some of Bun's own matchers take a matcher of ours for a plain value. Negated, they would always pass, so they refuse it.
import { findPart } from '../../patterns/parts.js'
import { ownRule } from '../../patterns/recognise.js'
import { refuse } from '../../usage/errors.js'
import { hasOwn } from '../../values/basics.js'
import type { BunTest } from './api.js'

const GUARDED = Symbol.for('expect-rspec.guarded')

interface Guard {
  readonly names: readonly string[]
  /** Receives the first argument of Bun's matcher. */
  refuses(argument: unknown): boolean
  /** Follows the name of Bun's matcher. */
  readonly problem: string
}

const isOurs = (argument: unknown): boolean => ownRule(argument) !== undefined

const holdsOurs = (argument: unknown): boolean => findPart(argument, isOurs) !== undefined

const GUARDS: readonly Guard[] = [
  {
    names: ['toThrow', 'toThrowError'],
    refuses: holdsOurs,
    problem: 'does not ask a matcher. Write expect(block).to(raiseError(matcher)).',
  },
  {
    names: ['toMatchObject'],
    refuses: isOurs,
    problem: 'does not ask a matcher that is its whole argument. Write expect(value).to(matcher).',
  },
  {
    names: ['toContainKey', 'toContainKeys', 'toContainAnyKeys'],
    refuses: holdsOurs,
    problem: 'does not ask a matcher. Write expect(Object.keys(value)).to(include(matcher)).',
  },
  {
    names: ['toMatchSnapshot', 'toMatchInlineSnapshot'],
    refuses: holdsOurs,
    problem:
      'would store the real value in place of this matcher. Write expect.any(…) there, and check the value with .to(matcher).',
  },
]

export function refuseUnaskedMatchers({ expect: { prototype } }: BunTest): void {
  for (const { names, refuses, problem } of GUARDS) {
    for (const name of names) {
      const own = prototype[name]
      if (!own || hasOwn(own, GUARDED)) continue
      const guarded = function (this: unknown, ...args: unknown[]): unknown {
        if (refuses(args[0])) refuse(`Bun's ${name} ${problem}`)
        // A tail call leaves no frame of ours, so a failure and an inline snapshot both find the user's line.
        return Reflect.apply(own, this, args)
      }
      prototype[name] = Object.assign(guarded, { [GUARDED]: true })
    }
  }
}
