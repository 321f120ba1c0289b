// What most matchers are made of, in one import. CONTRIBUTING.md shows how to write one with it.

// What a value is
export {
  fieldsOf,
  hasProperty,
  isArray,
  isFunction,
  isNil,
  isNumeric,
  isObject,
  isPending,
  isPlainObject,
  isPrimitive,
  isRegExp,
  isRunnable,
  isStream,
  orElse,
  propertyOf,
  tryProperty,
  type Callable,
  type Class,
  type Fields,
} from '../values/basics.js'
export { classNameOf, classOf, isClass, isInstance, isSameClass } from '../values/classes.js'
export { isCollection } from '../values/collections.js'
export { read } from '../values/read.js'
export { standingFor } from '../values/kinds/taught.js'
export { isTextual } from '../values/regexp.js'

// Refusing misuse
export { checkArity, checkOptions, checkedChains } from '../usage/arguments.js'
export { refuse } from '../usage/errors.js'
export { EXAMINED, SHOWN } from '../usage/limits.js'

// Outcomes, their logic, and the words for them
export {
  after,
  atOnce,
  attempt,
  inTurn,
  isThenable,
  mapInTurn,
  reaching,
  sequenceOf,
  type MaybeAsync,
} from '../verdict/async.js'
export {
  countAsWords,
  countChains,
  fitsCount,
  isCounted,
  timesAsWords,
  type Count,
  type Counts,
} from '../verdict/counts.js'
export { asAction, asPart } from '../verdict/description.js'
export type { Expectation } from '../verdict/expectation.js'
export { note, unmet, type Explanation, type Finding } from '../verdict/explanation.js'
export { andThen, both, either, explainedBy, nested, opposite } from '../verdict/logic.js'
export { asItIs, delegatingTo, partByPart, type Want } from '../verdict/negation.js'
export {
  NO,
  YES,
  cannotTell,
  choose,
  doesNotApply,
  explained,
  explanationOf,
  failingWith,
  failure,
  verdict,
  wrongKind,
} from '../verdict/outcome.js'
export type { Outcome } from '../verdict/opaque.js'
export { expected, inFull, joined, list, nameAsWords, plural, received, say, type Phrase } from '../verdict/phrase.js'
export { ask, askForMessage, refusingNegation, type Judge, type Rule } from '../verdict/rule.js'
export type { Run, Watcher } from '../verdict/stage.js'
export { EVERY, SOME, Tally, counted } from '../verdict/tally.js'

// Subjects and patterns
export { blockRule } from '../subjects/block.js'
export { collectionOf, itemsOf, type Items } from '../subjects/collection.js'
export { isMatcher } from '../patterns/recognise.js'
export { checkPattern } from '../patterns/scan.js'
export { Comparison, compare } from '../comparison/comparison.js'
export { patternRule } from '../comparison/pattern.js'
export { print } from '../report/print.js'

// The types that users see
export type { AnyTiming, Block, Matcher, PatternTiming, SubjectType, Timing, TimingOf } from '../typing/matcher.js'
export type { Claim, NoClaim } from '../typing/claims.js'
export type { IfStrict } from '../typing/strict/switch.js'
export type { Collection, MemberResult, Stream } from '../typing/subjects.js'
export type { Hint, Inferring, ItemHint, OfItems, Offering } from '../typing/hints.js'

// Making the matcher
export { createMatcher, unfinished } from './support/create.js'
export { lookingInside } from './support/inside.js'
export { forEveryPart, found } from './support/several.js'
export { foundBy, searchItems } from './support/search.js'
