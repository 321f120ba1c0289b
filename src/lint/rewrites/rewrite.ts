// What `prefer-matcher` is told of an assertion that a matcher would make better.
import type { SourceCode } from 'eslint'
import type { Expectation } from '../expectations.js'
import { losesComments, type Node } from '../syntax.js'

/** Gives the name by which the file calls one of our exports. */
export type Naming = (name: string) => string

export interface Rewrite {
  /** The code to replace. */
  readonly node: Node
  readonly messageId: 'predicate' | 'sortedCopy' | 'anyOrder' | 'caught'
  /** Gives the new code. It is absent if no rewrite would keep all that the old code says. */
  readonly write?: ((nameOf: Naming) => string) | undefined
}

interface Restatement {
  readonly subject: Node
  readonly isNegated: boolean
  /** The part of the old code that the matcher takes over. */
  readonly argument?: Node
  readonly matcher: (nameOf: Naming) => string
}

/** Writes an expectation again with another subject and a matcher. Its `expect` and its label stay as they are. */
export function restated(source: SourceCode, { call, start }: Expectation, next: Restatement): Rewrite['write'] {
  const args = [next.subject, ...start.arguments.slice(1)]
  if (losesComments(source, call, next.argument ? [...args, next.argument] : args)) return undefined
  const opening = `${source.getText(start.callee)}(${args.map((arg) => source.getText(arg)).join(', ')})`
  return (nameOf) => `${opening}${next.isNegated ? '.not' : ''}.to(${next.matcher(nameOf)})`
}
