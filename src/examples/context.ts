import { runner } from '../adapter/runner.js'
import { hostIfAny } from '../verdict/host.js'

/**
 * The type of `context`: what `describe` has in both runners.
 *
 * @example
 * const when: Context = context
 * describe('a list', () => when('empty', () => it('has no length', () => expect([]).toHaveLength(0))))
 */
export interface Context {
  (name: string, define: () => void): void
  readonly only: Context
  readonly skip: Context
  each<Row extends readonly unknown[] | []>(
    rows: readonly Row[],
  ): (name: string, define: (...row: [...Row]) => void) => void
  each<Row>(rows: readonly Row[]): (name: string, define: (row: Row) => void) => void
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the columns are named in the template's text
  each(table: TemplateStringsArray, ...cells: unknown[]): (name: string, define: (row: any) => void) => void
}

/**
 * The runner's own `describe`, under the name that RSpec gives to a group about a situation.
 *
 * @example
 * context('when the list is empty', () => {
 *   it('has no first item', () => expect([].at(0)).toBeUndefined())
 * })
 */
export const context = new Proxy(() => {}, {
  // The runner is looked up at each use: importing has no side effect, and a process may run many files.
  apply: (_, __, args): unknown => Reflect.apply(runner().api.describe, undefined, args),
  get: (own, key): unknown => Reflect.get(key in own || !hostIfAny() ? own : runner().api.describe, key),
}) as unknown as Context
