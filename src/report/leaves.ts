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
  /** The item's keys that are at fault. */
  readonly faults: readonly (Step | undefined)[]
}

export interface Leaf {
  readonly path: Path
  /** An `unmet` finding here gives only its sentence. Its nested findings are separate leaves. */
  readonly finding:
    | Finding
    | { readonly kind: 'diff'; readonly expected: unknown; readonly actual: unknown }
    | { readonly kind: 'sample'; readonly text: Phrase }
  /** Only for an `unmet` finding. */
  readonly explanation?: Explanation
  /** The collection item, set on the first finding about it. */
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
    // Nested findings need no sentence above them, except a user's own message above the assertion that it quotes.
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

/** The finding, if the only one is that the whole subject is unequal. */
export function loneDifference({ findings = [], headline, but }: Explanation) {
  const [only] = findings
  return findings.length === 1 && only?.kind === 'unequal' && only.path.length === 0 && !headline && !but
    ? only
    : undefined
}
