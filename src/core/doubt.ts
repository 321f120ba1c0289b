// Nested, a value that cannot be read is just no match, and a negation above it would turn that into a pass. So each
// such answer is noted here, and a negation that holds while one was given fails with it.
import { shared } from '../runtime/shared.js'
import { Thrown, isRevoked } from '../values/kinds.js'
import { after, type MaybeAsync } from './async.js'
import type { Explanation, Outcome } from './outcome.js'
import { received, say, type Phrase } from './phrase.js'

const noted = shared<{ doubt?: Outcome | undefined }>('doubt', () => ({}))

export function inDoubt(explain: () => Explanation): Outcome {
  const outcome = { held: false, wrongKind: true, isInDoubt: true, explain }
  noted().doubt = outcome
  return outcome
}

export const latestDoubt = (): Outcome | undefined => noted().doubt

/** The outcome of `judge`, and the last doubt on the way to it, of which no caller then hears. */
export function withDoubt<Result>(
  judge: () => MaybeAsync<Outcome>,
  next: (outcome: Outcome, doubt: Outcome | undefined) => Result,
): MaybeAsync<Result> {
  const state = noted()
  const outer = state.doubt
  state.doubt = undefined
  return after(judge(), (outcome) => {
    const { doubt } = state
    state.doubt = outer
    return next(outcome, doubt)
  })
}

/** For a question that holds when something does not match. */
export const unlessInDoubt = (judge: () => MaybeAsync<Outcome>): MaybeAsync<Outcome> =>
  withDoubt(judge, (outcome, doubt) =>
    doubt && (outcome.held || outcome.isInDoubt) ? inDoubt(explanationOf(outcome.held ? doubt : outcome)) : outcome,
  )

const explanationOf = (outcome: Outcome) => outcome.explain ?? (() => ({}))

export const REVOKED: Phrase = ['it is a revoked proxy, such as a draft that has ended, and cannot be read']

/** The answer about a subject on which a rule threw, if that was because the subject cannot be touched. */
export function unlessRevoked(actual: unknown, error: unknown): Outcome {
  if (!isRevoked(actual)) throw error
  return inDoubt(() => ({ but: REVOKED }))
}

export const getterThrew = ({ error }: Thrown): Phrase => say`cannot be read: its getter threw ${received(error)}`
