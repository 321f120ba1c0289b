// The types that appear in what the built-in matchers give.
export type { AnyTiming, Block, Matcher, PatternTiming, SubjectType, Timing, TimingOf } from '../typing/matcher.js'
export type { Claim } from '../typing/claims.js'
export type { Negated } from '../typing/negation.js'
export type { PartialPattern } from '../typing/known-keys.js'
export type { Numeric } from '../values/order/numbers.js'
export type { ComparableTo, Instant, MaybeTaught, NumberLike, OrderedWith } from '../typing/ordered.js'
export type { SortedMatcher } from './collections/be-sorted.js'
export type { Within } from './numbers/be-within.js'
export type { ChangeAwaitable, ChangeBetween, ChangeBounded, ChangeMatcher } from './blocks/change/index.js'
export type { BetweenMatcher } from './numbers/comparisons.js'
export type { Have } from './collections/have.js'
export type { IncludeMatcher } from './collections/include/index.js'
export type { MatchMatcher } from './objects/match.js'
export type { ShapeMatcher } from './objects/match-partially.js'
export type { Output } from './blocks/output.js'
export type { RaiseErrorMatcher } from './blocks/raise-error.js'
export type { RespondToMatcher } from './objects/respond-to.js'
export type { Collection, MemberResult, Source, Stream, Yielding } from '../typing/subjects.js'
export type {
  AttributesHint,
  Hint,
  Inferring,
  ItemHint,
  KeyHint,
  OfItems,
  Offering,
  PartHint,
} from '../typing/hints.js'
export type { YieldControlMatcher } from './blocks/yield/control.js'
