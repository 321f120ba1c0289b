// Which methods are stubbed now, and by which test.
import { refuse } from '../core/errors.js'
import { host, type RunningTest } from '../core/host.js'
import { print } from '../report/print.js'
import { shared } from '../runtime/shared.js'
import { StubbedMethod, sharedWithAnotherTest } from './method.js'
import { methodOf } from './replace.js'
import type { Stub } from './stub.js'

const registry = shared('stubs', () => ({
  byObject: new WeakMap<object, Map<PropertyKey, StubbedMethod>>(),
  undoByTest: new WeakMap<RunningTest, (() => void)[]>(),
}))

const testNow = (): RunningTest =>
  host().currentTest() ??
  refuse(
    'A stub lasts for one test, but receive() was used outside a test, or in a concurrent test that this runner cannot tell from the others. ' +
      'Use it in a test or in beforeEach. Concurrent tests can stub from Jest 30.5 and Vitest 4.1, in Node; elsewhere, remove .concurrent.',
  )

/** Everything is restored before anything is verified, so that no stub is in the way of a message. */
function undoListOf(test: RunningTest): (() => void)[] {
  const { undoByTest } = registry()
  const known = undoByTest.get(test)
  if (known) return known
  const list: (() => void)[] = []
  undoByTest.set(test, list)
  test.onEnd(() => list.reverse().forEach((undo) => undo()))
  return list
}

/** The method, if the current test has stubbed it. */
export function stubbedMethod(object: object, name: PropertyKey): StubbedMethod | undefined {
  const method = registry().byObject.get(object)?.get(name)
  if (method && method.test !== (host().currentTest() ?? method.test)) throw sharedWithAnotherTest(object, name)
  return method
}

function stubMethod(test: RunningTest, object: object, name: PropertyKey): StubbedMethod {
  const method = new StubbedMethod(test, object, name, methodOf(object, name))
  const { byObject } = registry()
  const methods = byObject.get(object) ?? new Map<PropertyKey, StubbedMethod>()
  byObject.set(object, methods.set(name, method))
  undoListOf(test).push(() => {
    methods.delete(name)
    method.end()
  })
  return method
}

/** Puts a stub on its object until the current test ends, and verifies it then. */
export function install(stub: Stub): void {
  const test = testNow()
  const { object, message } = stub
  const known = stubbedMethod(object, message.name)
  const method = known?.isInPlace ? known : stubMethod(test, object, message.name)
  if (message.answer && !message.answer.give && !method.original) {
    refuse(
      `${print(object)} has no original ${print(message.name)} to call. Write .andReturn(value) or .andInvoke(fn).`,
    )
  }
  method.add(stub)
  test.onEnd(() => stub.verify())
}
