// What differs between two snapshots.
import { EXAMINED, LIMITS, refuseOverLimit } from '../usage/limits.js'
import { isArray, isIterator, isPending, orElse, type Fields } from '../values/basics.js'
import { isSameClass } from '../values/classes.js'
import { differingItems } from '../values/kinds/bytes.js'
import { areTwoPlaces } from '../values/kinds/dom.js'
import { PairSet } from '../values/pair-set.js'
import { CONTENTS, askEquals } from '../values/state/state.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Path, Step } from '../verdict/explanation.js'
import { hostIfAny } from '../verdict/host.js'
import { Looks } from './looks.js'
import { restore } from './restore.js'
import { Rulings } from './rulings.js'
import { Copy, snapshot } from './snapshot.js'

const { is } = Object

/** A part that one of the two snapshots does not have. */
export const ABSENT = Symbol('absent')

export interface Change {
  path(): Path
  readonly before: unknown
  readonly after: unknown
}

interface Place {
  readonly parent: Place | undefined
  readonly step: Step | undefined
  readonly before: Copy
  readonly after: Copy
  /** The testers' cached ruling on this place or an ancestor. */
  ruling?: { readonly isEqual: boolean | undefined }
}

// Set members that are equal only by a tester are found by trying every pair, up to this many.
const TRIALS_BY_TESTERS = 250_000

function pathTo(place: Place | undefined, last?: Step): Path {
  const steps = [last]
  for (; place; place = place.parent) steps.push(place.step)
  const known = steps.filter((step): step is Step => step !== undefined && step !== CONTENTS)
  return known
    .reverse()
    .map((step) => (typeof step === 'object' && 'mapKey' in step ? { mapKey: restore(step.mapKey) } : step))
}

/** A list's length. Custom equality testers are not asked about it. */
const isLength = (parent: Place | undefined, step: Step | undefined): boolean =>
  step === 'length' && !!parent && (!!parent.before.bytes || isArray(parent.before.source))

/** What the user's equality testers say, if there are any. */
function rulingsOfTesters(expectation: Expectation): Rulings | undefined {
  const isIntact = (copy: Copy) => new Changes(copy, snapshot(copy.source, expectation)).count === 0
  return hostIfAny()?.testers.length ? new Rulings(isIntact) : undefined
}

export const changesBetween = (before: unknown, after: unknown, expectation: Expectation): Changes =>
  new Changes(before, after, rulingsOfTesters(expectation))

export class Changes {
  readonly first: Change[] = []
  count = 0
  /** How many of the changes replace one unreadable object with another. */
  replacedUnreadables = 0
  /** An object whose state cannot be read, if there is one. */
  unreadable: { path: Path; object: object } | undefined

  /** Under `strict`: an object with state that nothing shows, if there is one. */
  unshown: Fields | undefined
  private readonly places: Place[] = []
  /** Other paths to pairs that are already being compared. */
  private readonly metAgain: Place[] = []
  private readonly partner = new Map<Copy, Copy>()
  private otherPairs = new PairSet()
  private hasExcused = false
  private readonly looks = new Looks()

  constructor(
    before: unknown,
    after: unknown,
    private readonly rulings?: Rulings,
  ) {
    this.compare(undefined, undefined, before, after)
    for (const place of this.places) this.compareParts(place)
    if (this.count === 0 && this.hasExcused) this.compareUnexcused()
    if (this.count > 0 || !this.rulings) return
    const denied = this.places.find(
      ({ before, after }) => before.source !== after.source && this.rulings?.deny(before, after),
    )
    if (denied) this.note(denied.parent, denied.step, denied.before, denied.after)
  }

  private compare(parent: Place | undefined, step: Step | undefined, before: unknown, after: unknown): void {
    if (is(before, after)) return
    if (!(before instanceof Copy && after instanceof Copy && areAlike(before, after)))
      this.note(parent, step, before, after)
    else if (isKnownOnlyByIdentity(before) && before.source !== after.source)
      this.compareClosed(parent, step, before, after)
    else if (this.isNewPair(before, after)) this.places.push({ parent, step, before, after })
    else if (this.rulings) this.metAgain.push({ parent, step, before, after })
  }

  /** A tester may excuse a change in a shared object on one path and not on another, so the others are checked. */
  private compareUnexcused(): void {
    this.partner.clear()
    this.otherPairs = new PairSet()
    this.places.length = 0
    for (const place of this.metAgain.splice(0)) {
      if (this.rulingAt(place) !== true) this.compare(place.parent, place.step, place.before, place.after)
    }
    for (const place of this.places) if (this.rulingAt(place) !== true) this.compareParts(place)
  }

  private compareClosed(parent: Place | undefined, step: Step | undefined, before: Copy, after: Copy): void {
    const isEqual = before.unreadable ? orElse(() => askEquals(before.source, after.source), undefined) : false
    if (isEqual || !this.note(parent, step, before, after) || isEqual === false) return
    this.replacedUnreadables++
    this.unreadable ??= { path: pathTo(parent, step), object: after.source }
  }

  /** Records a change. Returns false instead if the testers find the values equal. */
  private note(parent: Place | undefined, step: Step | undefined, before: unknown, after: unknown): boolean {
    if (this.rulings) {
      const areTwoValues = before !== ABSENT && after !== ABSENT && !isLength(parent, step)
      const isEqual = this.rulingAt(parent) ?? (areTwoValues && this.rulings.on(before, after))
      this.hasExcused ||= isEqual === true
      if (isEqual) return false
    }
    if (this.count++ >= EXAMINED) return true
    // A change in an atom's text is shown as a change of the whole atom.
    const whole = step === CONTENTS && parent && !(before instanceof Copy) ? parent : { before, after }
    this.first.push({ path: () => pathTo(parent, step), before: whole.before, after: whole.after })
    return true
  }

  /** The outermost ruling counts, as it does in `toEqual`. */
  private rulingAt(place: Place | undefined): boolean | undefined {
    const unasked: Place[] = []
    for (; place && !place.ruling; place = place.parent) unasked.push(place)
    // Reviving an instance, Set or Map for a tester walks all of its contents, so the depth is limited.
    if (unasked.filter(({ before }) => before.reading).length > LIMITS.depth) refuseOverLimit('depth')
    let isEqual = place?.ruling?.isEqual
    for (const inner of unasked.reverse()) {
      isEqual ??= this.rulings?.on(inner.before, inner.after)
      inner.ruling = { isEqual }
    }
    return isEqual
  }

  private isNewPair(before: Copy, after: Copy): boolean {
    const partner = this.partner.get(before)
    if (partner) return partner !== after && this.otherPairs.add(before, after)
    this.partner.set(before, after)
    return true
  }

  private compareParts(place: Place): void {
    const { before, after } = place
    if (
      before.unreadable &&
      after.unreadable &&
      !this.unreadable &&
      (before.source === after.source || !this.rulingAt(place))
    ) {
      this.unreadable = { path: pathTo(place), object: before.source }
    }
    // The bytes of one Blob or body stay as they are.
    if (before.unshown && !(before.source === after.source && before.unshown === 'bytes')) this.unshown ??= after.source
    const count = this.count
    if (before.shape !== after.shape) this.compareRecords(place, asRecord(before), asRecord(after))
    else if (before.bytes && after.bytes) this.compareBytes(place, before.bytes, after.bytes)
    else if (before.shape === 'list') this.compareLists(place)
    else if (before.shape === 'record') this.compareRecords(place, before, after)
    else if (before.shape === 'set' || before.shape === 'map') this.compareEntries(place)
    else this.compare(place, CONTENTS, before.values[0], after.values[0])
    const isToldAlready = before.shape === 'atom' && this.count > count
    if (before.fields && after.fields && !isToldAlready) this.compareRecords(place, before.fields, after.fields)
  }

  private compareBytes(place: Place, before: Uint8Array, after: Uint8Array): void {
    const isExcused = (index: number) => this.rulings?.on(before[index], after[index]) === true
    for (const index of differingItems(before, after, EXAMINED, isExcused))
      this.note(place, index, before[index], after[index])
    this.compare(place, 'length', before.length, after.length)
  }

  private compareLists(place: Place): void {
    const [before, after] = [place.before.values, place.after.values]
    // An insertion or a removal shifts the later items, so those are aligned from the end.
    let tail = 0
    if (before.length !== after.length) {
      const shared = Math.min(before.length, after.length)
      let head = 0
      while (head < shared && this.looks.areSame(before[head], after[head])) head++
      while (head + tail < shared && this.looks.areSame(before.at(-1 - tail), after.at(-1 - tail))) tail++
    }
    const [beforeEnd, afterEnd] = [before.length - tail, after.length - tail]
    for (let index = 0; index < beforeEnd || index < afterEnd; index++) {
      this.compare(place, index, index < beforeEnd ? before[index] : ABSENT, index < afterEnd ? after[index] : ABSENT)
    }
    for (let index = 0; index < tail; index++)
      this.compare(place, afterEnd + index, before[beforeEnd + index], after[afterEnd + index])
  }

  private compareRecords(place: Place, before: Copy, after: Copy): void {
    if (before.keys.length === after.keys.length && before.keys.every((key, index) => key === after.keys[index])) {
      return before.keys.forEach((key, index) =>
        this.compare(place, key as Step, before.values[index], after.values[index]),
      )
    }
    // A replacement object may omit an undefined field, as in equality. On the same object, that is a change.
    const isReplaced = before.source !== after.source
    const later = new Map(after.keys.map((key, index) => [key, after.values[index]]))
    before.keys.forEach((key, index) => {
      const value = before.values[index]
      if (later.has(key)) this.compare(place, key as Step, value, later.get(key))
      else if (!isReplaced || value !== undefined) this.note(place, key as Step, value, ABSENT)
      later.delete(key)
    })
    for (const [key, value] of later)
      if (!isReplaced || value !== undefined) this.note(place, key as Step, ABSENT, value)
  }

  /** Order counts only in an ordered map. */
  private compareEntries(place: Place): void {
    const { before, after } = place
    const count = this.count
    const partnerOf = this.looks.pairEntries(before, after)
    const unpaired = new Set(after.keys.keys())
    for (const partner of partnerOf.values()) unpaired.delete(partner)
    const mayTry = this.rulings && unpaired.size * (before.keys.length - partnerOf.size) <= TRIALS_BY_TESTERS
    const equalTo = (index: number) =>
      [...unpaired].find((other) => this.rulings?.areEqual(before.keys[index], after.keys[other]))

    const stepAt = (copy: Copy, index: number) => (copy.shape === 'map' ? { mapKey: copy.keys[index] } : undefined)
    const entryAt = (copy: Copy, index?: number) =>
      index === undefined ? ABSENT : (copy.shape === 'map' ? copy.values : copy.keys)[index]
    for (const index of before.keys.keys()) {
      const partner = partnerOf.get(index) ?? (mayTry ? equalTo(index) : undefined)
      if (partner !== undefined) unpaired.delete(partner)
      if (partner !== undefined && before.shape === 'map')
        this.compare(place, { label: 'key' }, before.keys[index], after.keys[partner])
      this.compare(place, stepAt(before, index), entryAt(before, index), entryAt(after, partner))
    }
    for (const index of unpaired) this.compare(place, stepAt(after, index), ABSENT, entryAt(after, index))
    const isOrdered = before.reading?.shape === 'map' && before.reading.isOrdered
    if (isOrdered && this.count === count && [...partnerOf].some(([index, partner]) => index !== partner))
      this.note(place, { label: 'order of keys' }, before.keys.map(restore), after.keys.map(restore))
  }
}

/** Turns a list's copy into a record, to compare it with an array that has a hole or a property. */
function asRecord(copy: Copy): Copy {
  if (copy.shape !== 'list') return copy
  const { source, values } = copy
  return Object.assign(new Copy(source), {
    keys: [...values.keys(), 'length'].map(String),
    values: [...values, values.length],
  })
}

const variantOf = ({ reading }: Copy): unknown => (reading?.shape === 'record' ? reading.variant : undefined)

const areAlike = (before: Copy, after: Copy): boolean =>
  isSameClass(before.type, after.type) &&
  variantOf(before) === variantOf(after) &&
  (before.shape === 'closed' || !areTwoPlaces(before.source, after.source)) &&
  (before.shape === after.shape || (!before.reading && !after.reading && isArray(before.source)))

/** The copy has no readable state. Iterators are excluded, since each read creates a new one. */
const isKnownOnlyByIdentity = (copy: Copy): boolean =>
  copy.shape === 'closed' ||
  (copy.keys.length === 0 &&
    !!copy.reading &&
    copy.shape === 'record' &&
    !isIterator(copy.source) &&
    (copy.unreadable || isPending(copy.source)))
