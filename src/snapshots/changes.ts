// What differs between two snapshots.
import { SHOWN } from '../core/limits.js'
import type { Path, Step } from '../core/outcome.js'
import { hashPrimitive, mix } from '../pairing/fingerprint.js'
import { isSameClass } from '../values/classes.js'
import { areTwoPlaces } from '../values/dom.js'
import { isArray, isIterator } from '../values/kinds.js'
import { PairSet } from '../values/pair-set.js'
import { restore } from './restore.js'
import { CONTENTS, Copy } from './snapshot.js'

const { is } = Object

/** A part that one of the two snapshots does not have. */
export const ABSENT = Symbol('absent')

export interface Change {
  readonly path: Path
  readonly before: unknown
  readonly after: unknown
}

interface Place {
  readonly parent: Place | undefined
  readonly step: Step | undefined
  readonly before: Copy
  readonly after: Copy
}

const LIKENESS_DEPTH = 6

function pathTo(place: Place | undefined, last?: Step): Path {
  const steps = [last]
  for (; place; place = place.parent) steps.push(place.step)
  const known = steps.filter((step): step is Step => step !== undefined && step !== CONTENTS)
  return known
    .reverse()
    .map((step) => (typeof step === 'object' && 'mapKey' in step ? { mapKey: restore(step.mapKey) } : step))
}

export class Changes {
  readonly first: Change[] = []
  count = 0
  /** An object that looks the same but whose state cannot be read, if there is one. */
  unreadable: { path: Path; object: object } | undefined

  private readonly places: Place[] = []
  private readonly partner = new Map<Copy, Copy>()
  private readonly otherPairs = new PairSet()
  private readonly hashes: Map<Copy, number>[] = []

  constructor(before: unknown, after: unknown) {
    this.compare(undefined, undefined, before, after)
    for (const place of this.places) this.compareParts(place)
  }

  private compare(parent: Place | undefined, step: Step | undefined, before: unknown, after: unknown): void {
    if (is(before, after)) return
    if (before instanceof Copy && after instanceof Copy && isComparable(before, after)) {
      if (this.isNewPair(before, after)) this.places.push({ parent, step, before, after })
    } else if (this.count++ < SHOWN) {
      // A Date's time is shown as the Date.
      const whole = step === CONTENTS && parent && !(before instanceof Copy) ? parent : { before, after }
      this.first.push({ path: pathTo(parent, step), before: whole.before, after: whole.after })
    }
  }

  private isNewPair(before: Copy, after: Copy): boolean {
    const partner = this.partner.get(before)
    if (partner) return partner !== after && this.otherPairs.add(before, after)
    this.partner.set(before, after)
    return true
  }

  private compareParts(place: Place): void {
    const { before, after } = place
    if (before.unreadable && after.unreadable) this.unreadable ??= { path: pathTo(place), object: before.source }
    if (before.kind !== after.kind) this.compareRecords({ ...place, before: asRecord(before), after: asRecord(after) })
    else if (before.kind === 'list') this.compareLists(place)
    else if (before.kind === 'record') this.compareRecords(place)
    else this.compareEntries(place)
    if (before.fields && after.fields) this.compareRecords({ ...place, before: before.fields, after: after.fields })
  }

  private compareLists(place: Place): void {
    const [before, after] = [place.before.values, place.after.values]
    // One item put in or taken out moves all that follow it. Those are lined up from the end.
    let tail = 0
    if (before.length !== after.length) {
      const shared = Math.min(before.length, after.length)
      let head = 0
      while (head < shared && this.looksSame(before[head], after[head])) head++
      while (head + tail < shared && this.looksSame(before.at(-1 - tail), after.at(-1 - tail))) tail++
    }
    const [beforeEnd, afterEnd] = [before.length - tail, after.length - tail]
    for (let index = 0; index < beforeEnd || index < afterEnd; index++) {
      this.compare(place, index, index < beforeEnd ? before[index] : ABSENT, index < afterEnd ? after[index] : ABSENT)
    }
    for (let index = 0; index < tail; index++)
      this.compare(place, afterEnd + index, before[beforeEnd + index], after[afterEnd + index])
  }

  private compareRecords(place: Place): void {
    const { before, after } = place
    if (before.keys.length === after.keys.length && before.keys.every((key, index) => key === after.keys[index])) {
      return before.keys.forEach((key, index) =>
        this.compare(place, key as Step, before.values[index], after.values[index]),
      )
    }
    const later = new Map(after.keys.map((key, index) => [key, after.values[index]]))
    before.keys.forEach((key, index) => {
      this.compare(place, key as Step, before.values[index], later.has(key) ? later.get(key) : ABSENT)
      later.delete(key)
    })
    for (const [key, value] of later) this.compare(place, key as Step, ABSENT, value)
  }

  /** Order does not count in a Set or Map: a key is paired with itself, or failing that with one that looks the same. */
  private compareEntries(place: Place): void {
    const { before, after } = place
    const partnerOf = new Map<number, number>()
    const unpaired = new Set(after.keys.keys())
    const byIdentity = (copy: Copy, index: number) => identityOf(copy.keys[index])
    const byLooks = (copy: Copy, index: number) =>
      copy.keys[index] instanceof Copy ? mix(this.hash(copy.keys[index]), this.hash(copy.values[index])) : Symbol()
    for (const label of [byIdentity, byLooks]) {
      const waiting = new Map<unknown, number[]>()
      for (const index of [...unpaired].reverse()) {
        const its = label(after, index)
        if (!waiting.get(its)?.push(index)) waiting.set(its, [index])
      }
      for (const index of before.keys.keys()) {
        const partner = partnerOf.has(index) ? undefined : waiting.get(label(before, index))?.pop()
        if (partner !== undefined && unpaired.delete(partner)) partnerOf.set(index, partner)
      }
    }

    const stepAt = (copy: Copy, index: number) => (copy.kind === 'map' ? { mapKey: copy.keys[index] } : undefined)
    const entryAt = (copy: Copy, index?: number) =>
      index === undefined ? ABSENT : (copy.kind === 'map' ? copy.values : copy.keys)[index]
    for (const index of before.keys.keys()) {
      const partner = partnerOf.get(index)
      if (partner !== undefined && before.kind === 'map')
        this.compare(place, { label: 'key' }, before.keys[index], after.keys[partner])
      this.compare(place, stepAt(before, index), entryAt(before, index), entryAt(after, partner))
    }
    for (const index of unpaired) this.compare(place, stepAt(after, index), ABSENT, entryAt(after, index))
  }

  private looksSame(before: unknown, after: unknown): boolean {
    return is(identityOf(before), identityOf(after)) || this.hash(before) === this.hash(after)
  }

  private hash(copy: unknown, depth = LIKENESS_DEPTH): number {
    if (!(copy instanceof Copy)) return hashPrimitive(copy)
    if (depth === 0) return 0
    this.hashes[depth] ??= new Map()
    const known = this.hashes[depth]
    let sum = known.get(copy)
    if (sum === undefined) {
      sum = 0
      for (let index = 0; index < copy.keys.length || index < copy.values.length; index++) {
        const key = copy.kind === 'list' ? index : this.hash(copy.keys[index], depth - 1)
        sum = (sum + mix(key, this.hash(copy.values[index], depth - 1))) | 0
      }
      known.set(copy, sum)
    }
    return sum
  }
}

/** An array is copied as a list, unless it has a hole or a property. */
function asRecord(copy: Copy): Copy {
  if (copy.kind !== 'list') return copy
  const { source, values } = copy
  return Object.assign(new Copy(source), {
    keys: [...values.keys(), 'length'].map(String),
    values: [...values, values.length],
  })
}

const identityOf = (value: unknown): unknown => (value instanceof Copy ? value.source : value)

/** An object with nothing to read is known only by its identity, but for an iterator, which is new at every read. */
const isComparable = (before: Copy, after: Copy): boolean =>
  isSameClass(before.type, after.type) &&
  !areTwoPlaces(before.source, after.source) &&
  (before.kind === after.kind || isArray(before.source)) &&
  (before.source === after.source ||
    isIterator(before.source) ||
    before.keys.length > 0 ||
    !(before.unreadable || 'then' in before.source))
