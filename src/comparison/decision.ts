// The walk that decides. It stops at the first difference, and keeps no path.
//
// Nested matchers, which may run the user's code, are asked after the literal parts have been compared: in turn, and
// only while nothing differs.
import type { Compare } from '../pairing/one-to-one.js'
import { shortCut } from '../pairing/short-cut.js'
import { SIMPLE_OBJECTS } from '../values/simple.js'
import { after, sequenceOf, type MaybeAsync } from '../verdict/async.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Outcome } from '../verdict/opaque.js'
import { NO, cannotTell } from '../verdict/outcome.js'
import { ask, type Rule } from '../verdict/rule.js'
import { NO_FOR_NIL, outcomeOfSlip, type Slip } from '../verdict/strict.js'
import { EVERY, counted } from '../verdict/tally.js'
import type { Ancestry } from './ancestry.js'
import { Walk } from './walk.js'
import type { Mode } from './walker.js'

const { is } = Object

const UNREAD = cannotTell(() => ({}))

export interface NestedQuestion {
  readonly asker: unknown
  readonly rule: Rule
  readonly actual: unknown
  outcome?: Outcome
}

export type Branch = (ancestry: Ancestry, mode: Mode) => Compare

export class Decision extends Walk {
  differs = false
  /** Outcomes of literal parts that do not settle the verdict: unreadable parts, slips and nils. */
  private readonly unsettled: Outcome[] = []
  readonly questions: NestedQuestion[] = []
  /** Turns the short cut off once its failures outnumber its successes by 8, as they do in a dense graph. */
  private shortCutCredit = 8

  constructor(
    ancestry: Ancestry,
    expectation: Expectation,
    private readonly branchFrom: Branch,
  ) {
    super(ancestry, expectation)
  }

  report(): void {
    this.faults++
    this.differs = true
  }

  cannotTell(): void {
    this.note(UNREAD)
  }

  slip(slip: Slip): void {
    this.note(outcomeOfSlip(slip))
  }

  protected reportNil(): void {
    this.note(NO_FOR_NIL)
  }

  private note(outcome: Outcome): void {
    this.faults++
    this.unsettled.push(outcome)
  }

  ask(asker: unknown, rule: Rule, actual: unknown): void {
    this.questions.push({ asker, rule, actual })
  }

  branch(mode: Mode): Compare {
    return this.branchFrom(this.ancestry.branch(), mode)
  }

  at(_: unknown, pattern: unknown, actual: unknown, mode: Mode): void {
    if (this.differs || (typeof pattern !== 'object' && !this.hasTesters && is(pattern, actual))) return
    this.visit(pattern, actual, mode)
  }

  items(patterns: readonly unknown[], items: readonly unknown[], mode: Mode): void {
    if (patterns.length !== items.length) this.report()
    // A list's items are mostly alike, so the short cut is dropped after its first failure.
    let isSimple = this.shortCutCredit > 0 && this.ancestry.hasRoomFor(SIMPLE_OBJECTS)
    for (let index = 0; index < patterns.length && !this.differs; index++) {
      isSimple &&= this.takesShortCut(patterns[index], items[index])
      if (!isSimple) this.at(index, patterns[index], items[index], mode)
    }
  }

  private takesShortCut(pattern: unknown, item: unknown): boolean {
    const areEqual = shortCut()(pattern, item)
    if (!areEqual) this.shortCutCredit--
    else if (typeof item === 'object') this.shortCutCredit++
    return areEqual
  }

  /** Asks the nested matchers, unless a literal part differs. */
  outcome(): MaybeAsync<Outcome> {
    if (this.differs) return NO
    const judge = (part: Outcome | NestedQuestion) => {
      if (!('rule' in part)) return part
      return after(ask(part.rule, part.actual, this.expectation), (outcome) => {
        part.outcome = outcome
        return outcome
      })
    }
    return after(counted(EVERY, sequenceOf([...this.unsettled, ...this.questions]), judge), (tally) => tally.outcome())
  }
}
