// A checked definition, with the state that its chain calls have built, as a rule.
import { after, attempt, type MaybeAsync } from '../core/async.js'
import { wrappingRule } from '../core/block.js'
import { MatcherUsageError, isAssertionFailure, refuse } from '../core/errors.js'
import { HELD, failure, type Explanation, type Outcome } from '../core/outcome.js'
import { joined, list, nameAsWords, type Phrase } from '../core/phrase.js'
import type { Rule } from '../core/rule.js'
import { refuseReturnedMatcher } from '../matchers/support/answer.js'
import { print } from '../report/print.js'
import { isInstance } from '../values/classes.js'
import { isFunction, type Fields } from '../values/kinds.js'
import type { Definition } from './definition.js'

export type AnyDefinition = Definition<unknown>

export interface Use {
  readonly name: string
  readonly args: readonly unknown[]
  readonly definition: AnyDefinition
  readonly state: Fields
  readonly calls: readonly { readonly name: string; readonly args: readonly unknown[] }[]
}

/** `caught` holds the error, which may itself be undefined, that stood in for an answer of false. */
type Answer = { readonly matches: boolean; readonly caught?: readonly [unknown] }

function ask(
  { name, definition, state }: Use,
  key: 'match' | 'matchWhenNegated' | 'matchUnlessRaises',
  actual: unknown,
): MaybeAsync<Answer> {
  const { raises, notifyExpectationFailures } = definition
  const isMismatch = (error: unknown): boolean => {
    if (key !== 'matchUnlessRaises') return !notifyExpectationFailures && isAssertionFailure(error)
    return !(error instanceof MatcherUsageError) && (!raises || isInstance(error, raises))
  }
  return attempt<unknown, Answer>(
    () => definition[key]?.(actual, state),
    (result) => {
      refuseReturnedMatcher(
        result,
        `To define ${name} by another matcher, return that matcher in place of the definition.`,
      )
      if (key === 'matchUnlessRaises') return { matches: true }
      if (typeof result === 'boolean') return { matches: result }
      return refuse(
        `The ${key} of ${name} must return true or false, but gave ${print(result, 40)}. For a body of assertions, end it with return true or write matchUnlessRaises.`,
      )
    },
    (error) => {
      if (!isMismatch(error)) throw error
      return { matches: false, caught: [error] }
    },
  )
}

function explain({ args, definition, state }: Use, actual: unknown, negated: boolean, { caught }: Answer): Explanation {
  const message = (negated ? definition.failureMessageWhenNegated : definition.failureMessage)?.(actual, state)
  const isDiffed = definition.diffable && !negated && args.length > 0
  return {
    ...(message !== undefined && { headline: [String(message)] }),
    ...(caught && { findings: [{ kind: 'assertion', path: [], error: caught[0] }] }),
    ...(isDiffed && { diff: { expected: args.length === 1 ? args[0] : args, actual, printed: true } }),
  }
}

export function definedRule(use: Use): Rule {
  const { name, args, definition, state, calls } = use
  const { description } = definition
  const verb = nameAsWords(name)
  const clauses = () => calls.map((call): Phrase => joined([[nameAsWords(call.name)], list(call.args)], ' '))
  const rule: Rule = {
    name,
    verb,
    isPredicate: true,
    noun: description === undefined && /^an? /.test(verb),
    details: () => joined([list(args), ...clauses()], ' '),
    ...(description !== undefined && {
      describe: () => [isFunction(description) ? String(description(state)) : String(description)],
    }),
    judge(actual, negated) {
      const hasOwnNegation = negated && !!definition.matchWhenNegated
      const plainKey = definition.match ? 'match' : 'matchUnlessRaises'
      const key = hasOwnNegation ? 'matchWhenNegated' : plainKey
      return after(ask(use, key, actual), (answer): Outcome =>
        answer.matches === (hasOwnNegation || !negated) ? HELD : failure(() => explain(use, actual, negated, answer)),
      )
    },
  }
  return definition.supportsBlockExpectations ? wrappingRule(rule) : rule
}
