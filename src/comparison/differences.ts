// The walk that explains. It runs only for a message, and finds every difference with its path.
import type { Compare } from '../pairing/one-to-one.js'
import { EXAMINED } from '../usage/limits.js'
import { isPrimitive } from '../values/basics.js'
import { note, unmet, type Explanation, type Finding, type Step } from '../verdict/explanation.js'
import { YES, passes } from '../verdict/outcome.js'
import type { Phrase } from '../verdict/phrase.js'
import type { Rule } from '../verdict/rule.js'
import type { Slip } from '../verdict/strict.js'
import { align, byPosition, type OpenEnd } from './alignment/alignment.js'
import { findingFor, summaryOf } from './alignment/edits.js'
import type { Ancestry } from './ancestry.js'
import type { Answers } from './answers.js'
import { Decision, type Branch } from './decision.js'
import { Walk } from './walk.js'
import type { Mode } from './walker.js'

const { is } = Object

// Aligning lists compares their items many times. After this many pairs of objects, lists are compared by position.
const PAIRS_FOR_ALIGNING = 1_000_000

export class Differences extends Walk {
  private readonly path: Step[] = []
  private readonly findings: Finding[] = []
  private hint: string | undefined

  constructor(
    ancestry: Ancestry,
    private readonly branchFrom: Branch,
    private readonly answers: Answers,
  ) {
    super(ancestry, answers.expectation)
  }

  explanation(): Explanation {
    const { findings, faults, hint } = this
    return { findings, more: faults - findings.length, ...(hint && { hint: [hint] }) }
  }

  report(finding: Finding, hint?: string): void {
    if (this.faults++ < EXAMINED) this.findings.push({ ...finding, path: [...this.path, ...finding.path] })
    this.hint ??= hint
  }

  cannotTell(text: Phrase, hint?: string): void {
    this.report(note([], text), hint)
  }

  slip({ but, hint }: Slip): void {
    this.report(note([], but), hint)
  }

  protected reportNil(finding: Finding): void {
    this.report(finding)
  }

  ask(asker: unknown, rule: Rule, actual: unknown): void {
    const outcome = this.answers.to({ asker, rule, actual })
    if (outcome && !passes(outcome)) this.report(unmet([], rule, actual, outcome))
  }

  branch(mode: Mode): Compare {
    return this.branchFrom(this.ancestry.branch(), mode)
  }

  at(step: Step, pattern: unknown, actual: unknown, mode: Mode): void {
    if (typeof pattern !== 'object' && !this.hasTesters && is(pattern, actual)) return
    this.path.push(step)
    this.visit(pattern, actual, mode)
    this.path.pop()
  }

  items(patterns: readonly unknown[], items: readonly unknown[], mode: Mode, placement: Placement = {}): void {
    const { offset = 0, open } = placement
    const fits = (pattern: number, item: number) => this.fits(patterns[pattern], items[item], mode)
    const mayAlign = this.ancestry.totals.pairs < PAIRS_FOR_ALIGNING
    const edits = mayAlign
      ? align({ patterns, items, fits, open })
      : byPosition({ patterns, items, fits: () => false, open })
    const patternOffset = open === 'start' ? Math.max(0, offset + items.length - patterns.length) : 0
    const summary = summaryOf(edits, this.path.length > 0 ? items : undefined)
    if (summary) this.report(summary.finding, summary.hint)
    for (const edit of edits) {
      if (edit.kind === 'changed') this.at(offset + edit.item, patterns[edit.pattern], items[edit.item], mode)
      else
        this.report(
          findingFor(edit, patterns, items, (index) => index + (edit.kind === 'removed' ? patternOffset : offset)),
        )
    }
  }

  private fits(pattern: unknown, actual: unknown, mode: Mode): boolean {
    if (isPrimitive(pattern) && isPrimitive(actual) && !this.hasTesters) return is(pattern, actual)
    const trial = new Decision(this.ancestry.branch(), this.expectation, this.branchFrom)
    try {
      trial.visit(pattern, actual, mode)
    } catch {
      // The verdict did not need this pair, and a message must not fail on it.
      return false
    }
    return trial.faults === 0 && trial.questions.every((question) => passes(this.answers.to(question) ?? YES))
  }
}

/** Where a sequence of patterns lies in a longer list. */
export interface Placement {
  /** The index in that list of the first item that is given. */
  readonly offset?: number
  /** The end at which the list goes on past the patterns. */
  readonly open?: OpenEnd
}
