// `resultOf` and `errorOf`: what a block gave or threw, once a matcher has passed it.
import type { ErrorOf, MatcherAbout, ResultOf, Runnable } from '../../typing/asserting.js'
import type { Timing, Verdict } from '../../typing/matcher.js'
import type { CheckedDetail } from '../../typing/strict/parameters.js'
import { raiseError } from '../../matchers/blocks/raise-error.js'
import { requireMatcher } from '../../matchers/support/create.js'
import { bareRule } from '../../patterns/recognise.js'
import { checkArity } from '../../usage/arguments.js'
import { refuse } from '../../usage/errors.js'
import { isError, isFunction, propertyOf } from '../../values/basics.js'
import { isType } from '../../values/classes.js'
import { attempt } from '../../verdict/async.js'
import { checkUsable } from '../../verdict/rule.js'
import { asserting } from './asserting.js'

interface Ending {
  result?: { readonly value: unknown }
  thrown?: { readonly error: unknown }
}

/** A Proxy, since a matcher may look at what kind of function it is given. A thenable that it returns is run once. */
function watched(block: unknown, ending: Ending): unknown {
  if (!isFunction(block)) return block
  const keep = (value: unknown) => {
    ending.result = { value }
    return value
  }
  const keepError = (error: unknown) => {
    ending.thrown = { error }
    throw error
  }
  return new Proxy(block, {
    apply: (_, self, args: unknown[]) => attempt(() => block.apply(self, args), keep, keepError),
  })
}

/**
 * Runs the block once under a block matcher, and gives the block's result.
 *
 * @example
 * const cart: string[] = []
 * const size = resultOf(() => cart.push('pen'), change(() => cart.length).by(1))
 * expect(size).toBe(1)
 */
export function resultOf<Run extends Runnable, When extends Timing | Verdict = 'sync', Given = never>(
  block: Run,
  matcher: MatcherAbout<Run, Given, When>,
): ResultOf<Run, When>
export function resultOf(block: unknown, matcher: unknown): unknown {
  checkArity('resultOf(block, matcher)', arguments, 2)
  const rule = checkUsable(bareRule(matcher) ?? requireMatcher('resultOf()', matcher))
  if (!rule.enlist) {
    refuse(
      `resultOf needs a matcher that runs the block once, such as change() or output(), and ${rule.name}() does not. Write expect(block()).to(matcher).`,
    )
  }
  const ending: Ending = {}
  return asserting(
    (check) => check(watched(block, ending), matcher),
    () => (ending.result ?? refuse('The block threw, so it has no result. For its error, write errorOf(block).')).value,
  )
}

/**
 * Gives what the block throws or rejects with. It takes what `raiseError` takes, and fails as that does.
 *
 * @example
 * const error = errorOf(() => JSON.parse('{'), SyntaxError)
 * expect(error.message).to(include('JSON'))
 */
export function errorOf<Run extends () => unknown, Pattern = unknown, const Detail extends string | object = never>(
  block: Run,
  ...wanted: [error?: Pattern, messageOrAttributes?: CheckedDetail<Detail, Pattern>]
): ErrorOf<Run, Pattern, Detail>
export function errorOf(block: unknown, ...wanted: unknown[]): unknown {
  checkArity('errorOf(block, ErrorClass, message)', arguments, 1, 3)
  if (isType(block) && isError(propertyOf(block, 'prototype')))
    refuse('errorOf takes the block first. Write errorOf(() => …, ErrorClass).')
  const matcher = raiseError(...(wanted as []))
  const ending: Ending = {}
  return asserting(
    (check) => check(watched(block, ending), matcher),
    () => ending.thrown?.error,
  )
}
