import { markFactory } from '../../patterns/recognise.js'
import { print } from '../../report/print.js'
import type { ReceiveMessagesMatcher } from '../../typing/mocks.js'
import { checkArity } from '../../usage/arguments.js'
import { callSite } from '../../usage/call-site.js'
import { refuse } from '../../usage/errors.js'
import { fieldsOf, propertyOf } from '../../values/basics.js'
import { list } from '../../verdict/phrase.js'
import { refusingNegation } from '../../verdict/rule.js'
import { isProperties } from '../doubles/parts.js'
import type { Receiving } from './answers.js'
import { stubbing } from './stubbing.js'

const USAGE = 'receiveMessages({ isOpen: true, count: 2 })'

const returning = (name: PropertyKey, value: unknown): Receiving => ({
  name,
  count: {},
  answers: [{ name: 'andReturn', give: () => value }],
  yields: [],
})

/**
 * `receive(name).andReturn(answer)` for each of these methods. Under `expect`, each must be called exactly once.
 *
 * @example
 * const shop = double<{ isOpen(): boolean; count(): number }>('Shop')
 * allow(shop).to(receiveMessages({ isOpen: true, count: 2 }))
 * expect([shop.isOpen(), shop.count()]).toEqual([true, 2])
 */
export function receiveMessages<const Answers extends object>(answers: Answers): ReceiveMessagesMatcher<Answers>
export function receiveMessages(answers: unknown): unknown {
  checkArity(USAGE, arguments, 1)
  const names = isProperties(answers) ? fieldsOf(answers) : []
  if (names.length === 0)
    refuse(`receiveMessages() needs an object of names and answers, but got ${print(answers)}. Write ${USAGE}.`)
  const words = {
    name: 'receiveMessages',
    verb: 'receive',
    details: () => list(names),
    misuse: refusingNegation(
      'A call that must not happen has no answer. Write .not.to(receive(name)) for each method.',
    ),
  }
  const receiving = names.map((name) => returning(name, propertyOf(answers, name)))
  return stubbing(words, receiving, callSite())
}

markFactory(receiveMessages, 'receiveMessages')
