// What compiled before the library was added still does.
import { expect, mock } from '#runner'
import { order, some } from './support.js'

expect.extend({
  toBeRound(received: number, places: number) {
    return { pass: this.equals(received, places), message: () => 'not round' }
  },
})

expect(order).toEqual({ id: expect.any(String) })
expect(mock.fn((n: number) => n)).toHaveBeenCalledWith(1)
expect<number>(1).toBe(1)
expect(() => {}).toThrow()
expect(Date).toBeDefined()
expect(class {}).toBeDefined()
expect((n = 1) => n + 1).not.toThrow()
void expect(Promise.resolve(1)).resolves.toBe(1)
;(some<boolean>() ? expect(1) : expect('a').not).toBe(1)
;[1, 2].map((n) => expect(n)).forEach((expectation) => expectation.toBe(1))

type Expectation<Subject> = ReturnType<typeof expect<Subject>>

const assertDefined = (expectation: Expectation<unknown>) => expectation.not.toBeUndefined()
assertDefined(expect(1))
assertDefined(expect(order))
assertDefined(expect(() => {}))
assertDefined(expect(Promise.resolve([order])))
export const widened: Expectation<number | string> = expect(some<number>())
export const widenedList: Expectation<{ id: string }[]> = expect([order])
export const subject: Parameters<typeof expect>[0] = 1
export const wrapped: typeof expect = Object.assign(<Subject>(actual: Subject) => expect(actual), expect)
