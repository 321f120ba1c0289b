export * from './matchers/marked.js'
export { range } from './matchers/cover.js'

export { asHandlers } from './adapter/as-handlers.js'
export { ExpectationNotMetError, MatcherUsageError } from './core/errors.js'
export { aggregateFailures } from './dsl/aggregate-failures.js'
export { configure } from './dsl/configure.js'
export { defineMatcher } from './dsl/define-matcher.js'
export { aliasMatcher, defineNegatedMatcher } from './dsl/derived-matchers.js'
export { failWith } from './dsl/fail-with.js'

export { readAs } from './dsl/read-as.js'
export type { Handlers } from './adapter/as-handlers.js'
export type { MatcherOf } from './adapter/expectation.js'
export type { PlainMatcher, Probe } from './core/matcher.js'
export type { DefinedMatcher, Definition } from './dsl/definition.js'
export type { Range } from './matchers/cover.js'
export type { Differ } from './report/diff.js'

// What the compiler must be able to name when a user exports a matcher and emits declarations.
export type * from './matchers/result-types.js'
export type { ItemsMatcher } from './adapter/expectation.js'
export type { MaybeTaught, NumberLike } from './values/ordered.js'
