// expect(names.sort()).toEqual(['a', 'b']), and expect(names).toEqual([...names].sort()).
import type { SourceCode } from 'eslint'
import { expectedOf, type Expectation } from '../expectations.js'
import { methodCallOf, type Node } from '../syntax.js'
import { restated, type Naming, type Rewrite } from './rewrite.js'

/** One side of the comparison. */
interface Side {
  /** The list before any sorting. */
  readonly list: Node
  /** The text of the sort's comparator, which is empty for the default order. It is absent if nothing is sorted. */
  readonly order?: string
}

function sideOf(source: SourceCode, node: Node): Side {
  const method = methodCallOf(node)
  if (method?.name !== 'sort' && method?.name !== 'toSorted') return { list: node }
  return { list: method.object, order: method.args.map((arg) => source.getText(arg)).join() }
}

/** `list`, for `[...list]` and `list.slice()`. */
function originalOf(list: Node): Node {
  const only = list.type === 'ArrayExpression' && list.elements.length === 1 ? list.elements[0] : undefined
  if (only?.type === 'SpreadElement') return only.argument
  const method = methodCallOf(list)
  return method?.name === 'slice' && method.args.length === 0 ? method.object : list
}

function inAnyOrder(source: SourceCode, list: Node, nameOf: Naming): string {
  const text = source.getText(list)
  const listsItems = list.type === 'ArrayExpression' && list.elements.length > 0 && list.elements.every(Boolean)
  return listsItems ? `${nameOf('containExactly')}(${text.slice(1, -1)})` : `${nameOf('matchArray')}(${text})`
}

export function sorting(source: SourceCode, expectation: Expectation): Rewrite | undefined {
  const value = expectation.handler.name === 'toEqual' ? expectedOf(expectation) : undefined
  if (!value || expectation.modifiers.length > 0) return undefined
  const [actual, expected] = [sideOf(source, expectation.subject), sideOf(source, value)]
  const node = expectation.call
  if (source.getText(originalOf(actual.list)) === source.getText(originalOf(expected.list))) {
    const [plain, sorted] = actual.order === undefined ? [actual, expected] : [expected, actual]
    if (plain.order !== undefined || sorted.order !== '') return undefined
    const matcher = (nameOf: Naming) => `${nameOf('beSorted')}()`
    const write = restated(source, expectation, { subject: plain.list, isNegated: false, matcher })
    return { node, messageId: 'sortedCopy', write }
  }
  // A comparator on one side only may be the very thing under test.
  if (actual.order === undefined || actual.order !== (expected.order ?? '')) return undefined
  const matcher = (nameOf: Naming) => inAnyOrder(source, expected.list, nameOf)
  const write = restated(source, expectation, {
    subject: actual.list,
    isNegated: false,
    argument: expected.list,
    matcher,
  })
  return { node, messageId: 'anyOrder', write }
}
