// One use of `receive` on one object: under `allow`, or as an expectation.
import { pointAt } from '../core/call-site.js'
import { countAsWords, fitsCount, isCounted, type Count } from '../core/counts.js'
import { ExpectationNotMetError } from '../core/errors.js'
import { FAILED, failure, type Explanation } from '../core/outcome.js'
import { received, say } from '../core/phrase.js'
import type { Rule } from '../core/rule.js'
import { render } from '../report/render.js'
import { Table } from '../report/rows.js'
import { MESSAGE_LIMIT, clip, indent, paragraphs } from '../report/text.js'
import { word } from '../report/wording.js'
import type { Receiving } from './answers.js'
import { callAsWords, explainCalls, type Trial } from './explain.js'
import { countOf, judgeArguments, messageAsWords, type Arguments } from './message.js'

export type Role = 'allowed' | 'expected' | 'forbidden'

/** The error for a call, which is thrown into the code that made it. */
export function callError(explanation: Explanation): Error {
  const table = new Table().addAll(explanation)
  const hints = [...table.hints].map((hint) => `Hint: ${hint}`)
  const message = paragraphs(word(explanation.headline ?? []), indent(table.toString(), '  '), ...hints)
  return new ExpectationNotMetError(clip(message, MESSAGE_LIMIT))
}

export class Stub {
  readonly count: Count
  /** Every call since it was set. Kept only if it has a count to verify. */
  readonly trials: Trial[] = []
  /** How many calls it has counted. */
  times = 0
  /** How many it has answered, which picks among the values of `.andReturn`. */
  answered = 0
  private fault: { error: unknown } | undefined

  constructor(
    readonly object: object,
    readonly message: Receiving,
    readonly role: Role,
    private readonly site: () => Error,
  ) {
    const { most } = message.count
    this.count =
      role === 'allowed' ? { least: 0, ...(most !== undefined && { most }) } : countOf(message, role === 'forbidden')
  }

  get isVerified(): boolean {
    return this.role !== 'allowed' || isCounted(this.message.count)
  }

  get hasRoom(): boolean {
    return this.times < (this.count.most ?? Infinity)
  }

  /** The code under test may catch what a pattern throws, so it is kept for the end as well. */
  judge(args: Arguments): Trial {
    try {
      return { message: this.message, args, outcome: judgeArguments(this.message, args) }
    } catch (error) {
      this.fault ??= { error }
      throw error
    }
  }

  record(trial: Trial, counts: boolean): void {
    if (counts) this.times++
    if (this.isVerified) this.trials.push({ ...trial, taken: trial.outcome.held && !counts })
  }

  /** For a call that it has no room for. */
  excess(args: Arguments): Error {
    const limit =
      this.count.most === 0
        ? 'which must not happen'
        : `which is once too often: the limit is ${countAsWords({ most: this.count.most ?? 0 })}`
    return callError({
      headline: say`${received(this.object)} received ${callAsWords(this.message.name, args)}, ${limit}`,
    })
  }

  verify(): void {
    if (this.fault) throw this.fault.error
    if (fitsCount(this.count, this.times)) return
    const negated = this.role === 'forbidden'
    const bounds = this.role === 'allowed' ? { most: this.count.most ?? 0 } : this.count
    const count = negated ? {} : bounds
    const rule: Rule = {
      name: 'receive',
      verb: 'receive',
      details: () => messageAsWords(this.message, count),
      judge: () => FAILED,
    }
    const { message } = render(
      { chain: negated ? ['not', 'to'] : ['to'], takesMatcher: true, runnerAddsDiff: false },
      {
        rule,
        negated,
        actual: this.object,
        outcome: failure(() => explainCalls(this.message, this.trials, this.times < (this.count.least ?? 0))),
      },
    )
    throw pointAt(
      new ExpectationNotMetError(this.role === 'allowed' ? message.replace('expect(', 'allow(') : message),
      this.site(),
    )
  }
}
