import type { Expectation } from '../verdict/expectation.js'
import { note } from '../verdict/explanation.js'
import type { Outcome } from '../verdict/opaque.js'
import { failure } from '../verdict/outcome.js'
import { received, say } from '../verdict/phrase.js'
import { askForMessage } from '../verdict/rule.js'
import type { NestedQuestion } from './decision.js'

/** Caches the outcomes of nested matchers, so that a message never asks one about the same value twice. */
export class Answers {
  private readonly known = new Map<unknown, Map<unknown, Outcome | undefined>>()

  constructor(
    questions: readonly NestedQuestion[],
    readonly expectation: Expectation,
  ) {
    for (const { asker, actual, outcome } of questions) if (outcome) this.from(asker).set(actual, outcome)
  }

  /** Undefined for a matcher that would have to be awaited. */
  to({ asker, rule, actual }: NestedQuestion): Outcome | undefined {
    const answers = this.from(asker)
    if (answers.has(actual)) return answers.get(actual)
    let threw: Outcome | undefined
    const outcome = askForMessage(rule, actual, this.expectation, (error) => {
      threw = failure(() => ({ findings: [note([], say`threw ${received(error)}`)] }))
    })
    answers.set(actual, outcome ?? threw)
    return outcome ?? threw
  }

  private from(asker: unknown): Map<unknown, Outcome | undefined> {
    const answers = this.known.get(asker) ?? new Map<unknown, Outcome | undefined>()
    this.known.set(asker, answers)
    return answers
  }
}
