// A checked definition, with the state that its chain calls have built, as a rule.
import { refuseReturnedMatcher } from '../matchers/support/callbacks.js'
import { print } from '../report/print.js'
import { wrappingRule } from '../subjects/block.js'
import { assertingOn } from '../subjects/collection.js'
import type { Definition } from '../typing/definition.js'
import { MatcherUsageError, isAssertionFailure, refuse } from '../usage/errors.js'
import { isFunction, type Fields } from '../values/basics.js'
import { isInstance } from '../values/classes.js'
import { after, attempt, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Explanation } from '../verdict/explanation.js'
import { explainedBy } from '../verdict/logic.js'
import type { Outcome } from '../verdict/opaque.js'
import { YES, explanationOf, failingWith, verdict } from '../verdict/outcome.js'
import { joined, list, nameAsWords, type Phrase } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import { failedAssertion } from '../verdict/unknown.js'

export type AnyDefinition = Definition<unknown>

export interface Use {
  readonly name: string
  readonly args: readonly unknown[]
  readonly definition: AnyDefinition
  readonly state: Fields
  readonly calls: readonly { readonly name: string; readonly args: readonly unknown[] }[]
}

type Asked = 'match' | 'matchWhenNegated' | 'matchUnlessRaises'

/** Calls one of the definition's functions. An assertion that fails inside it is the explanation. */
function run(
  { name, definition, state }: Use,
  key: Asked,
  actual: unknown,
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const { raises, notifyExpectationFailures } = definition
  const isMismatch = (error: unknown): boolean => {
    if (key !== 'matchUnlessRaises') return !notifyExpectationFailures && isAssertionFailure(error)
    return !(error instanceof MatcherUsageError) && (!raises || isInstance(error, raises))
  }
  return attempt<unknown, Outcome>(
    () => assertingOn(actual, expectation, () => definition[key]?.(actual, state)),
    (result) => {
      refuseReturnedMatcher(
        result,
        `To define ${name} by another matcher, return that matcher in place of the definition.`,
      )
      if (key === 'matchUnlessRaises') return YES
      if (typeof result === 'boolean') return verdict(result)
      return refuse(
        `The ${key} of ${name} must return true or false, but gave ${print(result, 40)}. For a body of assertions, end it with return true or write matchUnlessRaises.`,
      )
    },
    (error) => {
      if (!isMismatch(error)) throw error
      return failedAssertion(error, () => ({ findings: [{ kind: 'assertion', path: [], error }] }))
    },
  )
}

function headlineOf(message: AnyDefinition['failureMessage'], actual: unknown, state: Fields): Explanation {
  const text = message?.(actual, state)
  return text === undefined ? {} : { headline: [String(text)] }
}

function explainMismatch({ args, definition, state }: Use, actual: unknown, outcome: Outcome): Explanation {
  const isDiffed = definition.diffable && args.length > 0
  return {
    ...explanationOf(outcome),
    ...headlineOf(definition.failureMessage, actual, state),
    ...(isDiffed && { diff: { expected: args.length === 1 ? args[0] : args, actual, printed: true } }),
  }
}

const explainMatch = ({ definition, state }: Use, actual: unknown, outcome: Outcome): Explanation => ({
  ...explanationOf(outcome),
  ...headlineOf(definition.failureMessageWhenNegated, actual, state),
})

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
    judge: (actual, expectation) =>
      after(run(use, definition.match ? 'match' : 'matchUnlessRaises', actual, expectation), (outcome) =>
        explainedBy(
          outcome,
          () => explainMatch(use, actual, outcome),
          () => explainMismatch(use, actual, outcome),
        ),
      ),
    ...(definition.matchWhenNegated && {
      judgeNegated: (actual, expectation) =>
        after(run(use, 'matchWhenNegated', actual, expectation), (outcome) =>
          failingWith(outcome, () => explainMatch(use, actual, outcome)),
        ),
    }),
  }
  return definition.supportsBlockExpectations ? wrappingRule(rule) : rule
}
