import { runner } from '../adapter/runner.js'
import { refuse } from '../usage/errors.js'
import { print } from '../report/print.js'
import { isFunction } from '../values/basics.js'

/** Refuses a definition that comes once the tests are running, when no group can take it. */
export function checkCollecting(name: string): void {
  if (runner().isCollecting()) return
  refuse(`${name} was called inside a test or a hook. Call it in the body of a describe or context.`)
}

export function checkFunction(name: string, value: unknown, usage: string): void {
  if (!isFunction(value)) refuse(`${name} needs a function, but got ${print(value)}. Write ${usage}.`)
}

/** Values that each hold in one group and the groups inside it. */
export class Scoped<Value> {
  /** The entries of the running groups, outermost first. Concurrent groups can be open together. */
  private readonly open = new Set<{ readonly value: Value; readonly holdsTest: () => boolean }>()

  /** Uses `beforeAll`, so that outer `beforeEach` hooks see the value too. */
  setInThisGroup(value: Value): void {
    const { api, markGroup } = runner()
    const entry = { value, holdsTest: markGroup() }
    api.beforeAll(() => {
      this.open.add(entry)
    })
    api.afterAll(() => {
      this.open.delete(entry)
    })
  }

  /** The values of the groups around the current test, outermost first. */
  current(): Value[] {
    return [...this.open].filter((entry) => entry.holdsTest()).map((entry) => entry.value)
  }
}
