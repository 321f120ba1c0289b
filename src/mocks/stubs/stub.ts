// One use of `receive` on one object: under `allow`, or as an expectation.
import { render } from '../../report/render.js'
import { printPlace } from '../../report/wording.js'
import { pointAt } from '../../usage/call-site.js'
import { ExpectationNotMetError } from '../../usage/errors.js'
import { isFunction } from '../../values/basics.js'
import { countAsWords, isCounted, type Count } from '../../verdict/counts.js'
import { expecting } from '../../verdict/expectation.js'
import { note, type Explanation } from '../../verdict/explanation.js'
import { negate } from '../../verdict/negation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { NO, cannotTell, choose, failure } from '../../verdict/outcome.js'
import { received, say } from '../../verdict/phrase.js'
import type { Rule } from '../../verdict/rule.js'
import { judgeArguments } from '../calls/arguments.js'
import { NEVER, countOf, messageAsWords, type Arguments } from '../calls/wanted.js'
import { callError } from '../messages/call-error.js'
import { callAsWords, explainCalls, type Trial } from '../messages/explain-calls.js'
import type { Receiving } from './answers.js'

/** What the user wrote. */
export interface Use {
  readonly object: object
  readonly message: Receiving
  readonly role: 'allowed' | 'expected' | 'forbidden'
  readonly site: () => Error
  readonly label?: unknown
}

const LATEST_TAKES =
  'Of the expectations that fit a call, the latest takes it. To have them take calls as they are written, add .ordered() to each.'

function countFor({ message, role }: Use): Count {
  const { most } = message.count
  if (role === 'allowed') return most === undefined ? {} : { most }
  return role === 'forbidden' ? NEVER : countOf(message, { least: 1, most: Math.max(1, message.answers.length) })
}

export class Stub {
  readonly object: object
  readonly message: Receiving
  readonly role: Use['role']
  readonly count: Count
  /** How many calls it has counted. */
  times = 0
  /** How many calls it may have missed, since their arguments cannot be read. */
  private unknownCalls = 0
  /** How many it has answered, which picks among its answers. */
  answered = 0
  /** It and another expectation both wanted a call, which went to the later one. */
  wasContested = false
  /** A call did not fit it, and counted for no other expectation either. */
  wasMissed = false
  /** What was thrown at the latest call that it had no room for. */
  excessError: Error | undefined
  /** Every call since it was set. Kept only if it has a count to verify. */
  private readonly trials: Trial[] = []

  constructor(private readonly use: Use) {
    this.object = use.object
    this.message = use.message
    this.role = use.role
    this.count = countFor(use)
  }

  get isVerified(): boolean {
    return this.role !== 'allowed' || isCounted(this.message.count)
  }

  get isBan(): boolean {
    return this.count.most === 0
  }

  get hasRoom(): boolean {
    return this.times < (this.count.most ?? Infinity)
  }

  get isShort(): boolean {
    return this.times < (this.count.least ?? 0)
  }

  get isExceeded(): boolean {
    return this.times > (this.count.most ?? Infinity)
  }

  get label(): string | undefined {
    const { label } = this.use
    return label === undefined ? undefined : String(isFunction(label) ? label() : label)
  }

  /** Calls that cannot be read would take it over its limit, if they were its own. */
  get mayBeExceeded(): boolean {
    return this.times + this.unknownCalls > (this.count.most ?? Infinity)
  }

  judge(args: Arguments): Trial {
    const outcome = expecting(this.use.label, (expectation) =>
      judgeArguments(this.message, args, expectation),
    ) as Outcome
    return { wanted: this.message, args, outcome }
  }

  /** A call that cannot be told from a forbidden one is not let by. */
  fits({ outcome }: Trial): boolean {
    return choose(outcome, { yes: true, unknown: this.isBan, no: false, wrongKind: false })
  }

  /** @param counter The stub that has counted the call, if one has. */
  record(trial: Trial, counter: Stub | undefined): void {
    if (counter === this) this.times++
    if (!counter) this.unknownCalls += choose(trial.outcome, { unknown: 1, yes: 0, no: 0, wrongKind: 0 })
    this.trials.push({ ...trial, taken: this.fits(trial) && counter !== this })
  }

  /** For a call that it has no room for. That error points at the call, so it says where this was set. */
  excess(args: Arguments): Error {
    const limit = this.isBan
      ? 'which must not happen'
      : `which is once too often: the limit is ${countAsWords({ most: this.count.most as number })}`
    const place = printPlace(this.use.site())
    const explanation = {
      headline: say`${received(this.object)} received ${callAsWords(this.message.name, args)}, ${limit}`,
      findings: place ? [note([{ label: 'set at' }], [place])] : [],
      ...this.hint(),
    }
    return callError(explanation, this.label)
  }

  /** For a count that is not met when the test ends. */
  unmet(): Error {
    const negated = this.role === 'forbidden'
    const rule: Rule = {
      name: 'receive',
      verb: 'receive',
      details: () => messageAsWords(this.message, negated ? {} : this.count),
      judge: () => NO,
    }
    const isSure = this.isShort || this.isExceeded
    const outcome = (isSure ? failure : cannotTell)(() => ({
      ...explainCalls(this.message.name, this.trials, !this.isExceeded),
      ...this.hint(),
    }))
    const { message } = render(
      {
        matcher: rule,
        chain: negated ? ['not', 'to'] : ['to'],
        takesMatcher: true,
        label: this.label,
        runnerAddsDiff: false,
      },
      { rule: negated ? negate(rule) : rule, actual: this.object, outcome },
    )
    return pointAt(
      new ExpectationNotMetError(this.role === 'allowed' ? message.replace('expect', 'allow') : message),
      this.use.site(),
    )
  }

  private hint(): Explanation {
    return this.wasContested ? { hint: [LATEST_TAKES] } : {}
  }
}
