import { markFactory } from '../../patterns/recognise.js'
import type { Inferring } from '../../typing/hints.js'
import type { SubjectType } from '../../typing/matcher.js'
import type { MethodName } from '../../typing/mock-checks.js'
import type { ReceiveMatcher } from '../../typing/mocks.js'
import { callSite } from '../../usage/call-site.js'
import { messageNamed } from '../calls/wanted.js'
import { chainedStub } from './stubbing.js'

/**
 * Stubs a method until the test ends. Under `expect` it must then have been called: exactly once, or as the count says.
 *
 * @example
 * const mailer = { send: (to: string) => to.length > 0 }
 * expect(mailer).to(receive('send').with(/@/).andReturn(true))
 * mailer.send('ann@example.com')
 */
export function receive<const Name extends PropertyKey, Subject = unknown, Never extends never = never>(
  name: Name | NoInfer<MethodName<Subject>>,
): Inferring<ReceiveMatcher<Name, unknown, unknown, Subject>, SubjectType<Subject>, Never>
export function receive(...args: unknown[]): unknown {
  return chainedStub('receive', { ...messageNamed('receive', args), answers: [], yields: [] }, callSite())
}

markFactory(receive, 'receive')
