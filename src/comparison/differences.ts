// Gathers what a comparison finds, and gives its outcome.
//
// Nested matchers, which may run the user's code, are asked after the literal parts have been compared: in turn, and
// only while nothing differs. Those left over are asked if a message needs them. So each runs once at most.
import { after, inTurn, sequenceOf, type MaybeAsync } from '../core/async.js'
import { SHOWN } from '../core/limits.js'
import {
  HELD,
  failure,
  note,
  unmet,
  type Explanation,
  type Finding,
  type Outcome,
  type Path,
  type Step,
} from '../core/outcome.js'
import { received, say } from '../core/phrase.js'
import { judgeForMessage, type Rule } from '../core/rule.js'

interface Question {
  readonly path: Path
  readonly rule: Rule
  readonly actual: unknown
}

export class Differences {
  /** The way to the part that is being compared. */
  protected readonly path: Step[] = []
  protected differences = 0
  private readonly findings: Finding[] = []
  private readonly questions: Question[] = []

  report(finding: Finding): this {
    if (this.differences++ < SHOWN) this.findings.push(finding)
    return this
  }

  outcome(): MaybeAsync<Outcome> {
    if (this.differences > 0) return this.failed(0)
    if (this.questions.length === 0) return HELD
    let asked = 0
    const answered = inTurn(
      sequenceOf(this.questions),
      ({ rule, actual }) => rule.judge(actual, false),
      (outcome) => this.record(this.questions[asked++] as Question, outcome),
    )
    return after(answered, () => (this.differences > 0 ? this.failed(asked) : HELD))
  }

  private failed(asked: number): Outcome {
    return failure((): Explanation => {
      for (const question of this.questions.splice(asked)) {
        const { path, rule, actual } = question
        const outcome = judgeForMessage(rule, actual, (error) => this.report(note(path, say`threw ${received(error)}`)))
        if (outcome) this.record(question, outcome)
      }
      return { findings: this.findings, more: this.differences - this.findings.length }
    })
  }

  private record({ path, rule, actual }: Question, outcome: Outcome): boolean {
    if (!outcome.held) this.report(unmet(path, rule, actual, outcome))
    return outcome.held
  }

  protected ask(rule: Rule, actual: unknown): void {
    this.questions.push({ path: this.path.slice(), rule, actual })
  }

  protected here(step?: Step): Path {
    if (this.differences >= SHOWN) return []
    return step === undefined ? this.path.slice() : [...this.path, step]
  }
}
