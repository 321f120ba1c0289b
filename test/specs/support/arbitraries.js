// Generators for the property specs. A value is generated as a recipe, so that it can be built twice, or nearly so.
import fc from 'fast-check'
import { mock } from '#runner'
import { SHARE } from './effort.js'

/** Thousands of cases take a second or two, and far longer under coverage or on a busy machine. */
export const allowSlowTests = () =>
  mock.setTimeout ? mock.setTimeout(60_000) : mock.setConfig({ testTimeout: 60_000 })

const settings = (cases, seed) => ({ seed, numRuns: Math.ceil(cases * SHARE), includeErrorInReport: true })

export const holds = (cases, ...property) => fc.assert(fc.property(...property), settings(cases, 20_261))

/** For an async property. Each name has a seed of its own, so that a table's rows do not all meet the same cases. */
export function holdsLater(cases, name, ...property) {
  const seed = [...name].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) | 0, 20_261)
  return fc.assert(fc.asyncProperty(...property), settings(cases, seed))
}

export class Box {}
export class Crate {}

const SYMBOL = Symbol('key')
const PRIMITIVES = [undefined, null, true, 0, -0, 1, 2, 0.5, NaN, Infinity, 1n, '', 'a', '1', SYMBOL]
const KEYS = ['a', 'b', 'c', '0', SYMBOL]

const SHELLS = {
  array: () => [],
  object: () => ({}),
  bare: () => Object.create(null),
  box: () => new Box(),
  crate: () => new Crate(),
  set: () => new Set(),
  map: () => new Map(),
}

const LEAVES = {
  primitive: (n) => PRIMITIVES[n % PRIMITIVES.length],
  date: (n) => new Date([0, 1, NaN][n % 3]),
  error: (n) => [new Error('a'), new Error('b'), new TypeError('a'), new Error('a', { cause: 1 })][n % 4],
  bytes: (n) => [Uint8Array.of(1), Uint8Array.of(2), Int8Array.of(1), Uint8Array.of(1).buffer][n % 4],
  boxed: (n) => Object([1, 2, 'a', true][n % 4]),
  cycle: (n, parents) => parents[n % parents.length],
  hole: () => undefined,
}

/** @param kinds Which kinds of value may occur; all of them by default. */
export function recipes(kinds = [...Object.keys(LEAVES), ...Object.keys(SHELLS)]) {
  const kindOf = (table, common) => fc.constantFrom(...common, ...kinds.filter((kind) => kind in table))
  const leaf = fc.record({ kind: kindOf(LEAVES, Array(5).fill('primitive')), n: fc.nat(59) })
  const shell = (part) =>
    fc.record({ kind: kindOf(SHELLS, ['array', 'object']), n: fc.nat(59), parts: fc.array(part, { maxLength: 3 }) })
  return [1, 2, 3].reduce((part) => fc.oneof(leaf, { weight: 2, arbitrary: shell(part) }), leaf)
}

export function build({ kind, n, parts }, parents = []) {
  if (!parts) return LEAVES[kind](n, parents)
  const value = SHELLS[kind]()
  parts.forEach((recipe, at) => {
    // The runners overflow their stack on a longer cycle through a Set or a Map.
    const reachable = kind !== 'set' && kind !== 'map' ? [...parents, value] : recipe.parts ? [] : [value]
    const part = build(recipe, reachable)
    const key = KEYS[(n + at) % KEYS.length]
    if (kind === 'set') value.add(part)
    else if (kind === 'map') value.set(n % 4 === 0 ? { key } : key, part)
    // To Vitest's toEqual, an object with undefined under a symbol is not even equal to its own copy.
    else if (kind !== 'array') value[key] = key === SYMBOL ? (part ?? null) : part
    else if (recipe.kind === 'hole') value.length++
    else value.push(part)
  })
  return value
}

/** The recipe with one small edit, somewhere down the path. */
function edited(recipe, [step, ...path], edit, other) {
  const { parts } = recipe
  if (step !== undefined && parts?.length > 0) {
    return {
      ...recipe,
      parts: parts.map((part, at) => (at === step % parts.length ? edited(part, path, edit, other) : part)),
    }
  }
  if (edit === 'none') return recipe
  if (edit === 'shift') return { ...recipe, n: recipe.n + 1 }
  if (edit === 'replace' || !parts) return other
  if (edit === 'kind') return { ...recipe, kind: other.parts ? other.kind : 'object' }
  const undefinedPart = { kind: 'primitive', n: 0 }
  return {
    ...recipe,
    parts: {
      add: [...parts, other],
      pad: [...parts, undefinedPart],
      drop: parts.slice(0, -1),
      reverse: [...parts].reverse(),
    }[edit],
  }
}

/** Two recipes that are the same or nearly so, which is where two notions of equality would part. */
export const nearPairs = (recipe = recipes()) =>
  fc
    .tuple(
      recipe,
      fc.array(fc.nat(2), { maxLength: 3 }),
      fc.constantFrom('none', 'shift', 'replace', 'kind', 'add', 'pad', 'drop', 'reverse'),
      recipe,
    )
    .map(([one, path, edit, other]) => [one, edited(one, path, edit, other)])

/** The items in an order that depends only on the seed. */
export function shuffled(items, seed) {
  const result = [...items]
  for (let at = result.length - 1; at > 0; at--) {
    seed = (seed * 48_271 + 11) % 2_147_483_647
    const other = seed % (at + 1)
    ;[result[at], result[other]] = [result[other], result[at]]
  }
  return result
}

/** The size of a maximum matching, by trying every choice. `fits[pattern][item]` says which pairs may be made. */
export function mostPairs(fits, taken = []) {
  if (fits.length === 0) return 0
  const [row, ...rest] = fits
  const choices = row.flatMap((fit, item) =>
    fit && !taken.includes(item) ? 1 + mostPairs(rest, [...taken, item]) : [],
  )
  return Math.max(mostPairs(rest, taken), ...choices)
}
