// The types that appear in what the built-in matchers give.
export type { AnyTiming, Block, Matcher, PatternTiming, SubjectType, Timing, TimingOf } from '../core/matcher.js'
export type { Numeric } from '../values/numbers.js'
export type { ComparableTo, Instant, MaybeTaught, NumberLike, OrderedWith } from '../values/ordered.js'
export type { SortedMatcher } from './be-sorted.js'
export type { Within } from './be-within.js'
export type { ChangeBetween, ChangeBounded, ChangeMatcher } from './change/index.js'
export type { BetweenMatcher } from './comparisons.js'
export type { Have } from './have.js'
export type { IncludeMatcher } from './include/index.js'
export type { MatchMatcher } from './match.js'
export type { Output } from './output.js'
export type { RaiseErrorMatcher } from './raise-error.js'
export type { RespondToMatcher } from './respond-to.js'
export type { Collection, MemberResult, Source, Stream } from './support/subjects.js'
export type {
  AttributesHint,
  Hint,
  Inferring,
  ItemHint,
  KeyHint,
  OfItems,
  Offering,
  PartHint,
} from './support/hints.js'
export type { YieldControlMatcher } from './yield/control.js'
export type { Yielding } from './yield/yielding.js'
