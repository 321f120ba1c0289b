// Every direct handler: a use that compiles, and one that does not.
import { expect } from '#runner'
import { beOdd, type Probe } from 'expect-rspec'
import { atOnce, order, orders, some, type Order } from './support.js'

const run = () => {}
const block = (probe: Probe) => probe()

atOnce(expect(orders).toEach(() => {}))
atOnce(expect(some<unknown>()).toEach((item) => item.anything))
atOnce(expect(some<{ id: string }[]>()).toEach((item: Order) => item.paid))
// @ts-expect-error -- not a collection
expect(order).toEach(() => {})

atOnce(expect([1]).toAll(beOdd()))
atOnce(expect(some<unknown[]>()).toAll(beOdd()))
atOnce(expect(orders).toAll({ paid: true }))
// @ts-expect-error -- the items are strings
expect(['a']).toAll(beOdd())

atOnce(expect(some<string[] | undefined>()).not.toContainExactly('a', /b/))
atOnce(expect(new Set([1])).toMatchArray([1]))
// @ts-expect-error -- not a collection
expect('a').toContainExactly('a')
// @ts-expect-error -- the patterns come in a collection
expect([1]).toMatchArray(1)

atOnce(expect(order).toHaveAttributes({ total: beOdd() }))
atOnce(expect(order).toRespondTo('isValid'))
// @ts-expect-error -- attributes come in an object
expect(order).toHaveAttributes('total')
// @ts-expect-error -- not a name
expect(order).toRespondTo(['isValid'])

atOnce(expect(run).toRaiseError())
atOnce(expect(run).toRaiseError(TypeError, 'bad'))
// @ts-expect-error -- not a block
expect(order).toRaiseError()

atOnce(expect(block).toYieldWithArgs(1))
atOnce(expect(block).toYieldWithNoArgs())
atOnce(expect(block).toYieldSuccessiveArgs(1, 2))
atOnce(expect(block).toYieldControl())
atOnce(expect(block).toYieldControl({ atLeast: 1, atMost: 2 }))
// @ts-expect-error -- not a block
expect(1).toYieldWithArgs(1)
// @ts-expect-error -- it takes nothing
expect(block).toYieldWithNoArgs(1)
// @ts-expect-error -- not a block
expect([1]).toYieldSuccessiveArgs(1)
// @ts-expect-error -- an unknown option
expect(block).toYieldControl({ times: 2 })

atOnce(expect(1).toBeWithinDelta(0.1, { of: 1 }))
atOnce(expect(new Date()).toBeWithinDelta(10, { of: new Date() }))
atOnce(expect(1n).toBeWithinDelta(5, { percentOf: 1n }))
// @ts-expect-error -- no target
expect(1).toBeWithinDelta(0.1)
// @ts-expect-error -- two targets
expect(1).toBeWithinDelta(0.1, { of: 1, percentOf: 1 })
// @ts-expect-error -- not a number
expect('1').toBeWithinDelta(0.1, { of: 1 })

atOnce(expect(run).toChangeValue(() => 1))
atOnce(expect(run).toChangeValue(() => 1, { by: beOdd() }))
atOnce(expect(run).toChangeValue(() => 1, { byAtLeast: 1, byAtMost: 2 }))
atOnce(expect(run).toChangeValue(() => order, { from: { paid: false }, to: order }))
// @ts-expect-error -- an unknown option
expect(run).toChangeValue(() => 1, { into: 2 })
// @ts-expect-error -- not a block
expect(1).toChangeValue(() => 1)

atOnce(expect(run).toOutput(/a/, { to: 'stderr' }))
atOnce(expect(run).not.toOutput(undefined, { to: 'stdout' }))
// @ts-expect-error -- no stream
expect(run).toOutput('a')
// @ts-expect-error -- no such stream
expect(run).toOutput('a', { to: 'console' })
