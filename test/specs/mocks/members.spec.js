import { describe, expect, it } from '#runner'
import { allow, beCalled, double, haveReceived, instanceDouble, receive, spy } from 'expect-rspec/mocks'
import { fails, refuses } from '../support/checks.js'
import { failuresOf, messagesOf } from '../support/inner-test.js'
import { failureOf } from '../support/outcomes.js'

describe.each([
  ['Double', double],
  ['Spy', spy],
])('a member of a %s', (sort, create) => {
  it('takes stubs at any depth, and is the same each time', () => {
    const prisma = create('Prisma')
    allow(prisma.user).to(receive('findMany').andReturn(['ann']))
    expect(prisma.audit.log).to(receive('create').with(1).andReturn(2))
    expect([prisma.user.findMany(), prisma.audit.log.create(1)]).toEqual([['ann'], 2])
    expect(prisma.user).to(haveReceived('findMany'))
    expect(prisma.user).toBe(prisma.user)
    expect(prisma.user).not.toEqual(prisma.post)
  })

  it('is named by its path', () => {
    const prisma = create('Prisma')
    expect(messagesOf(() => expect(prisma.audit.log).to(receive('create')))).toEqual([
      expect.stringContaining(`expected ${sort} "Prisma.audit.log" to receive "create" exactly once, but`),
    ])
    const { user } = create()
    allow(user).to(receive('count'))
    fails(user, haveReceived('count'), `expected ${sort} "user" to have received "count", but it was never called`)
  })

  it('keeps its own members while it is stubbed as a method', () => {
    const api = create()
    const { get } = api
    allow(api.get).to(receive('cached').andReturn('before'))
    allow(api.get).to(beCalled().andReturn('called'))
    allow(api.get).to(receive('fresh').andReturn('after'))
    expect([api.get(), api.get.cached(), api.get.fresh(), get.fresh()]).toEqual(['called', 'before', 'after', 'after'])
    expect(api.get).to(haveReceived('fresh').twice())
  })

  it('can be awaited, bound and printed', async () => {
    const { user } = create('Prisma')
    expect(await user).toBe(user)
    expect(user.bind(null).name).toBe('bound user')
    expect(failureOf(() => expect({ user }).toEqual({}))).toContain('user')
  })

  it('has no members past a depth of 16, so that a walk up its parents ends', () => {
    let depth = 0
    for (let node = create(); node.parent; node = node.parent) depth++
    expect(depth).toBe(16)
  })

  it('is only what it was given, if it was given', () => {
    const user = { id: 1 }
    expect(create({ user }).user).toBe(user)
  })
})

describe("a double's member", () => {
  it('throws for a method with no stub, and loses its stubs with the test', () => {
    const prisma = double('Prisma')
    expect(failureOf(() => prisma.user.count(1))).toBe(
      'Double "Prisma.user" received count(1), which it does not expect. Write allow(…).to(receive("count")).',
    )
    failuresOf(() => allow(prisma.user).to(receive('count')))
    expect(failureOf(() => prisma.user.count())).toContain('Its stub was set in an earlier test')
  })
})

describe("a spy's member", () => {
  it('records any call, and returns itself', () => {
    const prisma = spy()
    expect(prisma.user.where(1).take(2)).toBe(prisma.user)
    expect(prisma.user).to(haveReceived('where').with(1).and(haveReceived('take')))
    expect(prisma.post).not.to(haveReceived('where'))
    expect(prisma).not.to(haveReceived('user'))
  })
})

describe.each([
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
  'ngOnDestroy',
])('the lifecycle hook %s', (hook) => {
  class Service {
    [hook]() {}
  }

  it('is not on a double until it is given or stubbed', () => {
    for (const service of [double(), instanceDouble(Service)]) {
      expect(service[hook]).toBeUndefined()
      allow(service).to(receive(hook).andReturn(1))
      expect(service[hook]()).toBe(1)
    }
    expect(double({ [hook]: () => 2 })[hook]()).toBe(2)
  })

  it('is accepted by a spy', () => expect(spy()[hook]()).to(haveReceived(hook)))
})

it("refuses a stub of an instanceDouble's getter, which would be a truthy function", () => {
  class Mailer {
    get connected() {
      return true
    }
  }
  refuses(
    () => allow(instanceDouble(Mailer)).to(receive('connected').andReturn(false)),
    '"connected" is a getter or a setter of Mailer, and not a method. ' +
      'Write stubProperty(…, "connected", value). If it gives a function, give the double one first.',
  )
  const mailer = instanceDouble(Mailer, { connected: () => 1 })
  allow(mailer).to(receive('connected').andReturn(2))
  expect(mailer.connected()).toBe(2)
})
