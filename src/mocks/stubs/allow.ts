import { checkArity } from '../../usage/arguments.js'
import { callSite } from '../../usage/call-site.js'
import { refuse } from '../../usage/errors.js'
import { ownRule, refuseUncalledFactory } from '../../patterns/recognise.js'
import { print } from '../../report/print.js'
import { isPrimitive } from '../../values/basics.js'
import { checkUsable, type Rule } from '../../verdict/rule.js'
import { install } from './registry.js'
import type { Use } from './stub.js'
import type { StubbingRule } from './stubbing.js'
import type { Allowed } from '../../typing/mocks.js'

/**
 * What `allow(object)` gives.
 *
 * @example
 * const onMath: Allowance<Math> = allow(Math)
 * onMath.to(receive('random').andReturn(0.5))
 */
export interface Allowance<Subject> {
  /** Takes `receive(…)`, `receiveMessages(…)` or `beCalled()`, or several joined by `.and`. */
  to<Given = never>(stubs: Allowed<Given, Subject>): void
}

function checkAllowable({ factory, message: { count, isOrdered } }: Pick<Use, 'factory' | 'message'>): void {
  const written = factory === 'beCalled' ? 'beCalled()' : 'receive(…)'
  if (count.least && count.least !== count.most)
    refuse(
      `allow() never demands a call, so .atLeast() would check nothing. Write expect(…).to(${written}.atLeast(n)).`,
    )
  if (isOrdered) refuse(`allow() never demands a call, so it has no order. Write expect(…).to(${written}.ordered()).`)
}

function stubsIn(rule: Rule | undefined, given: unknown): Pick<Use, 'factory' | 'message'>[] {
  if (rule?.compound?.operator === 'and') return rule.compound.parts.flatMap((part) => stubsIn(part, given))
  if (!rule || !('receiving' in rule)) {
    refuse(
      `allow(…).to() needs receive(…), receiveMessages(…) or beCalled(), but got ${print(given)}. To check something, write expect(…).to(…).`,
    )
  }
  return (checkUsable(rule) as StubbingRule).receiving.map((message) => ({ factory: rule.name, message }))
}

/**
 * Stubs methods or a spy until the test ends, without demanding that they be called.
 *
 * @example
 * allow(Math).to(receive('random').andReturn(0.25, 0.75))
 * expect([Math.random(), Math.random()]).toEqual([0.25, 0.75])
 */
export function allow<Subject extends object>(object: Subject): Allowance<Subject> {
  if (isPrimitive(object))
    refuse(`allow() needs an object whose methods it can stub, or a spy, but got ${print(object)}.`)
  return {
    to(...args: unknown[]) {
      checkArity('allow(object).to(receive(…))', args, 1)
      const [matcher] = args
      refuseUncalledFactory(matcher)
      const site = callSite()
      const stubs = stubsIn(ownRule(matcher), matcher)
      stubs.forEach(checkAllowable)
      for (const stub of stubs) install(object, { ...stub, role: 'allowed', site: () => site })
    },
  }
}
