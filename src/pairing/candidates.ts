// Proposes the items that each pattern could match. It only narrows the search: real matching confirms.
import { hostIfAny } from '../core/host.js'
import { LiteralIndex } from './literal-index.js'
import { SpanIndex } from './span-index.js'

export type Candidates = ArrayLike<number> & Iterable<number>

export interface Index {
  /** For each pattern, the indexes of its items; undefined when it could match any. */
  readonly candidates: (Candidates | undefined)[]
  /** No pattern can match an item that is not among its candidates. */
  readonly isComplete: boolean
}

// With no more candidates than this, a second index would cost more than it saves.
const FEW = 8

export function indexItems(patterns: readonly unknown[], items: readonly unknown[]): Index {
  const runner = hostIfAny()
  const hasTesters = !!runner?.testers.length
  const literals = new LiteralIndex(items)
  const spans = new SpanIndex(items)
  // A tester that has a view of a value beside itself may hold it equal to another that looks unlike it.
  const unjudged = new LiteralIndex(items, (value) => runner?.askTesters(value, value) !== undefined)

  const candidates = Array.from(patterns, (pattern): Candidates | undefined => {
    let found: Candidates | undefined = literals.candidatesFor(pattern)
    if (hasTesters && found?.length === 0) found = unjudged.candidatesFor(pattern) ?? found
    if (found && found.length <= FEW) return found
    const inSpan = spans.candidatesFor(pattern)
    return inSpan && inSpan.length < (found?.length ?? Infinity) ? inSpan : found
  })
  return { candidates, isComplete: !hasTesters && literals.isExact && spans.isExact }
}
