// What a stub does when it is called.
import { checkArity } from '../../usage/arguments.js'
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { isClass } from '../../values/classes.js'
import { isFunction, type Callable } from '../../values/basics.js'
import { callFake, type Construction } from '../calls/construction.js'
import type { Arguments, Wanted } from '../calls/wanted.js'

/** A call that is to be answered. */
export interface Invocation {
  /** The call's `this`. Under `new`, it is the new object. */
  readonly self: unknown
  readonly args: Arguments
  readonly construction: Construction | undefined
  readonly original: Original
}

/** What a stub has replaced. */
export interface Original {
  /** The object whose method it is. It serves as `this` if the method was taken from the object and called without one. */
  readonly owner?: object
  callOriginal(self: unknown, args: Arguments, construction: Construction | undefined): unknown
}

/** What one call gets. */
export interface Reply {
  readonly give: (invocation: Invocation) => unknown
  readonly usesOriginal?: boolean
}

/** A reply, with the name of the chain method that gave it. */
export interface Answer extends Reply {
  readonly name: string
}

/** All that a chain of `receive` or `beCalled` says. */
export interface Receiving extends Wanted {
  /** The method's name. Absent for `beCalled`. */
  readonly name?: PropertyKey
  /** One for each call in turn. The last repeats. */
  readonly answers: readonly Answer[]
  /** Arguments for the call's callback, one list for each `.andYield`. */
  readonly yields: readonly Arguments[]
}

/** As Ruby's `raise` does, it takes an error, a message, or a class and its arguments. */
function errorMaker(name: string, args: Arguments): () => unknown {
  const [error, ...rest] = args
  if (isClass(error) && isFunction(error)) return () => Reflect.construct(error, rest) as unknown
  checkArity(`.${name}(error) or .${name}(ErrorClass, message)`, args, 0, 1)
  if (args.length === 0) return () => new Error(`Thrown by .${name}()`)
  if (error === undefined)
    refuse(`.${name}() was given undefined, which is often a broken import. Give it an error, or nothing.`)
  return () => (typeof error === 'string' ? new Error(error) : error)
}

const orUndefined = (values: Arguments): Arguments => (values.length > 0 ? values : [undefined])

function requireFunction(name: string, value: unknown): Callable {
  if (isFunction(value)) return value
  return refuse(`.${name}() needs a function, but got ${print(value)}. For a value, write .andReturn(value).`)
}

export const CALLING_ORIGINAL: Reply = {
  give: ({ original, self, args, construction }) => original.callOriginal(self, args, construction),
  usesOriginal: true,
}

export function answerChains(message: Receiving, rebuild: (message: Receiving) => unknown): object {
  const adding = (name: string, gives: Answer['give'][], more?: Pick<Answer, 'usesOriginal'>) =>
    rebuild({ ...message, answers: [...message.answers, ...gives.map((give) => ({ name, give, ...more }))] })

  return {
    andReturn(...values: unknown[]) {
      const gives = orUndefined(values).map((value) => () => value)
      return adding('andReturn', gives)
    },
    andResolve(...values: unknown[]) {
      const gives = orUndefined(values).map((value) => () => Promise.resolve(value))
      return adding('andResolve', gives)
    },
    andReject(...args: unknown[]) {
      const make = errorMaker('andReject', args)
      return adding('andReject', [() => Promise.reject(make())])
    },
    andRaise(...args: unknown[]) {
      const make = errorMaker('andRaise', args)
      const raise = () => {
        throw make()
      }
      return adding('andRaise', [raise])
    },
    andInvoke(...given: unknown[]) {
      const fakes = orUndefined(given).map((fake) => requireFunction('andInvoke', fake))
      const gives = fakes.map(
        (fake) =>
          (call: Invocation): unknown =>
            callFake(fake, call.self, call.args, call.construction),
      )
      return adding('andInvoke', gives)
    },
    andCallOriginal(...given: unknown[]) {
      checkArity('.andCallOriginal()', given, 0)
      return adding('andCallOriginal', [CALLING_ORIGINAL.give], { usesOriginal: true })
    },
    andWrapOriginal(...given: unknown[]) {
      checkArity('.andWrapOriginal((original, ...args) => result)', given, 1)
      const wrapper = requireFunction('andWrapOriginal', given[0])
      const wrap = ({ original, self, args, construction }: Invocation) => {
        const bound: Callable = (...passed) => original.callOriginal(self ?? original.owner, passed, construction)
        return wrapper.call(self, bound, ...args)
      }
      return adding('andWrapOriginal', [wrap], { usesOriginal: true })
    },
    andYield: (...args: unknown[]) => rebuild({ ...message, yields: [...message.yields, args] }),
  }
}

/** Calls the last function among the arguments once for each `.andYield`, and gives its last result. */
function yieldTo({ name, yields }: Receiving, args: Arguments): unknown {
  if (yields.length === 0) return undefined
  const callback = args.filter(isFunction).at(-1)
  if (!callback) {
    const called = name === undefined ? 'the spy' : print(name)
    refuse(`.andYield() has nothing to call: ${called} was called without a function among its arguments.`)
  }
  return yields.map((values) => callback(...values)).at(-1)
}

/** A call's whole answer, its yields included. `turn` is the number of calls that the stub has answered before. */
export function answerFor(message: Receiving, turn: number): Reply {
  const { answers, yields } = message
  const answer = answers[turn < answers.length ? turn : answers.length - 1]
  if (answer && yields.length === 0) return answer
  return {
    ...answer,
    give(invocation) {
      const yielded = yieldTo(message, invocation.args)
      return answer ? answer.give(invocation) : yielded
    },
  }
}
