import { isError } from '../values/basics.js'
import { userLocation } from './call-site.js'
import { refuse } from './errors.js'

/** Past these, a verdict would take too long or overflow the stack. docs/limits.md states them for users. */
export const LIMITS = {
  depth: 1000,
  listsInAnyOrder: 100,
  pulledItems: 2_000_000,
  pulledBytes: 500_000_000,
  arrayLength: 50_000_000,
  holes: 2_000_000,
  pairingTrials: 50_000_000,
  uniquenessTrials: 5_000_000,
  repeatedComparisons: 200_000,
  memberComparisons: 2_000_000,
  getterResults: 200_000,
  copiedObjects: 4_000_000,
} as const

/** A message lists this many differences, and counts the rest. */
export const SHOWN = 10

/** A message examines this many differences, so that one repeated fault does not hide another. */
export const EXAMINED = 50_000

const ADVICE: Record<keyof typeof LIMITS, string> = {
  depth: 'levels of nesting. Compare a shallower part of it.',
  listsInAnyOrder: 'levels of lists in any order. If the pattern is cyclic, compare ids instead of whole nodes.',
  pulledItems: 'items from one iterator. If it is endless, take the items that you need first.',
  pulledBytes: 'bytes or characters from one stream. If it is endless, take the chunks that you need first.',
  arrayLength: 'items in one array. Check a slice of it.',
  holes: 'holes in one array. Check a slice of it, or Object.values(array).',
  pairingTrials: 'trials of a pattern on an item. Give each pattern a literal field, such as an id.',
  uniquenessTrials: 'comparisons between items that cannot be indexed. Write beUnique((item) => item.id).',
  repeatedComparisons: 'repeated comparisons within cyclic values. Compare ids instead of whole nodes.',
  memberComparisons:
    'comparisons between the members of two Sets or Maps. Write containExactly(…), which indexes them.',
  getterResults: 'objects returned by getters, which may never end. Read a plain value from it.',
  copiedObjects: 'objects in a value that change must copy. Read a part of it.',
}

export const refuseOverLimit = (limit: keyof typeof LIMITS): never =>
  refuse(`This value is over the limit of ${LIMITS[limit].toLocaleString('en-US')} ${ADVICE[limit]}`)

// How many indexes of a long array are sampled to estimate its holes.
const SAMPLES = 64

/** Refuses an array that is too long or has too many holes. Holes are free to create, but slow to judge. */
export function checkedLength<Items extends readonly unknown[]>(array: Items): Items {
  const { length } = array
  if (length <= LIMITS.holes) return array
  if (length > LIMITS.arrayLength) refuseOverLimit('arrayLength')
  const places = Array.from({ length: SAMPLES }, (_, sample) => Math.floor((sample * length) / SAMPLES))
  const holes = (places.filter((index) => !(index in array)).length / SAMPLES) * length
  return holes > LIMITS.holes ? refuseOverLimit('holes') : array
}

/** Turns an overflow of the stack into a refusal, unless it was the user's own code that ran away. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const isOverflow = isError(error) && /^Maximum call stack|^too much recursion/.test(error.message)
    if (isOverflow && userLocation(error) === undefined) refuseOverLimit('depth')
    throw error
  }
}
