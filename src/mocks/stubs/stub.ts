// One use of `receive` or `beCalled` on one subject: under `allow`, or as an expectation.
import { render } from '../../report/render.js'
import { printPlace } from '../../report/wording.js'
import { pointAt } from '../../usage/call-site.js'
import { ExpectationNotMetError } from '../../usage/errors.js'
import { SHOWN } from '../../usage/limits.js'
import { isFunction, orElse } from '../../values/basics.js'
import { countAsWords, demandOf, isCounted, type Count } from '../../verdict/counts.js'
import { strictness } from '../../verdict/expectation.js'
import { note, type Explanation } from '../../verdict/explanation.js'
import { negate } from '../../verdict/negation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { NO, cannotTell, choose, explained, explanationOf, failingWith, hasExplanation } from '../../verdict/outcome.js'
import { say } from '../../verdict/phrase.js'
import type { Rule } from '../../verdict/rule.js'
import { isFromStrict } from '../../verdict/strict.js'
import { Tally, isNegation } from '../../verdict/tally.js'
import { judgeCall, quickOutcome } from '../calls/arguments.js'
import type { Callee } from '../calls/callee.js'
import { DottedName } from '../calls/dotted-name.js'
import { NEVER, countOf, messageAsWords, type Arguments } from '../calls/wanted.js'
import { callError } from '../messages/call-error.js'
import { explainCalls, receiptAsWords, type Trial } from '../messages/explain-calls.js'
import { shownFor } from '../messages/naming.js'
import type { Receiving } from './answers.js'
import type { Session } from './session.js'

/** What the user wrote. */
export interface Use {
  /** The name of the matcher. */
  readonly factory: string
  readonly message: Receiving
  readonly role: 'allowed' | 'expected' | 'forbidden'
  readonly site: () => Error
  readonly label?: unknown
}

const LATEST_TAKES =
  'Of the expectations that fit a call, the latest takes it. To have them take calls as they are written, add .ordered() to each.'

const SURELY = { yes: true, unknown: false, no: false, wrongKind: false }
const POSSIBLY = { ...SURELY, unknown: true }

export const verbOf = ({ name }: Receiving): string => (name === undefined ? 'be called' : 'receive')

function countFor({ message, role }: Use): Count {
  const { most } = message.count
  if (role === 'allowed') return most === undefined ? {} : { most }
  return role === 'forbidden' ? NEVER : countOf(message, { least: 1, most: Math.max(1, message.answers.length) })
}

export class Stub {
  readonly wanted: Receiving
  readonly role: Use['role']
  readonly count: Count
  /** Whether it has a count to check when the test ends. */
  readonly isVerified: boolean
  readonly isBan: boolean
  /** How many calls it has counted. */
  times = 0
  /** How many calls it may have missed, since their arguments cannot be read. */
  private unknownCalls = 0
  /** How many calls it has answered, which picks the next of its answers. */
  answered = 0
  /** This and another expectation both wanted a call, and the later one took it. */
  wasContested = false
  /** The error thrown at the latest call over the limit. */
  excessError: Error | undefined
  /** By the index of the call: every outcome that fitted or may have, and the first few that did not. */
  private readonly outcomes = new Map<number, { readonly outcome: Outcome; readonly taken: boolean }>()
  /** The index of the first call after it was set. */
  readonly firstCall: number
  /** Under `strict`, for a count that zero calls satisfy: the outcome of every call, to find slips. */
  private readonly strictTally: Tally | undefined
  /** Set when the test ends, if the name was probably meant as a path. */
  private slipInName: Outcome | undefined
  private latestArgs: Arguments | undefined
  private latestOutcome = NO

  /**
   * @param calls The arguments of the callee's calls, in a list that its stubs share and that goes on growing.
   * @param place How many stubs the callee had before this one.
   */
  constructor(
    private readonly use: Use,
    readonly callee: Callee,
    private readonly calls: readonly Arguments[],
    readonly place: number,
  ) {
    this.wanted = use.message
    this.role = use.role
    this.count = countFor(use)
    this.isVerified = use.role !== 'allowed' || isCounted(use.message.count)
    this.isBan = this.count.most === 0
    this.firstCall = calls.length
    const demand = demandOf(this.count)
    this.strictTally = strictness().isOn && isNegation(demand) ? new Tally(demand) : undefined
  }

  get hasAnswer(): boolean {
    return this.wanted.answers.length > 0 || this.wanted.yields.length > 0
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

  /** Whether it would be over its limit, if the calls whose arguments cannot be read were counted. */
  get mayBeExceeded(): boolean {
    return this.times + this.unknownCalls > (this.count.most ?? Infinity)
  }

  /** The outcome of its calls, if it holds only by a slip. */
  get slip(): Outcome | undefined {
    const outcome = this.strictTally?.outcome()
    return outcome && isFromStrict(outcome) ? outcome : this.slipInName
  }

  /** Under `strict`, watches the path that a dotted name may have been meant as. With `beCalled`, the user wrote no name. */
  watchName(session: Session): void {
    const { factory } = this.use
    const path = this.strictTally && factory !== 'beCalled' && DottedName.of(this.callee)?.fromNowOn()
    if (!path) return
    session.lookAtEnd(() => {
      this.slipInName = path.slip(factory, this.wanted, this.count)
    })
  }

  /** Caches the latest outcome, so that the patterns run only once for each call. */
  judge(args: Arguments): Outcome {
    const quick = this.strictTally ? undefined : quickOutcome(this.wanted, args)
    if (quick) return quick
    if (args !== this.latestArgs) this.latestOutcome = judgeCall(this.wanted, args, this.use.label, this.count)
    this.latestArgs = args
    return this.latestOutcome
  }

  /** A call whose arguments cannot be read may be the forbidden one, so it fits a ban. A slip is left for the end. */
  fits(outcome: Outcome): boolean {
    return choose(outcome, this.isBan && !isFromStrict(outcome) ? POSSIBLY : SURELY)
  }

  /**
   * Notes the latest of the callee's calls. A plain miss need not be noted.
   *
   * @param counter The stub that has counted the call, if one has.
   */
  record(outcome: Outcome, counter: Stub | undefined): void {
    if (counter === this) this.times++
    this.strictTally?.add(outcome, this.calls.length - 1)
    const mayFit = choose(outcome, POSSIBLY)
    if (!counter && mayFit && !choose(outcome, SURELY)) this.unknownCalls++
    if (mayFit || this.outcomes.size < SHOWN)
      this.outcomes.set(this.calls.length - 1, { outcome, taken: this.fits(outcome) && counter !== this })
  }

  /** If the outcome has no explanation, a message gets one by judging the call again. */
  trial(args: Arguments, outcome: Outcome): Trial {
    const { wanted } = this
    const explain = () => orElse(() => explanationOf(judgeCall(wanted, args, this.use.label, this.count)), {})
    return { wanted, args, outcome: hasExplanation(outcome) ? outcome : failingWith(outcome, explain) }
  }

  /** The error for a call over the limit. Its stack points at the call, so the message says where the stub was set. */
  excess(args: Arguments): Error {
    const limit = this.isBan
      ? 'which must not happen'
      : `which is once too often: the limit is ${countAsWords({ most: this.count.most as number })}`
    const place = printPlace(this.use.site())
    const explanation = {
      headline: say`${receiptAsWords(this.callee, args)}, ${limit}`,
      findings: place ? [note([{ label: 'set at' }], [place])] : [],
      ...this.hint(),
    }
    return callError(explanation, this.label)
  }

  /** The error for a count that is not met when the test ends. */
  unmet(): Error {
    const negated = this.role === 'forbidden'
    const rule: Rule = {
      name: this.use.factory,
      verb: verbOf(this.wanted),
      details: () => messageAsWords(this.wanted, negated ? {} : this.count),
      judge: () => NO,
    }
    const verdict = this.isShort || this.isExceeded ? NO : (this.slip ?? cannotTell(() => ({})))
    const explain = () => ({
      ...explainCalls(this.callee.name, this.trials(), verdict, !this.isExceeded),
      ...this.hint(),
    })
    const outcome = verdict === this.slipInName ? verdict : explained(verdict, explain)
    const { message } = render(
      {
        matcher: { ...rule, details: () => messageAsWords(this.wanted, {}) },
        chain: negated ? ['not', 'to'] : ['to'],
        takesMatcher: true,
        label: this.label,
        runnerAddsDiff: false,
      },
      { rule: negated ? negate(rule) : rule, actual: shownFor(this.callee), outcome },
    )
    return pointAt(
      new ExpectationNotMetError(this.role === 'allowed' ? message.replace('expect', 'allow') : message),
      this.use.site(),
    )
  }

  /** Every call since it was set. */
  private trials(): Trial[] {
    return this.calls.slice(this.firstCall).map((args, at) => {
      const { outcome = NO, taken = false } = this.outcomes.get(this.firstCall + at) ?? {}
      return { ...this.trial(args, outcome), taken }
    })
  }

  private hint(): Explanation {
    return this.wasContested ? { hint: [LATEST_TAKES] } : {}
  }
}
