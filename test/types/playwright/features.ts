import { expect as base, mergeExpects, mergeTests, test as baseTest } from '@playwright/test'
import { aggregateFailures, beOdd, containExactly, eventually, startWith } from 'expect-rspec'
import { expect, test } from 'expect-rspec/playwright'
import { atOnce, later, orders, typeOf, type Order } from '../shared/support.js'

test('is typed', async ({ page }) => {
  const items = page.getByRole('listitem')
  later(expect(items).toHaveCount(2))
  later(expect(() => items.allTextContents()).to(eventually(containExactly('a', 'b'))))
  later(expect.poll(() => items.count()).to(beOdd()))
  atOnce(expect.soft(await items.count()).not.to(beOdd()))
  // @ts-expect-error -- a Locator is no collection
  expect(items).to(containExactly('a'))
  // @ts-expect-error -- a number starts with nothing
  void expect.poll(() => items.count()).to(startWith('a'))
  aggregateFailures((expect) => later(expect(items).toBeVisible()))
})

const merged = mergeExpects(base.extend({ toBeShort: () => ({ pass: true, message: () => '' }) }), expect)

mergeTests(baseTest.extend<{ port: number }>({ port: 80 }), test)('is merged', ({ port }) => {
  atOnce(merged(port).to(beOdd()))
  atOnce(merged(orders).toEach((order) => typeOf(order).is<Order>()))
  merged(orders).toBeShort()
})
