// New matchers from existing ones, which keep their chain methods.
import { list, nameAsWords } from '../../verdict/phrase.js'
import { markFactory, ownRule } from '../../patterns/recognise.js'
import { isFunction } from '../../values/basics.js'
import type { Rule } from '../../verdict/rule.js'
import { createMatcher, requireMatcher } from './create.js'

/** Any function that makes a matcher, finished or not. */
export type Factory = (...args: never) => object

/** The matcher with its rule altered, and likewise every matcher that its chain methods lead to. */
export function adaptMatcher(matcher: unknown, name: string, alter: (rule: Rule) => Rule): unknown {
  const rule = requireMatcher(name, matcher)
  const chains = ownRule(matcher) ? Object.entries(matcher as object) : []
  const adapted = chains.flatMap(([chain, method]) =>
    isFunction(method) ? [[chain, (...args: unknown[]) => adaptMatcher(method(...args), name, alter)] as const] : [],
  )
  return createMatcher(alter(rule), Object.fromEntries(adapted))
}

export function adaptFactory<Made extends Factory>(
  name: string,
  factory: Made,
  alter: (rule: Rule, args: readonly unknown[]) => Rule,
): Made {
  const adapted = (...args: never) => adaptMatcher(factory(...args), name, (rule) => alter(rule, args))
  return markFactory(Object.defineProperty(adapted, 'length', { value: factory.length }), name) as Made
}

/** The rule under another name, which its description then starts with. */
export function renamed(rule: Rule, name: string, args: readonly unknown[], verb = nameAsWords(name)): Rule {
  const details = (!rule.describe && rule.details) || (() => list(args))
  return { ...rule, describe: undefined, brief: undefined, name, verb, details, noun: /^an? /.test(verb) }
}

/** An alias such as `including`, which reads after "to be". */
export const participle = <Made extends Factory>(name: string, factory: Made): Made =>
  adaptFactory(name, factory, (rule, args) => ({ ...renamed(rule, name, args), noun: true }))

/** @param verb How the description starts, when the name in words does not read well. */
export const alias = <Made extends Factory>(name: string, factory: Made, verb?: string): Made =>
  adaptFactory(name, factory, (rule, args) => renamed(rule, name, args, verb))
