// Hashes of primitives, for the index and for snapshots.
const { imul, ceil } = Math

// Of a longer text, this many characters are read, evenly spread.
const CHARACTERS = 4096

export function mix(one: number, other: number): number {
  const mixed = imul(one ^ imul(other, 0x9e3779b1), 0x85ebca6b)
  return mixed ^ (mixed >>> 15)
}

export function hashText(text: string): number {
  let hash = text.length
  const stride = text.length > CHARACTERS ? ceil(text.length / CHARACTERS) : 1
  for (let index = 0; index < text.length; index += stride) hash = imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}

export function hashPrimitive(value: unknown): number {
  if (typeof value === 'string') return hashText(value)
  if (typeof value === 'number' && value === (value | 0)) return mix(1, value)
  return typeof value === 'function' ? 0 : hashText(typeof value === 'symbol' ? value.toString() : `${value as number}`)
}

/** Of a typed array of any type. */
export function hashBytes(items: ArrayLike<unknown>): number {
  let hash = items.length
  for (let index = 0; index < items.length; index++) hash = mix(hash, hashPrimitive(items[index]))
  return hash
}
