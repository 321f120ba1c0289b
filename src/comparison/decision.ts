// The walk that decides. It stops at the first difference, and keeps no path.
//
// Nested matchers, which may run the user's code, are asked after the literal parts have been compared: in turn, and
// only while nothing differs.
import { inTurn, sequenceOf, type MaybeAsync } from '../core/async.js'
import type { Outcome } from '../core/outcome.js'
import { judgeItem, type Rule } from '../core/rule.js'
import { shortCut } from '../pairing/short-cut.js'
import { SIMPLE_OBJECTS } from '../values/simple.js'
import { Ancestry } from './ancestry.js'
import { Walk } from './walk.js'
import type { Compare, Mode } from './walker.js'

const { is } = Object

export interface NestedQuestion {
  readonly asker: unknown
  readonly rule: Rule
  readonly actual: unknown
  outcome?: Outcome
}

export type Branch = (ancestry: Ancestry, mode: Mode) => Compare

export class Decision extends Walk {
  differs = false
  readonly questions: NestedQuestion[] = []
  /** In a dense graph the short cut would be tried in vain at every list, so it must succeed about as often as it fails. */
  private shortCutCredit = 8

  constructor(
    ancestry: Ancestry,
    private readonly branchFrom: Branch,
  ) {
    super(ancestry)
  }

  report(): void {
    this.faults++
    this.differs = true
  }

  doubt(): void {
    this.faults++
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
    // The items of a list are mostly alike, so the short cut is given up at the first that it does not serve.
    let isSimple = this.shortCutCredit > 0 && this.ancestry.hasRoomFor(SIMPLE_OBJECTS)
    for (let index = 0; index < patterns.length && !this.differs; index++) {
      isSimple &&= this.takesShortCut(patterns[index], items[index])
      if (!isSimple) this.at(index, patterns[index], items[index], mode)
    }
  }

  private takesShortCut(pattern: unknown, item: unknown): boolean {
    const areEqual = shortCut()?.(pattern, item) ?? false
    if (!areEqual) this.shortCutCredit--
    else if (typeof item === 'object') this.shortCutCredit++
    return areEqual
  }

  /** Asks the nested matchers. A doubt does not end that, since a plain difference would settle it. */
  askAll(): MaybeAsync<void> {
    if (this.differs || this.questions.length === 0) return
    return inTurn(
      sequenceOf(this.questions),
      ({ rule, actual }) => judgeItem(rule, actual),
      (outcome, index) => {
        const question = this.questions[index] as NestedQuestion
        question.outcome = outcome
        if (outcome.isInDoubt) this.doubt()
        else if (!outcome.held) this.report()
        return !this.differs
      },
    )
  }
}
