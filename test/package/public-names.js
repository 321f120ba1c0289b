// The public API. What has been released is kept working, so a name is added here on purpose and never removed.
const words = (text) => text.trim().split(/\s+/)

const MATCHERS = words(`
  not each all containExactly matchArray include startWith endWith match haveAttributes
  have haveExactly haveAtLeast haveAtMost beWithin beBetween
  beGreaterThan beGreaterThanOrEqual beLessThan beLessThanOrEqual cover range
  eq eql equal be beTruthy beFalsey beFalsy beNil beA beAn beKindOf beAKindOf beInstanceOf beAnInstanceOf
  respondTo bePredicate havePredicate exist beEmpty beOdd beEven beZero bePositive beNegative haveKey haveValue
  satisfy matchSchema matchPartially having matchJson includeInOrder beSorted beUnique anything beOneOf

  aStringStartingWith aStringEndingWith aStringIncluding aStringMatching aHashIncluding anObjectIncluding
  aCollectionIncluding aCollectionContainingExactly aCollectionStartingWith aCollectionEndingWith anArrayMatching
  anObjectHavingAttributes anObjectMatching anObjectSatisfying anObjectRespondingTo anObjectEqTo
  aValueWithin aValueBetween aValueGreaterThan aValueLessThan aNilValue aTruthyValue aFalsyValue
  aKindOf anInstanceOf aRangeCovering including matching havingAttributes startingWith endingWith

  change yieldControl yieldWithArgs yieldWithNoArgs yieldSuccessiveArgs raiseError raiseException throwSymbol
  output eventually consistently
`)

const DSL = words(`
  defineMatcher aliasMatcher defineNegatedMatcher asHandlers failWith configure aggregateFailures readAs
  assertThat theOne resultOf errorOf ExpectationNotMetError MatcherUsageError
`)

const HTTP = words('haveHttpStatus haveHeaders haveBody haveJsonBody redirectTo')

export const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** The entry points that export something. */
export const PUBLIC_NAMES = {
  'expect-rspec': [...MATCHERS, ...DSL],
  'expect-rspec/snake-case': MATCHERS.map(snakeCase),
  'expect-rspec/examples': words(`
    given givenNow subject context itIsExpectedTo itIsExpectedNotTo sharedExamples itBehavesLike
  `),
  'expect-rspec/http': [...HTTP, ...HTTP.map(snakeCase)],
  'expect-rspec/mocks': words(`
    allow double spy instanceDouble stubProperty receive haveReceived haveBeenCalled anyArgs
    beCalled be_called receiveMessages receive_messages
  `),
}
