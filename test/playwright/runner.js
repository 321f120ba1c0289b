// What the shared specs import as '#runner': Playwright's `test`, in the shape that the other runners have.
import { format } from 'node:util'
import { expect as ownExpect, test } from 'expect-rspec/playwright'
import { ModuleMocker } from 'jest-mock'

export const runner = 'playwright'

// Many specs watch their own callbacks with a spy. Playwright has none, and the library is not told of these.
export const mock = Object.assign(new ModuleMocker(globalThis), {
  setTimeout: (timeout) => test.describe.configure({ timeout }),
  useRealTimers() {},
})

const callsAre = (pass, { mock }) => ({ pass, message: () => `The calls were ${format(mock.calls)}.` })

export const expect = ownExpect.extend({
  toHaveBeenCalled: (spy) => callsAre(spy.mock.calls.length > 0, spy),
  toHaveBeenCalledTimes: (spy, times) => callsAre(spy.mock.calls.length === times, spy),
  toHaveBeenCalledWith(spy, ...args) {
    ownExpect(spy.mock.calls).toContainEqual(args)
    return callsAre(true, spy)
  },
})

/** Playwright would read a parameter as a list of fixtures. */
const bare = (work) => () => work()

export const [beforeAll, beforeEach, afterEach, afterAll] = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'].map(
  (name) => (hook) => test[name](bare(hook)),
)

function titleFor(template, values) {
  const places = template.match(/%[sdijop]/g) ?? []
  const isPrintable = (value) => typeof value !== 'object' && typeof value !== 'function'
  const shown = values.slice(0, places.length).map((value) => (isPrintable(value) ? value : typeof value))
  return format(template.replace(/%[dijop]/g, '%s'), ...shown)
}

function withEach(define) {
  // Playwright refuses two tests of one title.
  const each = (rows) => (template, work) =>
    rows.forEach((row, index) => {
      const values = rows.every(Array.isArray) ? row : [row]
      define(`${titleFor(template, values)} (${index + 1})`, () => work(...values))
    })
  return Object.assign((title, work) => define(title, bare(work)), { each })
}

export const it = Object.assign(withEach(test), { skip: withEach(test.skip) })
export const describe = Object.assign(withEach(test.describe), { skip: withEach(test.describe.skip) })
