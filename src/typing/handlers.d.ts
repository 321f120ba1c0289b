// The handlers' signatures, for each runner's augmentation. They read the subject from `this`, since the runners'
// interfaces have no list of type parameters in common.
import type { Checked, CheckedRest } from './strict/faults.js'
import type { HandlerFault } from './strict/matchers.js'
import type { CheckedAmount, CheckedDetail, CheckedText, CheckedValue } from './strict/parameters.js'
import type {
  Accepting,
  AnyKnown,
  Argument,
  Done,
  ItemOf,
  Known,
  ItemsMatcher,
  ResolvedOf,
  Result,
} from './expectation.js'
import type { Block, Matcher, PatternTiming, SubjectType, Timing, TimingOf, Verdict } from './matcher.js'
import type { Numeric } from '../values/order/numbers.js'
import type { Instance, Magnitude, OrderedWith } from './ordered.js'
import type { AttributesHint, ItemHint } from './hints.js'
import type { Collection, Yielding } from './subjects.js'

/** Text, or a function that gives it, to show above the explanation. */
export type Label = string | (() => string)

/** A method's parameter may be narrower than what it is given: `(dog: Dog) => …` on a list of animals. */
type Check<Item, Answer> = { check(item: Item, index: number): Answer }['check']

type Wanted<Pattern> = [Pattern] extends [Matcher<infer Subject, Timing>] ? Subject : unknown

type BlockTiming<Pattern> = 'block' | PatternTiming<Pattern>

/** `Answer` is never inferred, only given. To infer it apart from `When` would slow the check of every expectation. */
type Taking<About extends AnyKnown> = {
  handler<When extends Timing | Verdict = 'sync', Answer extends Verdict = never, Given = never>(
    matcher: Argument<Given, About['subject'], When>,
    label?: Label,
  ): Result<About, When | Answer, Given>
}['handler']

/** `to` or one of its other names, on the expectation `Self`. */
export type General<Self> = { handler: Taking<Known<Self>> }['handler']

export interface DirectHandlers {
  /**
   * Runs any assertions on every item, and reports each item that fails.
   *
   * @example
   * expect([{ total: 5 }]).toEach((order) => {
   *   expect(order.total).toBeGreaterThan(0)
   * })
   */
  toEach<Answer>(
    this: Accepting<this, Collection>,
    check: Check<ItemOf<ResolvedOf<this>>, Answer>,
  ): Done<this, TimingOf<Answer>, ItemsMatcher>
  /**
   * Every item matches the pattern. An empty collection passes.
   *
   * @example
   * expect([1, 3, 5]).toAll(beOdd())
   */
  toAll<const Pattern>(
    this: Accepting<this, Collection<Wanted<Pattern>>>,
    pattern: Checked<
      | Pattern
      | (Matcher<ItemOf<ResolvedOf<this>>, never> & SubjectType<ItemOf<ResolvedOf<this>>>)
      | ItemHint<ResolvedOf<this>>,
      HandlerFault<'all', Pattern, ResolvedOf<this>>
    >,
  ): Done<this, PatternTiming<Pattern>, ItemsMatcher>
  /**
   * The items pair one to one with the patterns, in any order.
   *
   * @example
   * expect(['a', 'b']).toContainExactly('b', /^a/)
   */
  toContainExactly<const Patterns extends unknown[]>(
    this: Accepting<this, Collection>,
    ...patterns: CheckedRest<
      { [Index in keyof Patterns]: Patterns[Index] | ItemHint<ResolvedOf<this>> },
      HandlerFault<'items', Patterns, ResolvedOf<this>>
    >
  ): Done<this, 'sync', ItemsMatcher>
  /**
   * `toContainExactly`, with the patterns in one collection.
   *
   * @example
   * expect([1, 2]).toMatchArray([2, 1])
   */
  toMatchArray<const Patterns extends Collection>(
    this: Accepting<this, Collection>,
    patterns: Checked<Patterns, HandlerFault<'items', Patterns, ResolvedOf<this>>>,
  ): Done<this, 'sync', ItemsMatcher>
  /**
   * These properties or getters match. Negated, none of them does.
   *
   * @example
   * expect({ name: 'Ada', age: 36 }).toHaveAttributes({ age: beGreaterThan(18) })
   */
  toHaveAttributes<const Attributes extends object>(
    attributes: Checked<
      Attributes | AttributesHint<ResolvedOf<this>>,
      HandlerFault<'attributes', Attributes, ResolvedOf<this>>
    >,
  ): Done<this, PatternTiming<Attributes>>
  /**
   * The subject has these methods. Negated, it has none of them.
   *
   * @example
   * expect(new Set()).toRespondTo('add', 'has')
   */
  toRespondTo(...names: PropertyKey[]): Done<this, 'sync'>
  /**
   * The block throws or rejects: with this class and this message, where they are given.
   *
   * @example
   * expect(() => JSON.parse('{')).toRaiseError(SyntaxError, /JSON/)
   */
  toRaiseError<Pattern = never, const Message extends string | object = never>(
    this: Accepting<this, Block>,
    ...args: [error?: Pattern, messageOrAttributes?: CheckedDetail<Message, Pattern>]
  ): Done<this, BlockTiming<Pattern | Message>>
  /**
   * The block calls its probe once, with these arguments; with none given, with any.
   *
   * @example
   * expect((probe: Probe) => probe('ready')).toYieldWithArgs('ready')
   */
  toYieldWithArgs<const Patterns extends unknown[]>(
    this: Accepting<this, Yielding>,
    ...patterns: CheckedRest<Patterns, HandlerFault<'yieldArgs', Patterns, ResolvedOf<this>>>
  ): Done<this, BlockTiming<Patterns[number]>, ItemsMatcher>
  /**
   * The block calls its probe once, with no arguments.
   *
   * @example
   * expect((probe: Probe) => probe()).toYieldWithNoArgs()
   */
  toYieldWithNoArgs(this: Accepting<this, Yielding>): Done<this, 'block', ItemsMatcher>
  /**
   * The block calls its probe once for each entry, in order.
   *
   * @example
   * expect((probe: Probe) => [1, 2, 3].forEach(probe)).toYieldSuccessiveArgs(1, 2, 3)
   */
  toYieldSuccessiveArgs<const Entries extends unknown[]>(
    this: Accepting<this, Yielding>,
    ...entries: CheckedRest<Entries, HandlerFault<'yieldEach', Entries, ResolvedOf<this>>>
  ): Done<this, BlockTiming<Entries[number]>, ItemsMatcher>
  /**
   * The subject is no further than `delta` from the target, or than `delta` percent of it.
   *
   * @example
   * expect(3.05).toBeWithinDelta(0.1, { of: 3 })
   * expect(104).toBeWithinDelta(5, { percentOf: 100 })
   */
  toBeWithinDelta(
    this: Accepting<this, OrderedWith<number | Date>>,
    delta: Magnitude,
    target: { of: Numeric | Instance; percentOf?: never } | { percentOf: Magnitude; of?: never },
  ): Done<this, 'sync'>
  /**
   * The block changes what `read` gives, in place or not.
   *
   * @example
   * const list: number[] = []
   * expect(() => list.push(7)).toChangeValue(() => list.length, { by: 1 })
   */
  toChangeValue<Value, By extends Numeric | object = never, const From = never, const To = never>(
    this: Accepting<this, Block>,
    read: () => Value,
    how?: {
      by?: CheckedAmount<By, Value>
      byAtLeast?: CheckedAmount<Magnitude, Value>
      byAtMost?: CheckedAmount<Magnitude, Value>
      from?: CheckedValue<From, Value>
      to?: CheckedValue<To, Value>
    },
  ): Done<this, TimingOf<Value> | BlockTiming<By | From | To>>
  /**
   * The block calls its probe: at least once, unless a count is given.
   *
   * @example
   * expect((probe: Probe) => [1, 2].forEach(probe)).toYieldControl({ exactly: 2 })
   */
  toYieldControl(
    this: Accepting<this, Yielding>,
    count?: { exactly?: number; atLeast?: number; atMost?: number },
  ): Done<this, 'block', ItemsMatcher>
  /**
   * The block prints this to the stream. A string is the whole output, and `undefined` is any.
   *
   * @example
   * expect(() => console.log('saved')).toOutput('saved\n', { to: 'stdout' })
   */
  toOutput<Pattern extends string | object | undefined>(
    this: Accepting<this, Block>,
    pattern: CheckedText<Pattern>,
    stream: { to: 'stdout' | 'stderr' },
  ): Done<this, BlockTiming<Pattern>>
}

export interface AllHandlers extends DirectHandlers {
  /**
   * Expects the subject to match. `.not.to` asks the matcher's own negation. A label is shown above the explanation.
   *
   * @example
   * expect([1, 3, 5]).to(all(beOdd()))
   * expect(['a']).not.to(include('b'), 'the tags')
   */
  to: General<this>
  /**
   * The same as `to`, in RSpec's older words.
   *
   * @example
   * expect([1, 3, 5]).should(all(beOdd()))
   */
  should: General<this>
  /**
   * The same as `.not.to`, in RSpec's older words.
   *
   * @example
   * expect(['a']).shouldNot(include('b'))
   */
  shouldNot: General<this>
  /**
   * The same as `.not.to`.
   *
   * @example
   * expect(['a']).notTo(include('b'))
   */
  notTo: General<this>
  /**
   * The same as `.not.to`.
   *
   * @example
   * expect(['a']).toNot(include('b'))
   */
  toNot: General<this>
}
