import type { CheckedAmount, CheckedValue } from '../../../typing/strict/parameters.js'
import type { Magnitude } from '../../../typing/ordered.js'
import type { Numeric } from '../../../values/order/numbers.js'
import { amountOf } from '../../../values/order/order.js'
import {
  checkArity,
  checkPattern,
  createMatcher,
  isMatcher,
  print,
  refuse,
  type Block,
  type Callable,
  type IfStrict,
  type Matcher,
  type MemberResult,
  type NoClaim,
  type PatternTiming,
  type Timing,
  type TimingOf,
} from '../../kit.js'
import { scheduleOf, type EventuallyOptions } from '../waiting/poll.js'
import { readerOf, type Reader } from './reader.js'
import { changeRule, type Terms } from './rule.js'

/**
 * A `change` that can wait for the value.
 *
 * @example
 * let count = 0
 * const growth: ChangeAwaitable = change(() => count).by(1)
 * await expect(() => setTimeout(() => count++, 5)).to(growth.eventually())
 */
export interface ChangeAwaitable<When extends Timing = 'sync' | 'block'> extends Matcher<Block, When> {
  /**
   * Runs the block once, and then reads the value until it has changed so. Negated, it stays the same for the whole time.
   * The options are those of `eventually`.
   */
  eventually(options?: EventuallyOptions): Matcher<Block, When | 'async'>
}

/**
 * A `change` that says from what, or to what.
 *
 * @example
 * let count = 0
 * const fromZero: ChangeBetween = change(() => count).from(0)
 * expect(() => count++).to(fromZero.to(1))
 */
export interface ChangeBetween<When extends Timing = 'sync' | 'block', Value = NoClaim> extends ChangeAwaitable<When> {
  /** The value matches this before the block runs, and then changes. */
  from<const Pattern>(before: CheckedValue<Pattern, Value>): ChangeBetween<When | PatternTiming<Pattern>, Value>
  /** The value changes, and then matches this. */
  to<const Pattern>(after: CheckedValue<Pattern, Value>): ChangeBetween<When | PatternTiming<Pattern>, Value>
}

/**
 * A `change` with a bound on its amount.
 *
 * @example
 * let count = 0
 * const growth: ChangeBounded = change(() => count).byAtLeast(1)
 * expect(() => count++).to(growth.byAtMost(2))
 */
export interface ChangeBounded<When extends Timing = 'sync' | 'block'> extends ChangeAwaitable<When> {
  /** The value after, less the value before, is this or more. */
  byAtLeast(least: Magnitude): ChangeBounded<When>
  /** The value after, less the value before, is this or less; so no change passes too, as does any fall. */
  byAtMost(most: Magnitude): ChangeBounded<When>
}

/**
 * What `change` gives.
 *
 * @example
 * let count = 0
 * const changeCount: ChangeMatcher = change(() => count)
 * expect(() => count++).to(changeCount.by(1))
 */
export interface ChangeMatcher<When extends Timing = 'sync' | 'block', Value = NoClaim>
  extends ChangeBetween<When, Value>, ChangeBounded<When> {
  /** The value after, less the value before, is this amount or matches this matcher. Instants differ in milliseconds. */
  by<Amount extends Numeric | object>(
    amount: CheckedAmount<Amount, Value>,
  ): ChangeAwaitable<When | PatternTiming<Amount>>
  /** The value after, less the value before, is this or more. */
  byAtLeast<Least extends Magnitude>(least: CheckedAmount<Least, Value>): ChangeBounded<When>
  /** The value after, less the value before, is this or less; so no change passes too, as does any fall. */
  byAtMost<Most extends Magnitude>(most: CheckedAmount<Most, Value>): ChangeBounded<When>
}

const COMPANION: Record<keyof Terms, keyof Terms | undefined> = {
  from: 'to',
  to: 'from',
  by: undefined,
  byAtLeast: 'byAtMost',
  byAtMost: 'byAtLeast',
}

function checkTerm(name: keyof Terms, value: unknown): unknown {
  if (!name.startsWith('by') || (name === 'by' && isMatcher(value))) return checkPattern(value)
  if (!Number.isNaN(amountOf(value) ?? NaN)) return value
  return refuse(
    `.${name}() needs a number${name === 'by' ? ', a decimal or a matcher' : ' or a decimal'}, but got ${print(value)}.`,
  )
}

function changing<Result>(reader: Reader, terms: Terms): Result {
  const chain =
    (name: keyof Terms) =>
    (...args: unknown[]) => {
      if (args.length !== 1) refuse(`.${name}() needs one argument.`)
      const clash = Object.keys(terms).find((given) => given !== COMPANION[name])
      if (clash) refuse(`.${name}() cannot follow .${clash}(). Join two change matchers with .and() instead.`)
      return changing(reader, { ...terms, [name]: checkTerm(name, args[0]) })
    }
  const names = Object.keys(COMPANION) as (keyof Terms)[]
  const chains = (link: (name: keyof Terms) => Callable) => Object.fromEntries(names.map((name) => [name, link(name)]))
  const eventually = (...args: unknown[]) => {
    checkArity('.eventually({ timeout, interval })', args, 0, 1)
    const tooLate = (name: string) => () => refuse(`.eventually() comes last. Write change(…).${name}(…).eventually().`)
    return createMatcher(changeRule(reader, terms, scheduleOf('eventually', args[0])), chains(tooLate))
  }
  return createMatcher(changeRule(reader, terms), { ...chains(chain), eventually })
}

/**
 * The block changes what `read` gives, in place at any depth or by replacing it. A fresh but equal value is no change.
 *
 * @example
 * const cart: string[] = []
 * expect(() => cart.push('book')).to(change(() => cart.length).by(1))
 */
export function change<Value>(read: () => Value): ChangeMatcher<'block' | TimingOf<Value>, IfStrict<Value>>
/**
 * The block changes a property, or what a method gives.
 *
 * @example
 * const door = { state: 'shut' }
 * expect(() => { door.state = 'open' }).to(change(door, 'state').from('shut').to('open'))
 */
export function change<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
): ChangeMatcher<'block' | TimingOf<MemberResult<Owner, Key>>, IfStrict<MemberResult<Owner, Key>>>
export function change(...args: unknown[]): unknown {
  return changing(readerOf(args), {})
}
