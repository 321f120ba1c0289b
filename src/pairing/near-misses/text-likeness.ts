// How similar two texts are, by the pairs of letters that they share. Case is ignored.
/** Two texts with a lower score have too little in common to be shown side by side. */
export const ALIKE_TEXTS = 0.6

// Of a longer text, only the start is scored.
const SCORED = 400
// The most occurrences of one piece of the sought text that get a vote.
const VOTES = 2000

function pairsIn(text: string): Map<string, number> {
  const padded = ` ${text.slice(0, SCORED).normalize().toLowerCase()} `
  const pairs = new Map<string, number>()
  for (let index = 0; index < padded.length - 1; index++) {
    const pair = padded.slice(index, index + 2)
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1)
  }
  return pairs
}

/** Scores a text from 0 to 1. */
export function textLikenessTo(wanted: string): (text: string) => number {
  const pairs = pairsIn(wanted)
  const sizeOf = (text: string) => Math.min(text.length, SCORED) + 1
  return (text) => {
    let shared = 0
    for (const [pair, times] of pairsIn(text)) shared += Math.min(times, pairs.get(pair) ?? 0)
    return (2 * shared) / (sizeOf(wanted) + sizeOf(text))
  }
}

export interface Stretch {
  readonly start: number
  readonly end: number
}

/** The stretch of a text that is most like `sought`, if any is much like it. Its cost is linear in the text. */
export function nearestStretch(text: string, sought: string): Stretch | undefined {
  // Lower case is longer for a few letters, and would then give wrong indexes.
  const lowered = text.toLowerCase()
  const [haystack, needle] = lowered.length === text.length ? [lowered, sought.toLowerCase()] : [text, sought]
  const size = needle.length > 12 ? 4 : 2
  const step = Math.ceil(needle.length / 24)
  // Each piece of the sought text votes for where the whole would start.
  const votes = new Map<number, number>()
  for (let offset = 0; offset + size <= needle.length; offset += step) {
    const piece = needle.slice(offset, offset + size)
    let at = haystack.indexOf(piece)
    for (let cast = 0; at >= 0 && cast < VOTES; cast++) {
      const start = Math.max(0, at - offset)
      votes.set(start, (votes.get(start) ?? 0) + 1)
      at = haystack.indexOf(piece, at + 1)
    }
  }
  const score = textLikenessTo(sought)
  const [best] = [...votes]
    .sort((one, other) => other[1] - one[1])
    .slice(0, 20)
    .map(([start]) => ({ start, likeness: score(text.slice(start, start + sought.length)) }))
    .sort((one, other) => other.likeness - one.likeness)
  return best && best.likeness >= ALIKE_TEXTS
    ? { start: best.start, end: Math.min(text.length, best.start + sought.length) }
    : undefined
}
