import { isArray, isPlainObject, type Callable, type Fields } from '../values/basics.js'
import { refuse } from './errors.js'

/** Refuses too few arguments, and any that would be ignored. `list.map(factory)` may pass its index and its list. */
export function checkArity(usage: string, args: ArrayLike<unknown>, least: number, most = least): void {
  const fromMap =
    most === 1 &&
    args.length === 3 &&
    typeof args[1] === 'number' &&
    isArray(args[2]) &&
    Object.is(args[2][args[1]], args[0])
  if (fromMap || (args.length >= least && args.length <= most)) return
  const name = usage.slice(0, usage.indexOf('('))
  refuse(`${name} was given too ${args.length < least ? 'few' : 'many'} arguments. Write ${usage}.`)
}

/** Refuses anything but an object of known options, or nothing. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): Fields {
  if (options === undefined) return {}
  if (!isPlainObject(options)) refuse(`${owner} takes its options as an object: { ${known.join(', ')} }.`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) refuse(`${owner} has no option "${unknown}". Write one of: ${known.join(', ')}.`)
  return options
}

/** The same chain methods, each refusing more arguments than it declares. */
export function checkedChains<Chains extends object>(chains: Chains): Chains {
  const checked: Record<string, Callable> = {}
  for (const [name, method] of Object.entries(chains) as [string, Callable][]) {
    checked[name] = (...args) => {
      checkArity(`.${name}(${method.length > 0 ? '…' : ''})`, args, 0, method.length)
      return method(...args)
    }
  }
  return checked as Chains
}
