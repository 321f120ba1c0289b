// Proposes the items that each pattern could match. It only narrows the search: real matching confirms.
import { hostIfAny } from '../../verdict/host.js'
import type { Leeway } from '../leeway.js'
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

export function indexItems(patterns: readonly unknown[], items: readonly unknown[], leeway: Leeway = {}): Index {
  const runner = hostIfAny()
  const hasTesters = !!runner?.testers.length
  const literals = new LiteralIndex(items, leeway)
  const spans = new SpanIndex(items, leeway)
  // An index that ignores the parts that a tester rules on, since they may equal different-looking values.
  const unjudged = new LiteralIndex(items, leeway, (value) => runner?.askTesters(value, value) !== undefined)

  // Patterns are mostly alike, so after one has no literal match, the next tries `unjudged` first.
  let hadNoTwin = false
  function byLiterals(pattern: unknown): Candidates | undefined {
    const loosely = hadNoTwin ? unjudged.candidatesFor(pattern) : undefined
    if (loosely && loosely.length > 0 && loosely.length <= FEW) return loosely
    const twins = literals.candidatesFor(pattern)
    hadNoTwin = hasTesters && twins?.length === 0
    return hadNoTwin ? (loosely ?? unjudged.candidatesFor(pattern) ?? twins) : twins
  }

  const candidates = Array.from(patterns, (pattern): Candidates | undefined => {
    const found = byLiterals(pattern)
    if (found && found.length <= FEW) return found
    const inSpan = spans.candidatesFor(pattern)
    return inSpan && inSpan.length < (found?.length ?? Infinity) ? inSpan : found
  })
  return { candidates, isComplete: !hasTesters && literals.isExact && spans.isExact }
}
