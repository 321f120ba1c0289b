// What compiles only without strict types, which check a pattern against its subject.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { haveReceived } from 'expect-rspec/mocks'
import { order, orders, some } from './support.js'

type Json = string | number | null | Json[] | { [key: string]: Json }

export const differFrom = is.defineNegatedMatcher('differFrom', is.matchPartially)

expect(order).to(is.haveAttributes({ price: 1 }))
expect(order).toHaveAttributes({ price: 1 })
expect(orders).to(is.all({ price: 1 }))
expect(order.total).to(is.eq('1'))
expect(some<Json>()).to(is.include(document.body))
expect(() => {}).to(is.change(order, 'total').to('1'))
expect(() => {}).toChangeValue(() => order, { to: null })
expect(some<{ add(line: { sku: string }): void }>()).to(haveReceived('add').with({ name: 'pen' }))
