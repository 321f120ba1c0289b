// The edits of an alignment as findings.
import { SHOWN } from '../../usage/limits.js'
import { isPrimitive } from '../../values/basics.js'
import { note, type Finding, type Step } from '../../verdict/explanation.js'
import { received, say } from '../../verdict/phrase.js'
import type { Edit } from './alignment.js'

const ANY_ORDER = 'If the order does not matter, write containExactly(…) or matchArray(list).'

const KINDS = ['inserted', 'removed', 'moved', 'changed'] as const

/** A summary of the edits, where the rows alone would be unclear. */
export function summaryOf(
  edits: readonly Edit[],
  items?: readonly unknown[],
): { finding: Finding; hint?: string } | undefined {
  const counts = KINDS.map((kind) => ({ kind, count: edits.filter((edit) => edit.kind === kind).length })).filter(
    ({ count }) => count > 0,
  )
  const [only] = counts
  if (counts.length > 1) return { finding: note([], [counts.map(({ kind, count }) => `${count} ${kind}`).join(', ')]) }
  const isShort = !!items && items.length <= SHOWN && items.every(isPrimitive)
  return only?.kind === 'moved'
    ? {
        finding: note([], say`has the same items, in a different order${isShort ? say`: ${received(items)}` : ''}`),
        hint: ANY_ORDER,
      }
    : undefined
}

/** An item that was removed is named by its place among the patterns, and any other by its place in the list. */
export function findingFor(
  edit: Exclude<Edit, { kind: 'changed' }>,
  patterns: readonly unknown[],
  items: readonly unknown[],
  stepAt: (index: number) => Step,
): Finding {
  if (edit.kind === 'removed')
    return { kind: 'removed', path: [stepAt(edit.pattern)], expected: patterns[edit.pattern] }
  const place = { path: [stepAt(edit.item)], actual: items[edit.item] }
  return edit.kind === 'moved'
    ? { kind: 'moved', from: stepAt(edit.pattern), ...place }
    : { kind: 'inserted', ...place }
}
