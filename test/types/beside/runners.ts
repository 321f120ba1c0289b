import { expect as jestExpect } from '@jest/globals'
import { all, beOdd, each, startWith } from 'expect-rspec'
import { expect as vitestExpect } from 'vitest'
import { atOnce, later, orders, typeOf, type Order } from '../shared/support.js'

const five = Promise.resolve(5)

expect(document.body).toBeVisible()
expect(2).toBeWithin(1, 3)
expect([1]).toIncludeSameMembers([1])
expect(1).toEqual(expect.toBeOdd())
atOnce(expect([1]).to(all(beOdd())))
later(expect(five).rejects.to(startWith('a')))
atOnce(expect(orders).toEach((item) => typeOf(item).is<Order>()))
// @ts-expect-error -- a number starts with nothing
expect(5).to(startWith('a'))

jestExpect(document.body).toBeVisible()
atOnce(jestExpect(orders).to(each((item) => typeOf(item).is<Order>())))
later(jestExpect(five).rejects.to(startWith('a')))
// @ts-expect-error -- a number starts with nothing
jestExpect(5).to(startWith('a'))

vitestExpect(document.body).toBeVisible()
vitestExpect(1).to.equal(1)
void vitestExpect(five).resolves.to.equal(5)
atOnce(vitestExpect(orders).to(each((item) => typeOf(item).is<Order>())))
later(vitestExpect(five).resolves.to(beOdd()))
later(vitestExpect(five).rejects.to(startWith('a')))
// @ts-expect-error -- a number starts with nothing
vitestExpect(5).to(startWith('a'))
// @ts-expect-error -- it resolves to a number
void vitestExpect(five).resolves.to(startWith('a'))

// @ts-expect-error -- the setup brings no type of Bun's
export type OfBun = typeof Bun
// @ts-expect-error -- nor of Playwright's
export type OfPlaywright = PlaywrightTest.Matchers<void>
