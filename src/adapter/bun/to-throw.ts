// Bun's `toThrow` takes a matcher for an error to compare with, so `not.toThrow(matcher)` would always pass.
import { refuse } from '../../usage/errors.js'
import { ownRule } from '../../patterns/recognise.js'
import { hasOwn } from '../../values/basics.js'
import type { BunTest } from './api.js'

const GUARDED = Symbol.for('expect-rspec.guarded')

export function refuseMatchersInToThrow({ expect: { prototype } }: BunTest): void {
  for (const name of ['toThrow', 'toThrowError']) {
    const own = prototype[name]
    if (!own || hasOwn(own, GUARDED)) continue
    const guarded = function (this: unknown, ...args: unknown[]): unknown {
      if (ownRule(args[0])) refuse(`Bun's ${name} does not ask a matcher. Write expect(block).to(raiseError(matcher)).`)
      // A tail call, so that no frame of ours is in the stack of a failure.
      return Reflect.apply(own, this, args)
    }
    prototype[name] = Object.assign(guarded, { [GUARDED]: true })
  }
}
