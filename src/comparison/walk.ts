// Walks a pattern and a value side by side. The subclass `Decision` gives the verdict, and `Differences` the message.
import type { Compare } from '../pairing/one-to-one.js'
import { isAsymmetric, isMatcher, ruleOf } from '../patterns/recognise.js'
import {
  Unreadable,
  fieldsOf,
  hasField,
  isArray,
  isNil,
  isObject,
  isPending,
  isPlainObject,
  isRegExp,
  isRevoked,
  tryProperty,
  type Fields,
} from '../values/basics.js'
import { isClass, isInstance } from '../values/classes.js'
import { isTaught } from '../values/kinds/taught.js'
import { isRange } from '../values/order/range.js'
import { search } from '../values/regexp.js'
import type { Expectation } from '../verdict/expectation.js'
import type { Finding, Step } from '../verdict/explanation.js'
import { host, hostIfAny } from '../verdict/host.js'
import { expected, say, type Phrase } from '../verdict/phrase.js'
import { checkUsable, type Rule } from '../verdict/rule.js'
import type { Slip } from '../verdict/strict.js'
import { whyPartIsUnread, whyUnreadable } from '../verdict/unknown.js'
import type { Ancestry } from './ancestry.js'
import { unreadItems, unreadValue } from './never-equal.js'
import { compareAddedGetters, compareObjects, otherLength } from './objects.js'
import { comparePartly, isPartialRecord } from './partial.js'
import { coveredBy } from './range.js'
import { membersOf } from '../values/state/members.js'
import { misfitOf, standInBetween, unshownStateSlip } from './slips.js'
import { isLoose, type Mode, type Walker } from './walker.js'

const { is } = Object

export abstract class Walk implements Walker {
  faults = 0
  readonly hasTesters = !!hostIfAny()?.testers.length

  constructor(
    protected readonly ancestry: Ancestry,
    readonly expectation: Expectation,
  ) {}

  abstract report(finding: Finding, hint?: string): void
  abstract cannotTell(text: Phrase, hint?: string): void
  abstract slip(slip: Slip): void
  /** Under a negation, a nil that differs says nothing of whether the pattern could have matched. */
  protected abstract reportNil(finding: Finding): void
  abstract ask(asker: unknown, rule: Rule, actual: unknown): void
  abstract branch(mode: Mode): Compare
  abstract at(step: Step, pattern: unknown, actual: unknown, mode: Mode): void
  /** Two lists with no holes. */
  abstract items(patterns: readonly unknown[], items: readonly unknown[], mode: Mode): void

  visit(pattern: unknown, actual: unknown, mode: Mode): void {
    try {
      if (isMatcher(pattern) && !(actual instanceof Unreadable)) {
        if (mode !== 'visible') this.ask(pattern, checkUsable(ruleOf(pattern) as Rule), actual)
      } else if (!(this.ruledOn(pattern, actual, mode) ?? this.walk(pattern as Fields, actual as Fields, mode))) {
        this.unequal(pattern, actual, mode)
      }
    } catch (error) {
      this.cannotTell(
        isRevoked(pattern) && !isRevoked(actual)
          ? ['the expected value is a revoked proxy, and cannot be read']
          : whyUnreadable(actual, error),
      )
    }
  }

  /** As in toEqual, a field that is undefined is as good as absent. But an absent one satisfies no matcher. */
  fields(pattern: Fields, actual: Fields, mode: Mode): void {
    const actualKeys = fieldsOf(actual)
    let present = 0
    for (const key of fieldsOf(pattern)) {
      const expected = tryProperty(pattern, key)
      if (key === actualKeys[present] || hasField(actual, key)) {
        present++
        this.at(key, expected, tryProperty(actual, key), mode)
      } else if (!isAsGoodAsAbsent(key, expected) && !(mode === 'visible' && isMatcher(expected))) {
        this.report({ kind: 'absent', path: [key], expected })
      }
    }
    if (present === actualKeys.length) return
    for (const key of actualKeys) {
      if (hasField(pattern, key)) continue
      const value = tryProperty(actual, key)
      if (!isAsGoodAsAbsent(key, value)) this.report({ kind: 'unexpected', path: [key], actual: value })
    }
  }

  private unequal(pattern: unknown, actual: unknown, mode: Mode): void {
    const unread = unreadValue(pattern, actual) ?? unreadItems(pattern, actual)
    if (unread) return this.cannotTell(say`expected ${expected(pattern)}, received ${unread.is}`, unread.advice)
    const finding: Finding = { kind: 'unequal', path: [], expected: pattern, actual, loose: isLoose(mode) }
    if (!this.expectation.seeksSlips) return this.report(finding)
    if (isNil(actual) && !isPending(pattern)) return this.reportNil(finding)
    const slip = standInBetween(pattern, actual) ?? (isLoose(mode) ? misfitOf(pattern, actual) : undefined)
    return slip ? this.slip(slip) : this.report(finding)
  }

  /** False if the pair differs, true if it matches or is already handled, and undefined if it must be walked. */
  private ruledOn(pattern: unknown, actual: unknown, mode: Mode): boolean | undefined {
    const unread = actual instanceof Unreadable ? actual : pattern
    if (unread instanceof Unreadable) {
      this.cannotTell(whyPartIsUnread(unread))
      return true
    }
    if (isAsymmetric(actual)) return mode === 'visible' || host().equals(actual, pattern)
    if (isLoose(mode)) {
      if (typeof actual === 'string' && isRegExp(pattern)) return search(pattern, actual) !== null
      if (isClass(pattern) && isInstance(actual, pattern)) return true
      if (isRange(pattern) && !isRange(actual)) {
        this.ask(pattern, coveredBy(pattern), actual)
        return true
      }
    }
    const ruling = this.hasTesters ? host().askTesters(actual, pattern) : undefined
    if (ruling !== undefined) return ruling
    if (is(pattern, actual)) return true
    if (!isObject(pattern) || !isObject(actual)) return false
    // A field-by-field comparison would report ordinary differences, and hide the slip.
    if (this.expectation.seeksSlips && (isPending(pattern) || (isLoose(mode) && misfitOf(pattern, actual))))
      return mode === 'partial' && isArray(actual) ? undefined : false
    // A partial pattern may name the properties of a stream, so it is walked.
    const mayBeUnread = !isPlainObject(actual) && (mode !== 'partial' || isPending(actual))
    return mayBeUnread && unreadValue(pattern, actual) ? false : undefined
  }

  /** True when the pair is equal, or its differences have been reported in more detail. */
  private walk(pattern: Fields, actual: Fields, mode: Mode): boolean {
    const settled = this.ancestry.enter(pattern, actual)
    if (settled !== undefined) return settled
    const faultsBefore = this.faults
    let accounted = true
    if (mode === 'partial') accounted = comparePartly(this, pattern, actual)
    else if (isArray(pattern) && isArray(actual) && !isTaught(pattern) && !isTaught(actual)) {
      this.arrays(pattern, actual, mode)
      accounted = compareAddedGetters(this, pattern, actual)
    } else if (isPlainObject(pattern) && isPlainObject(actual)) this.fields(pattern, actual, mode)
    else accounted = compareObjects(this, pattern, actual, mode)
    const looksEqual = accounted && this.faults === faultsBefore
    const unshown =
      looksEqual && this.expectation.isStrict && isComparedWhole(pattern, mode) && unshownStateSlip(actual)
    if (unshown && !isTaught(actual)) this.slip(unshown)
    this.ancestry.leave()
    return accounted
  }

  private arrays(pattern: Fields & readonly unknown[], actual: Fields & readonly unknown[], mode: Mode): void {
    if (isDense(pattern) && isDense(actual)) return this.items(pattern, actual, mode)
    const before = this.faults
    this.fields(pattern, actual, mode)
    if (pattern.length !== actual.length && this.faults === before) this.report(otherLength(pattern, actual))
  }
}

/** A plain object or a partial pattern asks only about the fields that it has. An instance has its private ones too. */
const isComparedWhole = (pattern: Fields, mode: Mode): boolean =>
  !isPlainObject(pattern) && !(mode === 'partial' && isPartialRecord(pattern) && !membersOf(pattern).hasPrivateFields)

/** The runners differ on an undefined field whose key is a symbol. */
const isAsGoodAsAbsent = (key: PropertyKey, value: unknown): boolean =>
  value === undefined && (typeof key !== 'symbol' || host().equals({ [key]: undefined }, {}))

/** No holes, and no properties but the items. Other keys would come last. */
function isDense(array: readonly unknown[]): boolean {
  const keys = fieldsOf(array)
  return keys.length === array.length && (keys.length === 0 || keys[keys.length - 1] === `${keys.length - 1}`)
}
