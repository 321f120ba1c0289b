import { expect } from 'bun:test'
import { aggregateFailures, all, beOdd, startWith } from 'expect-rspec'
import { atOnce, order, typeOf } from '../shared/support.js'

expect({ ids: [1], at: new Date() }).toEqual({ ids: all(beOdd()), at: new Date() })
expect([{ total: 1 }]).toContainEqual({ total: beOdd() })
expect([1]).toStrictEqual([beOdd()])
// @ts-expect-error -- Bun still checks the rest
expect({ ids: [1], name: 'a' }).toEqual({ ids: all(beOdd()), name: 1 })

// What compiled before the library was added still does.
expect(1).not.toBe('a')
expect(order).toEqual({ ...order, id: expect.any(String) })
expect(Promise.resolve(1)).resolves.toBe(1)
expect.extend({ toBeRound: (value) => ({ pass: value === 0 }) })
typeOf(expect().pass()).is<void>()

aggregateFailures((expect) => {
  atOnce(expect(1).toBeOdd())
  // @ts-expect-error -- a number starts with nothing
  expect(1).not.to(startWith('a'))
})
