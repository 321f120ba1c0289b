import type { Decimal } from 'decimal.js'

export enum Tier {
  Free = 'free',
  Gold = 'gold',
}

export enum Level {
  Low,
  High,
}

export type Id = string & { readonly brand: 'Id' }
export type Cents = number & { readonly brand: 'Cents' }

export interface Line {
  sku: string
  count: number
}

export interface Sale {
  id: Id
  qty: number
  email: string
  status: 'paid' | 'pending'
  note?: string
  at: Date
  leftAt: Date | null
  price: Decimal
  cents: Cents
  tier: Tier
  level: Level
  code: `sale-${number}`
  lines: Line[]
  tags: readonly string[]
  pair: [number, string]
  labels: Set<'new' | 'old'>
  stock: Map<string, Line>
  buyer?: { name: string; address: { city: string; zip: string } | null }
  meta: Record<string, unknown>
  onPaid(): void
}

export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }

export declare class Account {
  private secret: string
  protected limit: number
  owner: string
  get balance(): number
  state(): 'open' | 'closed'
}

export declare class Savings extends Account {
  rate: number
}

export declare class Declined extends Error {
  reason: 'funds' | 'fraud'
  card: { last4: string }
}

export interface Shop {
  save(sale: Sale, note?: string): boolean
  add(line: Line): void
  mark(...states: Sale['status'][]): void
  find(id: number): Line
  find(filter: { sku: string }): Line[]
}

export declare const sale: Sale
export declare const sales: Sale[]
export declare const line: Line
export declare const shape: Shape
export declare const shapes: Shape[]
export declare const account: Account
export declare const shop: Shop
export declare function run(): void
export declare function eachLine(visit: (line: Line, index: number) => void): void
