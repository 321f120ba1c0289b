// Types that suites derive from Jest's `expect` are what they were.
import { expect } from '#runner'
import { some, typeOf } from '../shared/support.js'

const assertDefined = (expectation: ReturnType<typeof expect>) => expectation.not.toBeUndefined()
assertDefined(expect(1))
some<ReturnType<typeof expect>>().toMatchSnapshot()
typeOf(some<Parameters<typeof expect>['length']>()).is<1>()
// @ts-expect-error -- Jest takes no message
expect(1, 'the count')
