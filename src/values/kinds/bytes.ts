const { is } = Object

const WORD = 4
const STRETCH = 1024

/** Copies a typed array. A Buffer's own `slice` would share its memory. */
export const copyOfItems = (items: Uint8Array): Uint8Array => Uint8Array.prototype.slice.call(items)

const asWords = ({ buffer, byteOffset }: Uint8Array, bytes: number) =>
  new Int32Array(buffer, byteOffset, Math.floor(bytes / WORD))

/** How many items at the start are the same. It goes four bytes at a time, where the arrays' offsets allow that. */
function sameAtStart(one: Uint8Array, other: Uint8Array, length: number): number {
  if (length < STRETCH || one.byteOffset % WORD > 0 || other.byteOffset % WORD > 0) return 0
  const bytes = length * one.BYTES_PER_ELEMENT
  const [words, otherWords] = [asWords(one, bytes), asWords(other, bytes)]
  let same = 0
  while (same < words.length && words[same] === otherWords[same]) same++
  return Math.floor((same * WORD) / one.BYTES_PER_ELEMENT)
}

/** The first indexes at which two typed arrays of one type differ, within the shorter. Skips excused indexes. */
export function differingItems(
  one: Uint8Array,
  other: Uint8Array,
  most: number,
  isExcused?: (index: number) => boolean,
): number[] {
  const indexes: number[] = []
  const length = one.length < other.length ? one.length : other.length
  for (let index = sameAtStart(one, other, length); index < length && indexes.length < most; index++) {
    if (!is(one[index], other[index]) && !isExcused?.(index)) indexes.push(index)
  }
  return indexes
}
