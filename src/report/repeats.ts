// Finds one fault that is repeated across many items, so that it is said once and does not hide another.
import type { Phrase } from '../verdict/phrase.js'
import { isError } from '../values/basics.js'
import type { Path, Step } from '../verdict/explanation.js'
import { passes } from '../verdict/outcome.js'
import type { Leaf } from './leaves.js'
import { withoutColour } from './text.js'
import { printPath } from './wording.js'

/** A row, and the leaves that it also stands for. */
export interface Repeat {
  readonly leaf: Leaf
  readonly others: readonly Leaf[]
  /** The others have the same values, and not just the same sort of fault. */
  readonly isExact: boolean
  /** The number of faults of this sort, including those shown above. */
  readonly total: number
}

// Fewer than this are simply listed.
const MANY = 3
// With more distinct values than this, only the frequent ones are grouped as exact repeats.
const VARIANTS = 4
const EXAMPLES = 5

const isIndex = (step: Step): boolean =>
  typeof step === 'number' || (typeof step === 'object' && ('mapKey' in step || /\d$/.test(step.label)))

const stepKind = (step: Step): string => {
  if (isIndex(step)) return '*'
  return typeof step === 'object' && 'label' in step ? step.label : String(step)
}

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value)

const withoutValues = (text: string): string =>
  withoutColour(text)
    .slice(0, 300)
    .replace(/"[^"\n]*"|'[^'\n]*'|-?\d[\d.]*/g, '#')

const valuesIn = (phrase: Phrase): unknown[] => phrase.map((piece) => (typeof piece === 'string' ? piece : piece.value))

/** What sort of fault it is, and the values that it is about. */
function natureOf({ finding }: Leaf): [sort: string, values: unknown[]] {
  switch (finding.kind) {
    case 'unequal':
    case 'diff':
      return [`${typeOf(finding.expected)} ${typeOf(finding.actual)}`, [finding.expected, finding.actual]]
    case 'absent':
    case 'removed':
    case 'missing':
      return ['', [finding.expected]]
    case 'unexpected':
    case 'inserted':
    case 'extra':
      return [typeOf(finding.actual), [finding.actual]]
    case 'moved':
      return ['', [finding.from]]
    case 'unmet': {
      const { rule, actual } = finding.judgement
      return [`${rule.name} ${typeOf(actual)}`, [rule, actual]]
    }
    case 'clauses':
      return [
        finding.clauses.map(({ outcome }) => outcome && passes(outcome)).join(),
        [finding.clauses[0]?.rule, finding.clauses[0]?.actual],
      ]
    case 'assertion':
    case 'origin': {
      const message = isError(finding.error) ? finding.error.message : ''
      return [withoutValues(message), [message]]
    }
    case 'note':
    case 'sample':
      return [
        withoutValues(finding.text.map((piece) => (typeof piece === 'string' ? piece : typeOf(piece.value))).join('')),
        valuesIn(finding.text),
      ]
  }
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}

/** Leaves of one sort, split by their values. */
function variantsOf(leaves: readonly Leaf[]): Leaf[][] {
  const ids = new Map<unknown, number>()
  const idOf = (value: unknown) => {
    if (!ids.has(value)) ids.set(value, ids.size)
    return ids.get(value)
  }
  return groupBy(leaves, (leaf) => natureOf(leaf)[1].map(idOf).join())
}

const alone = (leaf: Leaf): Repeat => ({ leaf, others: [], isExact: true, total: 1 })

/** The rows for these leaves, in their order. Faults that are only alike are listed in full while there is room. */
export function findRepeats(leaves: readonly Leaf[], room: number): Repeat[] {
  if (leaves.length < MANY) return leaves.map(alone)
  const sorts = groupBy(leaves, (leaf) =>
    leaf.path.some(isIndex) ? `${leaf.path.map(stepKind).join('.')} ${leaf.finding.kind} ${natureOf(leaf)[0]}` : leaf,
  )
  const repeats: Repeat[] = []
  const alike: Leaf[][] = []
  for (const sort of sorts) {
    const variants = variantsOf(sort)
    const least = variants.length <= VARIANTS ? MANY : Math.max(MANY, sort.length / VARIANTS)
    const rest = new Set(variants.filter((variant) => variant.length < least).flat())
    for (const [leaf, ...others] of variants) {
      if (leaf && !rest.has(leaf)) repeats.push({ leaf, others, isExact: true, total: others.length + 1 })
    }
    if (rest.size > 0) alike.push(sort.filter((leaf) => rest.has(leaf)))
  }

  const isCrowded = repeats.length + alike.reduce((sum, sort) => sum + sort.length, 0) > room
  const share = Math.max(1, Math.min(EXAMPLES, Math.floor((room - repeats.length) / alike.length)))
  for (const sort of alike) {
    // A quoted assertion takes many lines.
    const examples = sort[0]?.finding.kind === 'assertion' ? 1 : share
    const shown = isCrowded && sort.length > examples + 1 ? examples : sort.length
    repeats.push(...sort.slice(0, shown - 1).map(alone))
    repeats.push({ leaf: sort[shown - 1] as Leaf, others: sort.slice(shown), isExact: false, total: sort.length })
  }
  const places = new Map(leaves.map((leaf, index) => [leaf, index]))
  return repeats.sort((one, other) => (places.get(one.leaf) ?? 0) - (places.get(other.leaf) ?? 0))
}

const LISTED_PLACES = 6

/** `[1]–[4], [9]`, if the paths differ in one index alone, or else the paths themselves. */
function placesOf(first: Path, paths: readonly Path[]): string[] {
  const varying = first.flatMap((step, depth) =>
    isIndex(step) && paths.some((path) => path[depth] !== step) ? [depth] : [],
  )
  const [depth = 0] = varying
  if (varying.length !== 1 || typeof first[depth] !== 'number') return paths.slice(0, LISTED_PLACES + 1).map(printPath)
  const runs: [from: number, to: number][] = []
  for (const index of paths.map((path) => path[depth] as number)) {
    const last = runs.at(-1)
    if (last?.[1] === index - 1) last[1] = index
    else runs.push([index, index])
  }
  return runs.map(([from, to]) => (from === to ? `[${from}]` : `[${from}]${to === from + 1 ? ', ' : '–'}[${to}]`))
}

/** `and the same at [1]–[49] (50 in all)` */
export function repeatAsWords({ leaf, others, isExact, total }: Repeat): string {
  const places = placesOf(
    leaf.path,
    others.map(({ path }) => path),
  )
  const listed = places.length > LISTED_PLACES ? [...places.slice(0, LISTED_PLACES), '…'] : places
  return `and the ${isExact ? 'same' : 'like'} at ${listed.join(', ')} (${total} in all)`
}
