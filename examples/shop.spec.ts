import {
  all,
  beGreaterThan,
  beWithin,
  change,
  containExactly,
  each,
  haveAttributes,
  raiseError,
  yieldSuccessiveArgs,
} from 'expect-rspec'
import { Cart, Warehouse } from './shop'

let cart: Cart
let warehouse: Warehouse

beforeEach(() => {
  cart = new Cart().add('TEA-1', 4.1, 2).add('MUG-7', 12)
  warehouse = new Warehouse({ 'TEA-1': 10, 'MUG-7': 3 })
})

describe('a cart', () => {
  it('has one line for each product', () => {
    expect(cart.lines).to(
      containExactly(haveAttributes({ sku: /^MUG/ }), { sku: 'TEA-1', price: expect.any(Number), quantity: 2 }),
    )
  })

  it('keeps its lines well formed', () => {
    expect(cart.lines).to(all(haveAttributes({ price: beGreaterThan(0) })))
    expect(cart.lines).to(
      each((line) => {
        expect(line.sku).toMatch(/^[A-Z]+-\d+$/)
        expect(line.quantity).toBeGreaterThanOrEqual(1)
      }),
    )
  })

  it('adds tax to the total', () => {
    expect(cart.total).to(beWithin(0.005).of(24.24))
  })

  it('adds a line only for a new product', () => {
    expect(() => cart.add('POT-2', 30)).to(change(() => cart.lines.length).by(1))
    expect(() => cart.add('POT-2', 30)).not.to(change(() => cart.lines.length))
  })

  it('refuses a quantity of nothing', () => {
    expect(() => cart.add('TEA-1', 4.1, 0)).to(raiseError(RangeError, /0 of TEA-1/))
  })
})

describe('a warehouse', () => {
  it('takes what it ships out of stock', async () => {
    const stockOf = (sku: string) => change(() => warehouse.stockOf(sku))
    await expect(() => warehouse.ship(cart)).to(stockOf('TEA-1').by(-2).and(stockOf('MUG-7').from(3).to(2)))
  })

  it('reports each product as it is picked', async () => {
    await expect((probe: (sku: string) => void) => warehouse.ship(cart, probe)).to(
      yieldSuccessiveArgs('TEA-1', 'MUG-7'),
    )
  })
})
