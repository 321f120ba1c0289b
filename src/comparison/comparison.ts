// Walks a pattern and a value side by side. On a pattern that is literal, it agrees with the runner's `toEqual`.
import type { MaybeAsync } from '../core/async.js'
import { drain, itemsOf } from '../core/collection.js'
import { host, hostIfAny } from '../core/host.js'
import { LIMITS, refuseOverLimit } from '../core/limits.js'
import { failure, unmet, type Explanation, type Outcome, type Step } from '../core/outcome.js'
import { isAsymmetric, isMatcher, ruleOf } from '../core/recognise.js'
import { checkUsable, judgeForMessage, type Rule } from '../core/rule.js'
import { isLiteral } from '../core/scan.js'
import { unorderedRule } from '../pairing/unordered.js'
import { classOf, isClass, isInstance, isSameClass } from '../values/classes.js'
import {
  fieldsOf,
  hasField,
  isArray,
  isIterable,
  isIterator,
  isMap,
  isObject,
  isPlainObject,
  isRecord,
  isRegExp,
  isSet,
  isTypedArray,
  tagOf,
  type Fields,
} from '../values/kinds.js'
import { PairSet } from '../values/pair-set.js'
import { search } from '../values/regexp.js'
import { Differences } from './differences.js'

const { is } = Object
const { min } = Math

// Remembering every pair pays only when a value has a cycle, or is so large that it may have shared parts.
const UNREMEMBERED_PAIRS = 50_000

// The runner compares each member of a Set with every other, so a larger one is paired here instead.
const RUNNER_SET_SIZE = 500

export class Comparison extends Differences {
  private readonly patterns: object[] = []
  private readonly actuals: object[] = []
  private readonly hasTesters = !!hostIfAny()?.testers.length
  private pairs = 0
  private compared: PairSet | undefined

  /** @param loose Whether a RegExp or a class is a pattern here, and not a value to be equal to. */
  at(step: Step, pattern: unknown, actual: unknown, loose = true): this {
    if (typeof pattern !== 'object' && !this.hasTesters && is(pattern, actual)) return this
    this.path.push(step)
    this.visit(pattern, actual, loose)
    this.path.pop()
    return this
  }

  visit(pattern: unknown, actual: unknown, loose = true): this {
    if (isMatcher(pattern)) this.ask(checkUsable(ruleOf(pattern) as Rule, false), actual)
    else if (!(this.ruledOn(pattern, actual, loose) ?? this.walk(pattern, actual, loose)))
      this.report({ kind: 'unequal', path: this.here(), expected: pattern, actual, loose })
    return this
  }

  /** The verdict on a pair that needs no walking, if this is one. */
  private ruledOn(pattern: unknown, actual: unknown, loose: boolean): boolean | undefined {
    if (isAsymmetric(actual)) return host().equals(actual, pattern)
    if (loose && typeof actual === 'string' && isRegExp(pattern)) return search(pattern, actual) !== null
    if (loose && isClass(pattern) && isInstance(actual, pattern)) return true
    const ruling = this.hasTesters ? host().askTesters(actual, pattern) : undefined
    if (ruling !== undefined) return ruling
    if (is(pattern, actual)) return true
    return isObject(pattern) && isObject(actual) ? undefined : false
  }

  /** True when the pair is equal, or its differences have been reported in more detail. */
  private walk(patternValue: unknown, actualValue: unknown, loose: boolean): boolean {
    const pattern = patternValue as Fields
    const actual = actualValue as Fields
    // As in toEqual, a cycle equals only a cycle that closes at the same place.
    const patternDepth = this.patterns.indexOf(pattern)
    const actualDepth = this.actuals.indexOf(actual)
    if (patternDepth >= 0 || actualDepth >= 0) {
      this.pairs = UNREMEMBERED_PAIRS
      return patternDepth === actualDepth
    }
    if (++this.pairs > UNREMEMBERED_PAIRS && !(this.compared ??= new PairSet()).add(pattern, actual)) return true
    if (this.patterns.length >= LIMITS.depth) refuseOverLimit('depth')

    this.patterns.push(pattern)
    this.actuals.push(actual)
    const accounted = this.walkParts(pattern, actual, loose)
    this.patterns.pop()
    this.actuals.pop()
    return accounted
  }

  private walkParts(pattern: Fields, actual: Fields, loose: boolean): boolean {
    if (isArray(pattern) && isArray(actual)) this.walkArray(pattern, actual, loose)
    else if (isRecord(pattern) && isRecord(actual)) this.walkFields(pattern, actual, loose && isPlainObject(pattern))
    else if ((isSet(pattern) && isSet(actual)) || (isMap(pattern) && isMap(actual)))
      return this.walkKeyed(pattern, actual, loose)
    else if (isTypedArray(pattern)) return host().equals(actual, pattern) || this.explainBytes(pattern, actual)
    else if (isIterable(pattern) && isIterable(actual)) return this.walkIterable(pattern, actual)
    else return host().equals(actual, pattern)
    return true
  }

  private explainBytes(pattern: ArrayLike<unknown>, actual: unknown): boolean {
    if (!isTypedArray(actual) || tagOf(actual) !== tagOf(pattern)) return false
    const before = this.differences
    for (let index = 0; index < min(pattern.length, actual.length); index++)
      this.at(index, pattern[index], actual[index])
    this.at('length', pattern.length, actual.length)
    return this.differences > before
  }

  /** The runner would pull from two endless iterators for ever, and would use up a one-shot one that is needed again. */
  private walkIterable(pattern: Iterable<unknown>, actual: Iterable<unknown>): boolean {
    const wanted = drain(itemsOf(pattern))
    if (!isIterator(pattern) || !isIterator(actual)) return host().equals(actual, pattern)
    if (!isSameClass(classOf(pattern), classOf(actual))) return false
    const found = itemsOf(actual)
    if (found.has(wanted.length) || found.seen.length < wanted.length) return false
    this.walkArray(wanted, found.seen, false)
    this.walkFields(pattern, actual, false)
    return true
  }

  private walkArray(pattern: readonly unknown[], actual: readonly unknown[], loose: boolean): void {
    const shared = min(pattern.length, actual.length)
    const longer = pattern.length > shared ? pattern : actual
    // Some runners hold that trailing undefined items make no difference.
    const sameLength =
      longer.length === shared || (longer[shared] === undefined && host().equals(longer.slice(shared), []))
    if (!isDense(pattern) || !isDense(actual)) {
      const before = this.differences
      this.walkFields(pattern, actual, loose)
      if (!sameLength && this.differences === before) this.at('length', pattern.length, actual.length)
      return
    }
    for (let index = 0; index < shared; index++) this.at(index, pattern[index], actual[index], loose)
    for (let index = shared; !sameLength && index < longer.length; index++) {
      const path = this.here(index)
      const item = longer[index]
      this.report(
        longer === pattern ? { kind: 'absent', path, expected: item } : { kind: 'unexpected', path, actual: item },
      )
    }
  }

  /** As in toEqual, a field that is undefined is as good as absent. But an absent one satisfies no matcher. */
  private walkFields(patternObject: object, actualObject: object, loose: boolean): void {
    const pattern = patternObject as Fields
    const actual = actualObject as Fields
    const actualKeys = fieldsOf(actual)
    let present = 0
    for (const key of fieldsOf(pattern)) {
      const expected = pattern[key]
      if (key === actualKeys[present] || hasField(actual, key)) {
        present++
        this.at(key, expected, actual[key], loose)
      } else if (!isAsGoodAsAbsent(key, expected)) this.report({ kind: 'absent', path: this.here(key), expected })
    }
    if (present === actualKeys.length) return
    for (const key of actualKeys) {
      if (hasField(pattern, key)) continue
      const value = actual[key]
      if (!isAsGoodAsAbsent(key, value)) this.report({ kind: 'unexpected', path: this.here(key), actual: value })
    }
  }

  private walkKeyed(pattern: Keyed, actual: Keyed, loose: boolean): boolean {
    const isLarge = pattern.size > RUNNER_SET_SIZE && classOf(pattern) === classOf(actual)
    const byRunner = !isLarge && (!loose || isLiteral(pattern))
    if (byRunner && host().equals(actual, pattern)) return true
    const before = this.differences
    const keys = [...pattern.keys()]
    if (isMap(pattern) && isMap(actual) && !keys.some((key) => isObject(key) || isClass(key))) {
      for (const [mapKey, expected] of pattern) {
        if (actual.has(mapKey)) this.at({ mapKey }, expected, actual.get(mapKey), loose)
        else this.report({ kind: 'absent', path: this.here({ mapKey }), expected })
      }
      for (const [mapKey, value] of actual) {
        if (!pattern.has(mapKey)) this.report({ kind: 'unexpected', path: this.here({ mapKey }), actual: value })
      }
      return !byRunner || this.differences > before
    }
    const rule = unorderedRule([...pattern], loose ? compare : compareEqual)
    if (!byRunner) {
      this.ask(rule, actual)
      return true
    }
    // The runner has given the verdict. The pairing, which waits until there is a message, only explains it.
    const path = this.here()
    const explain = (): Explanation =>
      judgeForMessage(rule, actual)?.explain?.() ?? {
        findings: [{ kind: 'unequal', path: [], expected: pattern, actual }],
      }
    this.report(unmet(path, rule, actual, failure(explain)))
    return true
  }
}

type Keyed = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** The runners differ on an undefined field whose key is a symbol. */
const isAsGoodAsAbsent = (key: PropertyKey, value: unknown): boolean =>
  value === undefined && (typeof key !== 'symbol' || host().equals({ [key]: undefined }, {}))

/** No holes, and no properties but the items. Other keys would come last. */
function isDense(array: readonly unknown[]): boolean {
  const keys = fieldsOf(array)
  return keys.length === array.length && (keys.length === 0 || keys[keys.length - 1] === `${keys.length - 1}`)
}

/** Whether a value matches a pattern, and if not, where. */
export const compare = (pattern: unknown, actual: unknown): MaybeAsync<Outcome> =>
  new Comparison().visit(pattern, actual).outcome()

/** The same for `toEqual`, to which only a matcher is more than a value. */
export const compareEqual = (expected: unknown, actual: unknown): MaybeAsync<Outcome> =>
  new Comparison().visit(expected, actual, false).outcome()
