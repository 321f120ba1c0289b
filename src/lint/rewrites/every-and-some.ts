// expect(items.every(isPaid)).toBe(true), and the same with `some` or `false`.
import type { SourceCode } from 'eslint'
import { importOf, valueOf } from '../bindings.js'
import { comparesWhole, expectedOf, type Expectation } from '../expectations.js'
import { isFunctionLiteral, isNamed, methodCallOf, type Node } from '../syntax.js'
import { restated, type Naming, type Rewrite } from './rewrite.js'

/** The boolean that the handler wants, before any `.not`. */
function wantedBy(expectation: Expectation): boolean | undefined {
  const { name } = expectation.handler
  if (name === 'toBeTruthy' || name === 'toBeFalsy') return name === 'toBeTruthy'
  const expected = comparesWhole(expectation) ? expectedOf(expectation) : undefined
  return expected?.type === 'Literal' && typeof expected.value === 'boolean' ? expected.value : undefined
}

/** `satisfy` passes on no index, and would make the expectation async for an async predicate. */
function suitsSatisfy(source: SourceCode, predicate: Node): boolean {
  const value = valueOf(source, predicate)
  if (!isFunctionLiteral(value)) return value.type === 'Identifier' || value.type === 'MemberExpression'
  return !value.async && value.params.length <= 1 && value.params[0]?.type !== 'RestElement'
}

/** In `_.some(flags)` and `Option.some(value)`, the method's object is no collection. */
const isLibrary = (source: SourceCode, node: Node): boolean =>
  isNamed(node, '_') ||
  (node.type === 'Identifier' && /^[A-Z]([a-z]|$)/.test(node.name)) ||
  (importOf(source, node) !== undefined && importOf(source, node)?.name === undefined)

export function everyOrSome(source: SourceCode, expectation: Expectation): Rewrite | undefined {
  const wanted = wantedBy(expectation)
  const method = methodCallOf(expectation.subject)
  if (wanted === undefined || (method?.name !== 'every' && method?.name !== 'some')) return undefined
  const [predicate, thisArg] = method.args
  if (!predicate || thisArg || !suitsSatisfy(source, predicate) || isLibrary(source, method.object)) return undefined
  const holds = wanted !== expectation.modifiers.includes('not')
  const matcher = (nameOf: Naming) => {
    const item = `${nameOf('satisfy')}(${source.getText(predicate)})`
    if (method.name === 'some') return `${nameOf('include')}(${item})`
    // Negating `all` is refused as ambiguous.
    return holds ? `${nameOf('all')}(${item})` : `${nameOf('include')}(${nameOf('not')}(${item}))`
  }
  const isNegated = method.name === 'some' && !holds
  const write = restated(source, expectation, { subject: method.object, isNegated, argument: predicate, matcher })
  return { node: expectation.call, messageId: 'predicate', write }
}
