// A checked definition, with the state that its chain calls have built, as a rule.
import { refuseReturnedMatcher } from '../matchers/support/callbacks.js'
import { print } from '../report/print.js'
import { wrappingRule } from '../subjects/block.js'
import { assertingOn } from '../subjects/collection.js'
import type { Definition } from '../typing/definition.js'
import { MatcherUsageError, isAssertionFailure, refuse } from '../usage/errors.js'
import { isFunction, type Fields } from '../values/basics.js'
import { isInstance } from '../values/classes.js'
import { abandon, after, attempt, isThenable, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Explanation } from '../verdict/explanation.js'
import { opposite } from '../verdict/logic.js'
import { asItIs, type Want } from '../verdict/negation.js'
import type { Outcome } from '../verdict/opaque.js'
import { YES, choose, explained, explanationOf, verdict, type Explain } from '../verdict/outcome.js'
import { joined, list, nameAsWords, type Phrase } from '../verdict/phrase.js'
import type { Judge, Rule } from '../verdict/rule.js'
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

type Wording = 'failureMessage' | 'failureMessageWhenNegated'

function headlineFrom(text: unknown, key: Wording): Explanation {
  if (!isThenable(text)) return text === undefined ? {} : { headline: [String(text)] }
  abandon(text)
  return {
    hint: [`${key} gave a promise, which is awaited only if the match is async. Write match: async (actual) => ….`],
  }
}

/**
 * The definition's own sentence. An explanation cannot wait, so one that may be a promise is asked for ahead of time.
 * What it throws is kept until a message needs the sentence.
 */
function headlineOf({ definition, state }: Use, key: Wording, actual: unknown, isAhead: boolean): MaybeAsync<Explain> {
  const word = () => definition[key]?.(actual, state)
  if (!isAhead) return () => headlineFrom(word(), key)
  return attempt<unknown, Explain>(
    word,
    (text) => () => headlineFrom(text, key),
    (error) => () => {
      throw error
    },
  )
}

function diffOf({ args, definition }: Use, actual: unknown): Explanation {
  const isDiffed = definition.diffable && args.length > 0
  return isDiffed ? { diff: { expected: args.length === 1 ? args[0] : args, actual, printed: true } } : {}
}

const isYes = (outcome: Outcome): boolean => choose(outcome, { yes: true, no: false, unknown: false, wrongKind: false })

/** Asks one of the definition's functions. `want` makes its answer the verdict. */
const judgeBy =
  (use: Use, key: Asked, want: Want): Judge =>
  (actual, expectation) => {
    const answer = run(use, key, actual, expectation)
    return after(answer, (outcome) => {
      const isMismatch = key !== 'matchWhenNegated' && !isYes(outcome)
      const wording = isMismatch ? 'failureMessage' : 'failureMessageWhenNegated'
      const wanted = want(outcome)
      return after(headlineOf(use, wording, actual, isThenable(answer) && !isYes(wanted)), (headline) =>
        explained(wanted, () => ({ ...explanationOf(outcome), ...headline(), ...(isMismatch && diffOf(use, actual)) })),
      )
    })
  }

export function definedRule(use: Use): Rule {
  const { name, args, definition, state, calls } = use
  const { description } = definition
  const asked = definition.match ? 'match' : 'matchUnlessRaises'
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
    judge: judgeBy(use, asked, asItIs),
    judgeNegated: definition.matchWhenNegated
      ? judgeBy(use, 'matchWhenNegated', asItIs)
      : judgeBy(use, asked, opposite),
  }
  return definition.supportsBlockExpectations ? wrappingRule(rule) : rule
}
