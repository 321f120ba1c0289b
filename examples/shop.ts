// The code under test.
export interface Line {
  sku: string
  price: number
  quantity: number
}

const TAX = 0.2

export class Cart {
  readonly lines: Line[] = []

  get total(): number {
    return this.lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0) * (1 + TAX)
  }

  add(sku: string, price: number, quantity = 1): this {
    if (quantity < 1) throw new RangeError(`Cannot add ${quantity} of ${sku}`)
    const line = this.lines.find((line) => line.sku === sku)
    if (line) line.quantity += quantity
    else this.lines.push({ sku, price, quantity })
    return this
  }
}

export class Warehouse {
  readonly #stock: Map<string, number>

  constructor(stock: Record<string, number>) {
    this.#stock = new Map(Object.entries(stock))
  }

  async stockOf(sku: string): Promise<number> {
    return this.#stock.get(sku) ?? 0
  }

  async ship(cart: Cart, onPicked?: (sku: string) => void): Promise<void> {
    for (const { sku, quantity } of cart.lines) {
      this.#stock.set(sku, (await this.stockOf(sku)) - quantity)
      onPicked?.(sku)
    }
  }
}
