// Follows nested findings down to those that each make one row.
import { EXAMINED } from '../usage/limits.js'
import type { Phrase } from '../verdict/phrase.js'
import type { Explanation, Finding, Path, Step } from '../verdict/explanation.js'
import { explanationOf } from '../verdict/outcome.js'
import type { PlacedExhibit } from './exhibits.js'
import { word } from './wording.js'

export interface Item {
  readonly value: unknown
  readonly among: readonly unknown[]
  /** The keys of it that are at fault. */
  readonly faults: readonly (Step | undefined)[]
}

export interface Leaf {
  readonly path: Path
  /** One that is `unmet` stands here only for its own sentence. */
  readonly finding:
    | Finding
    | { readonly kind: 'diff'; readonly expected: unknown; readonly actual: unknown }
    | { readonly kind: 'sample'; readonly text: Phrase }
  /** Of an `unmet` finding. */
  readonly explanation?: Explanation
  /** The item of a collection that this is the first finding about. */
  item?: Item
}

const HINTS = 3

export class Leaves {
  readonly all: Leaf[] = []
  readonly hints = new Set<string>()
  readonly exhibits: PlacedExhibit[] = []
  /** How many further findings there were. */
  more = 0

  add({ findings = [], more = 0, hint, diff, sample, exhibit }: Explanation, prefix: Path): this {
    if (exhibit) this.exhibits.push({ ...exhibit, path: prefix })
    for (const finding of findings) {
      if (this.all.length >= EXAMINED) this.more++
      else if (finding.kind === 'unmet') this.addUnmet(finding, [...prefix, ...finding.path])
      else this.all.push({ finding, path: [...prefix, ...finding.path] })
    }
    this.more += more
    if (hint && this.hints.size < HINTS) this.hints.add(word(hint))
    if (sample) this.all.push({ path: prefix, finding: { kind: 'sample', text: sample } })
    if (diff?.printed) this.all.push({ path: prefix, finding: { kind: 'diff', ...diff } })
    return this
  }

  private addUnmet(finding: Extract<Finding, { kind: 'unmet' }>, path: Path): void {
    const { outcome, actual } = finding.judgement
    const explanation = explanationOf(outcome)
    const { findings = [], headline, but } = explanation
    const start = this.all.length
    // Findings about parts speak for themselves. A user's own message is kept above the assertion that it quotes.
    const isUsersMessage = headline && findings[0]?.kind === 'assertion' && findings[0].path.length === 0
    if (findings.length === 0 || but || isUsersMessage) this.all.push({ path, finding, explanation })
    this.add(explanation, path)
    const first = this.all[start]
    if (finding.among && first && first.path.length > path.length) {
      first.item ??= {
        value: actual,
        among: finding.among,
        faults: this.all.slice(start).map((leaf) => leaf.path[path.length]),
      }
    }
  }
}

/** The one finding, if all that there is to say is that the subject itself is not what was expected. */
export function loneDifference({ findings = [], headline, but }: Explanation) {
  const [only] = findings
  return findings.length === 1 && only?.kind === 'unequal' && only.path.length === 0 && !headline && !but
    ? only
    : undefined
}
