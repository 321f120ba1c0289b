import { expect } from '#runner'
import { aHashIncluding, aStringStartingWith, all, beOdd, beWithin, configure, not, type Matcher } from 'expect-rspec'
import {
  allow,
  anyArgs,
  beCalled,
  double,
  haveBeenCalled,
  haveReceived,
  instanceDouble,
  receive,
  receiveMessages,
  spy,
  stubProperty,
  type BeCalledMatcher,
  type HaveReceivedMatcher,
  type ReceiveMatcher,
} from 'expect-rspec/mocks'
import { typeOf } from './support.js'

interface Letter {
  to: string
  subject: string
  priority?: 'high' | 'low'
  tags?: string[]
}

declare class Receipt {
  private id: number
}

interface Mailer {
  from: string
  send(letter: Letter): boolean
  queue(letter: Letter, delay?: number): Promise<{ status: 'queued' | 'full'; ids: number[] }>
  find(id: number): Letter | undefined
  state(): 'open' | 'closed'
  receipts(): Receipt[]
  close(): void
  log(...words: string[]): void
  each(visit: (letter: Letter) => void): void
  read(id: number): Letter
  read(ids: number[]): Letter[]
  wrap<Value>(value: Value): Value
  onError?(error: Error): void
  Client: new (host: string) => Receipt
}

declare const mailer: Mailer
declare const letter: Letter
declare const receipt: Receipt
declare const text: string

// Names
expect(mailer).to(receive('send'))
expect(mailer).not.to(receive('onError'))
expect(mailer).should(haveReceived('send').twice())
expect(mailer as Mailer | undefined).to(receive('send'))
expect(mailer as unknown).to(receive('anything'))
expect(JSON.parse('')).to(receive('anything').with(1).andReturn(2))
expect(mailer).to(receive(text))
expect([mailer]).to(all(receive('send')))
expect(mailer).to(receive('send').and(not(receive('close'))))
expect(mailer).to(haveReceived('send').or(haveReceived('close')))
void expect(Promise.resolve(mailer)).resolves.to(receive('send'))
allow(mailer).to(receive('send').and(receive('close')))
allow(console).to(receive('log').with('a', 1))
allow(Date).to(receive('now').andReturn(0))
allow(double('Anything')).to(receive('anything').andReturn(1))
// @ts-expect-error no such method
expect(mailer).to(receive('sned'))
// @ts-expect-error no such method, at the start of a chain
expect(mailer).not.to(receive('sned').with(1))
// @ts-expect-error no such method
expect(mailer).to(haveReceived('sned').once())
// @ts-expect-error no such method
allow(mailer).to(receive('sned').andReturn(true))
// @ts-expect-error no such method, after .and
allow(mailer).to(receive('send').and(receive('sned')))
// @ts-expect-error no such method, after .and
expect(mailer).to(receive('send').and(receive('sned')))
// @ts-expect-error not a method
allow(mailer).to(receive('from'))
// @ts-expect-error not a stub
allow(mailer).to(beOdd())
// @ts-expect-error not a stub
allow(mailer).to(haveReceived('send'))
// @ts-expect-error not an object
allow(1)

// Arguments
expect(mailer).to(receive('send').with(letter))
expect(mailer).to(receive('send').with({ to: /@/, subject: aStringStartingWith('Re'), tags: ['a', String] }))
expect(mailer).to(
  receive('send')
    .with(aHashIncluding({ subject: /Confirmed/ }))
    .once(),
)
expect(mailer).to(receive('send').with(expect.anything()))
expect(mailer).to(receive('queue').with(letter))
expect(mailer).to(receive('queue').with(Object, beWithin(1).of(5)))
expect(mailer).to(receive('log').with())
expect(mailer).to(receive('log').with('a', /b/, expect.any(String)))
expect(mailer).to(receive('log').with(...text.split(' ')))
expect(mailer).to(receive('each').with(Function))
expect(mailer).to(receive('read').with(1).andReturn(letter))
expect(mailer).to(receive('read').with([1, 2]).andReturn([letter]))
expect(mailer).to(receive('wrap').with(1).andReturn(1))
expect(mailer).to(receive('Client').with('host').andReturn(receipt))
// @ts-expect-error a number is wanted
expect(mailer).to(receive('find').with('1'))
// @ts-expect-error a number is wanted
expect(mailer).to(haveReceived('find').with(/1/))
// @ts-expect-error a number is wanted
allow(mailer).to(receive('find').with(aStringStartingWith('1')))
// @ts-expect-error too many
allow(mailer).to(receive('find').with(1, 2))
// @ts-expect-error too few
allow(mailer).to(receive('find').with())
// @ts-expect-error a field of the wrong type
allow(mailer).to(receive('send').with({ to: 1, subject: 'a' }))
// @ts-expect-error not one of the priorities
allow(mailer).to(receive('send').with({ to: 'a', subject: 'a', priority: 'top' }))
// @ts-expect-error a rest argument of the wrong type
allow(mailer).to(receive('log').with('a', 1))

// Results
allow(mailer).to(receive('send').andReturn(true, false))
allow(mailer).to(receive('state').andReturn('open'))
allow(mailer).to(receive('find').andReturn(undefined, { to: 'a', subject: 'b', priority: 'low', tags: [] }))
allow(mailer).to(receive('receipts').andReturn([receipt]))
allow(mailer).to(receive('close').andReturn())
allow(mailer).to(receive('queue').andResolve({ status: 'queued', ids: [1] }))
allow(mailer).to(receive('queue').andReturn(Promise.resolve({ status: 'queued', ids: [1] })))
allow(mailer).to(receive('queue').andReject(new Error('full')))
allow(mailer).to(receive('send').andRaise(RangeError, 'too long'))
allow(mailer).to(receive('each').andYield(letter).andYield(letter))
allow(mailer).to(receive('send').andCallOriginal().twice())
allow(mailer).to(receive('send').andInvoke((given) => given.to === 'a'))
allow(mailer).to(receive('send').andInvoke((given: Letter) => given.to === 'a'))
allow(mailer).to(receive('state').andInvoke(() => 'open'))
allow(mailer).to(receive('close').andInvoke(() => [].push()))
allow(mailer).to(receive('queue').andInvoke(async () => ({ status: 'full', ids: [] })))
allow(mailer).to(receive('wrap').andInvoke((value: number) => value))
// @ts-expect-error a boolean is wanted
allow(mailer).to(receive('send').andReturn('yes'))
// @ts-expect-error a boolean is wanted, each time
expect(mailer).to(receive('send').andReturn(true, 0).once())
// @ts-expect-error a boolean is wanted
expect(mailer).to(receive('send').andReturn())
// @ts-expect-error not one of the states
allow(mailer).to(receive('state').andReturn('ajar'))
// @ts-expect-error a field is missing
allow(mailer).to(receive('find').andReturn({ to: 'a' }))
// @ts-expect-error a promise is wanted
allow(mailer).to(receive('queue').andReturn({ status: 'queued', ids: [] }))
// @ts-expect-error a field is missing
allow(mailer).to(receive('queue').andResolve({ ids: [] as number[] }))
// @ts-expect-error it gives no promise
allow(mailer).to(receive('send').andResolve(true))
// @ts-expect-error it gives no promise
allow(mailer).to(receive('send').andReject('down'))
// @ts-expect-error the result of the other overload
allow(mailer).to(receive('read').with(1).andReturn([letter]))
// @ts-expect-error a boolean is wanted
allow(mailer).to(receive('send').andInvoke(() => 1))
// @ts-expect-error it is given a letter
allow(mailer).to(receive('send').andInvoke((id: number) => id > 0))

// Doubles
export const fake: Mailer = double<Mailer>('Mailer', { from: 'shop' })
export const inferred: Mailer = double('Mailer')
// @ts-expect-error a string is wanted
double<Mailer>('Mailer', { from: 1 })
// @ts-expect-error no such property
double<Mailer>('Mailer', { form: 'shop' })

// A helper that is generic in its subject
export function expectClosing<Resource extends { close(): void }>(resource: Resource): void {
  expect(resource).to(receive('close'))
  allow(resource).to(receive('close'))
}

// Answers in a row, and the rest of the chain
allow(mailer).to(receive('queue').andReject('busy').andResolve({ status: 'full', ids: [] }))
allow(mailer).to(receive('send').andRaise().andReturn(true).andCallOriginal())
allow(mailer).to(
  receive('send').andInvoke(
    (given) => given.to === 'a',
    (given) => given.to === 'b',
  ),
)
allow(mailer).to(receive('send').andWrapOriginal((original, given) => original(given)))
allow(mailer).to(receive('send').andWrapOriginal((original, given: Letter) => !original(given)))
expect(mailer).to(receive('send').ordered().with(letter).andReturn(true))
expect(mailer).to(receive('send').never())
expect(mailer).to(haveReceived('send').ordered().and(haveReceived('close').never()))
// @ts-expect-error the first answer is no boolean
allow(mailer).to(receive('send').andReturn(1).andReturn(true))
// @ts-expect-error the last answer is no boolean
allow(mailer).to(receive('send').andReturn(true).andRaise().andResolve(true))
// @ts-expect-error the second function gives no boolean
allow(mailer).to(receive('send').andInvoke(Boolean, String))
// @ts-expect-error a boolean is wanted
allow(mailer).to(receive('send').andWrapOriginal(() => 1))
// @ts-expect-error it is given a letter
allow(mailer).to(receive('send').andWrapOriginal((_, id: number) => id > 0))
// @ts-expect-error no such method
expect(mailer).to(receive('sned').ordered())

// A matcher that is kept, under the type that it had before it was told more
export const kept: ReceiveMatcher<'send'>[] = [receive('send').with(letter).andReturn(true), receive<'send'>('send')]
export const loose: ReceiveMatcher<string> = receive('send').andReturn(true)
export const asked: HaveReceivedMatcher<'send'> = haveReceived('send').with(letter)
export const general: Matcher<Mailer>[] = [receive('send'), haveReceived('send')]

// anyArgs
expect(mailer).to(receive('queue').with(letter, anyArgs()))
expect(mailer).to(receive('queue').with(anyArgs()))
expect(mailer).to(receive('close').with(anyArgs()))
expect(mailer).to(haveReceived('log').with('a', 'b', anyArgs()))
// @ts-expect-error a letter is wanted
expect(mailer).to(receive('queue').with(1, anyArgs()))
// @ts-expect-error too many
expect(mailer).to(receive('find').with(1, 2, anyArgs()))

// haveBeenCalled
declare const onSave: (id: number, draft?: boolean) => void
declare const spied: { mock: { calls: [id: number][] } }
expect(onSave).to(haveBeenCalled())
expect(onSave).not.to(haveBeenCalled().with(beOdd(), anyArgs()))
expect(spied).to(haveBeenCalled().with(1).once())
expect(mailer.onError).to(haveBeenCalled().never())
expect([onSave]).to(all(haveBeenCalled()))
expect(JSON.parse('')).to(haveBeenCalled().with(1))
expect(onSave as unknown).to(haveBeenCalled().with('a'))
// @ts-expect-error a number is wanted
expect(onSave).to(haveBeenCalled().with('1').once())
// @ts-expect-error a number is wanted
expect(spied).to(haveBeenCalled().with('1'))
// @ts-expect-error not a function
expect(mailer).to(haveBeenCalled())

// Other doubles
declare class Queue<Item> {
  constructor(name: string)
  private items: Item[]
  size: number
  add(item: Item): boolean
}
declare abstract class Store {
  abstract load(): string
}
declare class Pool {
  private constructor()
  size: number
}
export const unnamed: Mailer = double<Mailer>({ from: 'shop', send: (given) => given.to === 'a' })
double({ anything: 1 }).other()
export const watched: Mailer[] = [spy(), spy<Mailer>('Mailer', { from: 'shop' }), spy<Mailer>({ from: 'shop' })]
typeOf(instanceDouble(Queue<string>, { size: 1 })).is<Queue<string>>()
typeOf(instanceDouble(Store)).is<Store>()
typeOf(instanceDouble(Pool, { size: 1 })).is<Pool>()
// @ts-expect-error a string is wanted
double<Mailer>({ from: 1 })
// @ts-expect-error no such property
spy<Mailer>({ form: 'shop' })
// @ts-expect-error a number is wanted
instanceDouble(Queue, { size: '1' })
// @ts-expect-error no such method
allow(instanceDouble(Queue)).to(receive('push'))
// @ts-expect-error not a class
instanceDouble('Queue')

// stubProperty
declare const environment: Record<string, string | undefined>
stubProperty(mailer, 'from', 'desk')
stubProperty(letter, 'priority', 'low')
stubProperty(environment, 'TZ', undefined)
stubProperty(new Map(), 'size', 3)
// @ts-expect-error no such property
stubProperty(mailer, 'form', 'desk')
// @ts-expect-error not one of the priorities
stubProperty(letter, 'priority', 'top')

configure({ strictStubs: true })
// @ts-expect-error true or false
configure({ strictStubs: 'yes' })

// Each of several functions keeps its literals, and is checked
const full = receive('queue').andInvoke(
  async () => ({ status: 'full', ids: [] }),
  async (given) => ({ status: 'queued', ids: [given.id] }),
)
allow(mailer).to(full)
allow(mailer).to(
  receive('state').andInvoke(
    () => 'open',
    () => 'closed',
    () => 'open',
    () => 'closed',
  ),
)
allow(mailer).to(
  receive('find').andInvoke(
    () => letter,
    () => undefined,
    (id) => ({ to: id, subject: '' }),
    () => undefined,
  ),
)
const counting = receive('state').andInvoke(
  () => 'open',
  () => 'closed',
  () => 1,
)
// @ts-expect-error the third function gives no state
allow(mailer).to(counting)

// beCalled
declare function fetchLetter(id: number): Promise<Letter>
allow(fetchLetter).to(beCalled().with(7).andResolve(letter))
allow(fetchLetter).to(beCalled().andReject('busy').andCallOriginal().and(beCalled().with(beOdd()).once()))
allow(mailer.read).to(beCalled().with([1]).andReturn([letter]))
allow(mailer.Client).to(beCalled().with('host').andReturn(receipt))
allow(spied).to(beCalled().with(1).andReturn('anything'))
allow(double().anything).to(beCalled().with(1).andReturn(2))
expect(onSave).to(beCalled().with(1, anyArgs()).twice().ordered())
expect(mailer.onError).not.to(beCalled())
expect([onSave]).to(all(beCalled()))
expect(onSave).to(haveBeenCalled().with(1).ordered())
export const called: BeCalledMatcher = beCalled().with(1).andReturn(2)
// @ts-expect-error a number is wanted
allow(fetchLetter).to(beCalled().with('7'))
// @ts-expect-error a promise is wanted
allow(fetchLetter).to(beCalled().andReturn(letter))
// @ts-expect-error a field is missing
expect(fetchLetter).to(beCalled().andResolve({ to: 'ann' }).once())
// @ts-expect-error it is given a number
allow(fetchLetter).to(beCalled().andInvoke(async (id: string) => ({ to: id, subject: '' })))
// @ts-expect-error not a function
expect(mailer).to(beCalled())
// @ts-expect-error a number is wanted, after .ordered()
expect(onSave).to(haveBeenCalled().with('1').ordered())

// receiveMessages
allow(mailer).to(receiveMessages({ send: true, state: 'open', find: { to: 'a', subject: 'b', tags: [] } }))
expect(mailer).to(receiveMessages({ close: undefined }).and(receive('send')))
allow(double()).to(receiveMessages({ anything: 1 }))
// @ts-expect-error no such method
allow(mailer).to(receiveMessages({ send: true, sned: true }))
// @ts-expect-error not one of the states
expect(mailer).to(receiveMessages({ send: true, state: 'ajar' }))
// @ts-expect-error it has no chain
receiveMessages({ send: true }).once()

// The properties of a double are partial at any depth
interface Session {
  user: { id: number; email: string; roles: { name: string; since: Date }[]; greet(name: string): string }
  seen?: Map<string, number>
  pair: [number, string]
}
double<Session>({ user: { id: 1 } })
double<Session>('Session', { user: { roles: [{ name: 'admin' }], greet: (name) => name.trim() }, seen: new Map() })
spy<Session>({ user: { roles: [{ since: new Date() }] }, pair: [1, 'a'] })
export const doubleOf = <Subject extends object>(given: Partial<Subject>): Subject => double<Subject>('Any', given)
// @ts-expect-error a number is wanted
double<Session>({ user: { id: '1' } })
// @ts-expect-error no such property
double<Session>({ user: { emial: 'a' } })
// @ts-expect-error a date is wanted
double<Session>({ user: { roles: [{ since: 'today' }] } })
// @ts-expect-error a string is wanted
double<Session>({ user: { greet: () => 1 } })

// A method whose arguments depend on a type parameter, as those of Node's EventEmitter do
interface Emitter<Events extends Record<string, unknown[]>> {
  emit<Name>(name: Name | keyof Events, ...args: Name extends keyof Events ? Events[Name] : never): boolean
  on<Name>(
    name: Name | keyof Events,
    listener: Name extends keyof Events ? (...args: Events[Name]) => void : never,
  ): void
}
declare const stock: Emitter<{ low: [sku: string, left: number] }>
expect(stock).to(haveReceived('emit').with('low', 'pen', 1))
expect(stock).to(receive('on').with('low', expect.any(Function)))
expect(stock).to(receive('on').with('low', () => {}))
allow(stock).to(
  receive('emit')
    .with('low', anyArgs())
    .andInvoke((name: string, sku: string) => name === sku),
)
// @ts-expect-error a boolean is wanted
allow(stock).to(receive('emit').with('low', 'pen', 1).andReturn(1))
