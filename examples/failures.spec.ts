// Every test here fails on purpose, to show its message.
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import { change, containExactly, each } from 'expect-rspec'
import { Cart } from './shop'

const filledCart = () => new Cart().add('TEA-1', 4, 2).add('MUG-7', 21).add('POT-2', 80)

it('containExactly names the field that differs', () => {
  expect(filledCart().lines).to(
    containExactly(
      { sku: 'MUG-7', price: 12, quantity: 1 },
      { sku: 'POT-2', price: 80, quantity: 1 },
      { sku: 'TEA-1', price: 4, quantity: 2 },
    ),
  )
})

it('each names the item and the inner assertion', () => {
  expect(filledCart().lines).to(
    each((line) => {
      expect(line.price).toBeLessThan(50)
    }),
  )
})

it('change sees a mutation in place', () => {
  const cart = filledCart()
  expect(() => cart.add('TEA-1', 4)).not.to(change(() => cart.lines))
})

it('decimals and dates are compared and shown as you know them', () => {
  const payment = (sum: string, day: string) => ({ sum: new Decimal(sum), at: dayjs(`${day}T09:00Z`) })
  expect([payment('19.99', '2024-03-01'), payment('5.50', '2024-03-02')]).to(
    containExactly(payment('5.05', '2024-03-02'), payment('19.99', '2024-03-01')),
  )
})
