// Which methods and spies are stubbed now, and by which test.
import { print } from '../../report/print.js'
import { shared } from '../../runtime/shared.js'
import { refuse } from '../../usage/errors.js'
import { isFunction } from '../../values/basics.js'
import { bareCallee, type Callee } from '../calls/callee.js'
import type { Call } from '../calls/calls.js'
import { isSpy, type Spy } from '../calls/spies.js'
import { keyOf } from '../calls/wanted.js'
import { printCallee, shownFor } from '../messages/naming.js'
import { StubbedMethod } from './method.js'
import { doubleBehind, places } from './places.js'
import { sessionIfAny, sessionNow, type Session } from './session.js'
import { StubList, sharedWithAnotherTest } from './stub-list.js'
import type { Use } from './stub.js'
import { StubbedSpy } from './stubbed-spy.js'

interface Entry {
  readonly stubs: StubList
  readonly stubbed: StubbedMethod | StubbedSpy
}

/** By object, and then by the method's name. A spy on its own is under `undefined`. */
const registry = shared('stubs', () => new WeakMap<object, Map<PropertyKey | undefined, Entry>>())

const keyFor = ({ name, isBare }: Callee) => (isBare ? undefined : keyOf(name))

/** Undefined unless the current test has stubbed the callee, and that stub is still in place. */
function entryFor(callee: Callee): Entry | undefined {
  const entry = registry().get(callee.object)?.get(keyFor(callee))
  const session = entry && sessionIfAny()
  if (session && entry.stubs.session !== session) throw sharedWithAnotherTest(callee)
  return entry?.stubbed.isInPlace ? entry : undefined
}

/** The calls of a method, if the current test has stubbed it. */
export function callsOfStub(callee: Callee): readonly Call[] | undefined {
  const stubbed = entryFor(callee)?.stubbed
  return stubbed && 'calls' in stubbed ? stubbed.calls() : undefined
}

/** Refuses to put another function in the place of a method that has a ban or a limit on its calls. */
export function checkReplaceable(object: object, name: PropertyKey): void {
  const callee = { object: doubleBehind(object), name }
  const stubs = registry().get(callee.object)?.get(keyFor(callee))?.stubs
  if (!stubs?.hasLimits) return
  if (stubs.session !== sessionIfAny()) throw sharedWithAnotherTest(callee)
  refuse(
    `The calls of ${printCallee(callee)} are being counted, and stubProperty() would hide them. ` +
      `Call stubProperty() first, or write allow(…).to(receive(${print(name)}).andInvoke(fn)).`,
  )
}

function register(session: Session, callee: Callee): Entry {
  const { object } = callee
  const stubs = new StubList(session, callee)
  const stubbed = callee.isBare ? new StubbedSpy(object as Spy, stubs) : new StubbedMethod(callee, stubs)
  const entry = { stubs, stubbed }
  const entries = registry().get(object) ?? new Map<PropertyKey | undefined, Entry>()
  registry().set(object, entries.set(keyFor(callee), entry))
  session.undoAtEnd(() => {
    entries.delete(keyFor(callee))
    stubbed.end()
  })
  return entry
}

/** What `beCalled` stubs: the method that one of our own functions stands for, or else one of the user's spies. */
function calleeOf(subject: object): Callee {
  const place = places().get(subject)
  if (place?.isCurrent()) return { object: place.object, name: place.name }
  if (place)
    refuse(`This stub of ${printCallee(place)} has ended or been replaced. Write receive(${print(place.name)}).`)
  if (isSpy(subject)) return bareCallee(subject)
  const advice = isFunction(subject)
    ? "Its calls cannot be seen. Mock its module, or make it with the runner's fn(). For a method, write receive(name) on its object."
    : 'For a method, write receive(name).'
  return refuse(`beCalled() needs one of the runner's spies, but got ${print(subject)}. ${advice}`)
}

/** Puts a stub on its subject until the current test ends, and verifies it then. */
export function install(subject: object, use: Use): void {
  const session = sessionNow(`${use.factory}()`)
  const { name, answers } = use.message
  const callee = name === undefined ? calleeOf(subject) : { object: doubleBehind(subject), name }
  const { stubs, stubbed } = entryFor(callee) ?? register(session, callee)
  if (answers.some((answer) => answer.usesOriginal) && !stubbed.hasOriginal) {
    refuse(
      `${print(shownFor(callee))} has no original ${print(callee.name)} to call. Write .andReturn(value) or .andInvoke(fn).`,
    )
  }
  // Calls from before this stub must not count for it.
  session.catchUp()
  stubs.add(callee.isBare ? use : { ...use, message: { ...use.message, name: callee.name } })
  stubbed.reclaim()
}
