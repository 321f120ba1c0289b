// Tells which expressions are surely matchers, from the file's imports alone.
import type { SourceCode } from 'eslint'
import { importOf, valueOf } from './bindings.js'
import { methodCallOf, type Node } from './syntax.js'

export const MAIN = 'expect-rspec'
export const SNAKE_CASE = 'expect-rspec/snake-case'

const ENTRIES = new Set([MAIN, SNAKE_CASE, 'expect-rspec/mocks', 'expect-rspec/http'])

/** These give a function that makes matchers. */
const DEFINERS = new Set(['defineMatcher', 'aliasMatcher', 'defineNegatedMatcher'])

/** Every other export of those entry points makes a matcher. test/lint/exports.test.js checks that. */
const NOT_MATCHERS = new Set([
  ...DEFINERS,
  ...['aggregateFailures', 'asHandlers', 'configure', 'failWith', 'range', 'readAs'],
  ...['assertThat', 'errorOf', 'resultOf', 'theOne'],
  ...['ExpectationNotMetError', 'MatcherUsageError'],
  ...['allow', 'double', 'instanceDouble', 'spy', 'stubProperty'],
])

/** Every other method of a matcher, but those of all objects, gives a matcher. */
const NOT_CHAINS = new Set(['asymmetricMatch', 'getExpectedType', 'toAsymmetricMatcher', 'toJSON'])

const isChain = (name: string): boolean => !NOT_CHAINS.has(name) && !(name in Object.prototype)

function ourExport(source: SourceCode, node: Node): string | undefined {
  const imported = importOf(source, node)
  return imported && ENTRIES.has(imported.from) ? imported.name : undefined
}

/** The name of the export of ours that `node` is a call of. */
export const calledExport = (source: SourceCode, node: Node): string | undefined =>
  node.type === 'CallExpression' ? ourExport(source, node.callee) : undefined

function makesMatchers(source: SourceCode, callee: Node): boolean {
  const name = ourExport(source, callee)
  if (name !== undefined) return !NOT_MATCHERS.has(name)
  return DEFINERS.has(calledExport(source, valueOf(source, callee)) ?? '')
}

export function isMatcher(source: SourceCode, node: Node): boolean {
  const value = valueOf(source, node)
  if (value.type === 'ConditionalExpression') {
    return isMatcher(source, value.consequent) && isMatcher(source, value.alternate)
  }
  if (value.type !== 'CallExpression') return false
  if (makesMatchers(source, value.callee)) return true
  const method = methodCallOf(value)
  return method !== undefined && isChain(method.name) && isMatcher(source, method.object)
}
