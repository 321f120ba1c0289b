// What a stub does when it is called.
import { checkArity } from '../core/arguments.js'
import { refuse } from '../core/errors.js'
import { print } from '../report/print.js'
import { isClass } from '../values/classes.js'
import { isFunction } from '../values/kinds.js'
import type { Arguments, Message } from './message.js'

export interface Answer {
  /** The chain method that gave it. */
  readonly name: string
  /** Absent for the original method. `turn` is the number of calls that the stub has answered before. */
  readonly give?: (turn: number, self: unknown, args: Arguments) => unknown
}

export interface Receiving extends Message {
  readonly answer?: Answer
  /** Arguments for the call's callback, one list for each `.andYield`. */
  readonly yields?: readonly Arguments[]
}

/** The last value repeats. */
const inOrder = (values: Arguments, turn: number): unknown => values[Math.min(turn, values.length - 1)]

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

export function answerChains(message: Receiving, rebuild: (message: Receiving) => unknown): object {
  const answering = (name: string, give?: Answer['give']) =>
    message.answer
      ? refuse(
          `.${name}() cannot follow .${message.answer.name}(): a stub has one answer. For one that varies, write .andInvoke(fn).`,
        )
      : rebuild({ ...message, answer: { name, ...(give && { give }) } })

  return {
    andReturn: (...values: unknown[]) => answering('andReturn', (turn) => inOrder(values, turn)),
    andResolve: (...values: unknown[]) => answering('andResolve', (turn) => Promise.resolve(inOrder(values, turn))),
    andReject(...args: unknown[]) {
      const make = errorMaker('andReject', args)
      return answering('andReject', () => Promise.reject(make()))
    },
    andRaise(...args: unknown[]) {
      const make = errorMaker('andRaise', args)
      return answering('andRaise', () => {
        throw make()
      })
    },
    andInvoke(...args: unknown[]) {
      checkArity('.andInvoke(fn)', args, 1)
      const [fake] = args
      if (!isFunction(fake))
        refuse(`.andInvoke() needs a function, but got ${print(fake)}. For a value, write .andReturn(value).`)
      return answering('andInvoke', (_, self, given) => Reflect.apply(fake, self, given))
    },
    andCallOriginal(...args: unknown[]) {
      checkArity('.andCallOriginal()', args, 0)
      return answering('andCallOriginal')
    },
    andYield: (...args: unknown[]) => rebuild({ ...message, yields: [...(message.yields ?? []), args] }),
  }
}

/** Calls the last function among the arguments once for each `.andYield`, and gives its last result. */
export function yieldTo({ name, yields = [] }: Receiving, args: Arguments): unknown {
  if (yields.length === 0) return undefined
  const callback = args.filter(isFunction).at(-1)
  if (!callback)
    refuse(`.andYield() has nothing to call: ${print(name)} was called without a function among its arguments.`)
  return yields.map((values) => callback(...values)).at(-1)
}
