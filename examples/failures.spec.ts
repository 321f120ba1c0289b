// Every test here fails on purpose, to show its message.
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
