import { checkArity } from '../../usage/arguments.js'
import { markFactory, ownRule } from '../../patterns/recognise.js'
import { createMatcher } from '../../matchers/support/create.js'
import { NO } from '../../verdict/outcome.js'
import type { AnyArgs } from '../../typing/mocks.js'

export function isAnyArgs(pattern: unknown): boolean {
  const rule = ownRule(pattern)
  return rule !== undefined && 'isAnyArgs' in rule
}

/**
 * Last in `.with`, it stands for any further arguments, or none.
 *
 * @example
 * expect(console).to(receive('warn').with(/stock/, anyArgs()))
 * console.warn('low on stock', { sku: 'A' }, 3)
 */
export function anyArgs(): AnyArgs {
  checkArity('anyArgs()', arguments, 0)
  // As a matcher it is always refused, so that it has a meaning only in `.with`.
  const rule = {
    name: 'anyArgs',
    verb: 'any further arguments',
    isAnyArgs: true,
    judge: () => NO,
    misuse: () => 'anyArgs() can only come last in .with(…). For one argument of any value, write anything().',
  }
  return createMatcher(rule)
}

markFactory(anyArgs, 'anyArgs')
