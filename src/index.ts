export * from './matchers/marked.js'
export { range } from './matchers/numbers/cover.js'

export { asHandlers } from './adapter/as-handlers.js'
export { ExpectationNotMetError, MatcherUsageError } from './usage/errors.js'
export { aggregateFailures } from './dsl/aggregate-failures.js'
export { configure } from './dsl/configure.js'
export { defineMatcher } from './dsl/define-matcher.js'
export { aliasMatcher, defineNegatedMatcher } from './dsl/derived-matchers.js'
export { failWith } from './dsl/fail-with.js'

export { readAs } from './dsl/read-as.js'
export type { Handlers } from './adapter/as-handlers.js'
export type { MatcherOf } from './typing/expectation.js'
export type { PlainMatcher, Probe } from './typing/matcher.js'
export type { DefinedMatcher, Definition } from './typing/definition.js'
export type { Range } from './matchers/numbers/cover.js'
export type { Differ } from './report/diff.js'

// What the compiler must be able to name when a user exports a matcher and emits declarations.
export type * from './matchers/result-types.js'
export type { ItemsMatcher } from './typing/expectation.js'
export type { MaybeTaught, NumberLike } from './typing/ordered.js'
