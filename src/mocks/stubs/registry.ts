// Which methods are stubbed now, and by which test.
import { refuse } from '../../usage/errors.js'
import { print } from '../../report/print.js'
import { shared } from '../../runtime/shared.js'
import { keyOf } from '../calls/wanted.js'
import { methodOf } from './method-of.js'
import { StubbedMethod, sharedWithAnotherTest } from './method.js'
import { sessionIfAny, sessionNow, type Session } from './session.js'
import { Stub, type Use } from './stub.js'

const registry = shared('stubs', () => new WeakMap<object, Map<PropertyKey, StubbedMethod>>())

/** The method, if the current test has stubbed it. */
export function stubbedMethod(object: object, name: PropertyKey): StubbedMethod | undefined {
  const method = registry().get(object)?.get(keyOf(name))
  if (method && method.session !== (sessionIfAny() ?? method.session)) throw sharedWithAnotherTest(object, name)
  return method
}

function stubMethod(session: Session, object: object, name: PropertyKey): StubbedMethod {
  const method = new StubbedMethod(session, object, name, methodOf(object, name))
  const methods = registry().get(object) ?? new Map<PropertyKey, StubbedMethod>()
  registry().set(object, methods.set(keyOf(name), method))
  session.undoAtEnd(() => {
    methods.delete(keyOf(name))
    method.end()
  })
  return method
}

/** Puts a stub on its object until the current test ends, and verifies it then. */
export function install(use: Use): void {
  const session = sessionNow('receive()')
  const { object, message } = use
  const known = stubbedMethod(object, message.name)
  const method = known?.isInPlace ? known : stubMethod(session, object, message.name)
  if (message.answers.some((answer) => answer.usesOriginal) && !method.original) {
    refuse(
      `${print(object)} has no original ${print(message.name)} to call. Write .andReturn(value) or .andInvoke(fn).`,
    )
  }
  method.add(new Stub(use))
}
