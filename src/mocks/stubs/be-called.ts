import { markFactory } from '../../patterns/recognise.js'
import type { BeCalledMatcher } from '../../typing/mocks.js'
import { checkArity } from '../../usage/arguments.js'
import { callSite } from '../../usage/call-site.js'
import { chainedStub } from './stubbing.js'

/**
 * `receive` for one of the runner's spies, such as the export of a mocked module. It stubs the spy until the test ends.
 * Under `expect` the spy must then have been called: exactly once, or as the count says.
 *
 * @example
 * const priceOf = vi.fn((sku: string) => sku.length)
 * expect(priceOf).to(beCalled().with('pen').andReturn(5))
 * expect(priceOf('pen')).toBe(5)
 */
export function beCalled(): BeCalledMatcher {
  checkArity('beCalled().with(…)', arguments, 0)
  return chainedStub('beCalled', { count: {}, answers: [], yields: [] }, callSite()) as BeCalledMatcher
}

markFactory(beCalled, 'beCalled')
