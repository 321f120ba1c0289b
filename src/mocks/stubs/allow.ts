import { checkArity } from '../../usage/arguments.js'
import { callSite } from '../../usage/call-site.js'
import { refuse } from '../../usage/errors.js'
import { ownRule, refuseUncalledFactory } from '../../patterns/recognise.js'
import { print } from '../../report/print.js'
import { isPrimitive } from '../../values/basics.js'
import { checkUsable, type Rule } from '../../verdict/rule.js'
import type { Receiving } from './answers.js'
import type { ReceiveRule } from './receive.js'
import { install } from './registry.js'
import type { Allowed } from '../../typing/mocks.js'

/**
 * What `allow(object)` gives.
 *
 * @example
 * const onMath: Allowance<Math> = allow(Math)
 * onMath.to(receive('random').andReturn(0.5))
 */
export interface Allowance<Subject> {
  /** Takes `receive(…)`, or several joined by `.and`. */
  to<Given = never>(stubs: Allowed<Given, Subject>): void
}

function messagesOf(rule: Rule | undefined, given: unknown): Receiving[] {
  if (rule?.compound?.operator === 'and') return rule.compound.parts.flatMap((part) => messagesOf(part, given))
  if (!rule || !('receiving' in rule)) {
    refuse(`allow(…).to() needs receive(…), but got ${print(given)}. To check something, write expect(…).to(…).`)
  }
  const { receiving } = checkUsable(rule) as ReceiveRule
  if (receiving.count.least && receiving.count.least !== receiving.count.most) {
    refuse(
      'allow() never demands a call, so .atLeast() would check nothing. Write expect(…).to(receive(…).atLeast(n)).',
    )
  }
  if (receiving.isOrdered)
    refuse('allow() never demands a call, so it has no order. Write expect(…).to(receive(…).ordered()).')
  return [receiving]
}

/**
 * Stubs methods until the test ends, without demanding that they be called.
 *
 * @example
 * allow(Math).to(receive('random').andReturn(0.25, 0.75))
 * expect([Math.random(), Math.random()]).toEqual([0.25, 0.75])
 */
export function allow<Subject extends object>(object: Subject): Allowance<Subject> {
  if (isPrimitive(object)) refuse(`allow() needs an object whose methods it can stub, but got ${print(object)}.`)
  return {
    to(...args: unknown[]) {
      checkArity('allow(object).to(receive(…))', args, 1)
      const [stubs] = args
      refuseUncalledFactory(stubs)
      const site = callSite()
      for (const message of messagesOf(ownRule(stubs), stubs))
        install({ object, message, role: 'allowed', site: () => site })
    },
  }
}
