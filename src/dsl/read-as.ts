import { checkArity } from '../usage/arguments.js'
import { abandon, isThenable } from '../verdict/async.js'
import { refuse } from '../usage/errors.js'
import { neverReturns } from '../matchers/support/callbacks.js'
import { classOf, isClass, isSameClass } from '../values/classes.js'
import { isRunnable } from '../values/basics.js'
import { teach } from '../values/kinds/taught.js'

/**
 * Tells how to read a class that follows no convention. From then on, in this test file, an instance of the class or
 * of a subclass stands for what `read` gives: in equality, `change`, searches, order and messages. The runner's own
 * matchers are unaffected.
 *
 * @example
 * class Money {
 *   constructor(readonly cents: number) {}
 * }
 * readAs(Money, (money) => money.cents)
 * expect(new Money(700)).to(beGreaterThan(new Money(500)))
 */
export function readAs<Instance extends object, Result>(
  type: { readonly name: string; readonly prototype: Instance },
  read: (instance: Instance) => Result extends PromiseLike<unknown> ? never : Result,
): void {
  const usage = 'readAs(Money, (money) => money.cents)'
  checkArity(usage, arguments, 2)
  if (!isClass(type) || !isRunnable(read)) refuse(`readAs needs a class and a function. Write ${usage}.`)
  if ([Object, Array, Function].some((builtIn) => isSameClass(type, builtIn))) {
    refuse(`readAs cannot change how every ${type.name} is read. Give it a class of your own.`)
  }
  const reader = `The reader that readAs was given for ${type.name}`
  teach(type, (instance) => {
    const value: unknown = read(instance as Instance)
    if (isThenable(value)) {
      abandon(value)
      refuse(`${reader} gave a promise. It must give the value at once.`)
    }
    if (classOf(value) === classOf(instance)) {
      refuse(
        `${reader} gave its argument, or another ${type.name}. It must give something plainer, such as a number or an object of fields.`,
      )
    }
    if (value === undefined && neverReturns(read)) refuse(`${reader} has braces and no return. Write ${usage}.`)
    return value
  })
}
