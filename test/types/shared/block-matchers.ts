// Every block matcher: a use that compiles, and one that does not.
import { expect } from '#runner'
import * as is from 'expect-rspec'
import { order } from './support.js'

const run = () => {}
const count = () => 1

expect(run).to(is.change(count))
expect(run).to(is.change(count).by(1n))
expect(run).to(is.change(count).by(is.aValueWithin(1).of(2)))
expect(run).to(is.change(count).byAtLeast(1).byAtMost(2))
expect(run).to(is.change(count).to(2).from(Number))
expect(run).to(is.change(order, 'total').from(1).to(is.beOdd()))
expect(run).to(is.change(order.lines, 'length'))
// @ts-expect-error -- not a block
expect(1).to(is.change(count))
// @ts-expect-error -- a value cannot be read again
is.change(order.total)
// @ts-expect-error -- no such property
is.change(order, 'price')
// @ts-expect-error -- not an amount
is.change(count).by('1')
// @ts-expect-error -- two ways of saying how
is.change(count).by(1).to(2)

const block = (probe: is.Probe) => [1, 2].map(probe).filter(probe).sort(probe)
expect(block).to(is.yieldControl())
expect(block).to(is.yieldControl().atLeast(2).times())
expect(block).to(is.yieldWithArgs(1, Number))
expect(block).to(is.yieldWithNoArgs())
expect(block).to(is.yieldSuccessiveArgs(1, [2, 3]))
expect((probe: (n: number) => void) => probe(1)).to(is.yieldWithArgs(1))
// @ts-expect-error -- not a block
expect([1]).to(is.yieldControl())
// @ts-expect-error -- not a block
expect(1).to(is.yieldWithArgs(1))
// @ts-expect-error -- not a block
expect(order).to(is.yieldSuccessiveArgs(1))
// @ts-expect-error -- it takes nothing
is.yieldWithNoArgs(1)

// The probe needs no annotation.
expect((probe) => [1, 2, 3].forEach(probe)).to(is.yieldSuccessiveArgs(1, 2, 3))
expect((probe) => probe(1)).toYieldWithArgs(1)
export const waited: Promise<void> = expect(async (probe) => probe()).to(is.yieldWithNoArgs())

expect(run).to(is.raiseError())
expect(run).to(is.raiseError(TypeError, /bad/))
expect(run).to(is.raiseError('bad'))
expect(run).to(is.raiseError(new Error('bad')))
expect(run).to(is.raiseError(is.haveAttributes({ code: 1 })))
expect(run).to(is.raiseException(Error).withMessage(is.startWith('bad')))
// @ts-expect-error -- not a block
expect(new Error()).to(is.raiseError())
// @ts-expect-error -- not a message
is.raiseException(Error, 404)

expect(run).to(is.throwSymbol())
expect(run).to(is.throwSymbol(Symbol('done'), is.beOdd()))
// @ts-expect-error -- not a symbol
is.throwSymbol('done')

expect(run).to(is.output().toStdout())
expect(run).to(is.output(/a/).toStderr())
expect(run).to(is.output(is.include('a')).toStdout().and(is.raiseError()))
// @ts-expect-error -- unfinished
expect(run).to(is.output('a'))
// @ts-expect-error -- not a block
expect('a').to(is.output('a').toStdout())

void expect(count).to(is.eventually(is.beOdd(), { timeout: 10, interval: 1 }))
void expect(count).to(is.consistently(is.eq(1)))
// @ts-expect-error -- not a function
void expect(1).to(is.eventually(is.beOdd()))
// @ts-expect-error -- an unknown option
is.consistently(is.beOdd(), { duration: 10 })
