import { beforeAll, describe, expect, it, mock } from '#runner'
import { change, containExactly, eq, haveAttributes, respondTo } from 'expect-rspec'
import { allow, double, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { failuresOf } from '../support/inner-test.js'
import { has, needing } from '../support/needing.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

describe('a double', () => {
  it('has the properties that it is given, getters and methods too', () => {
    const mailer = double('Mailer', {
      from: 'shop',
      get sender() {
        return `<${this.from}>`
      },
      ping: () => 'pong',
    })
    mailer.from = 'desk'
    expect([mailer.sender, mailer.ping(), Object.keys(mailer)]).toEqual(['<desk>', 'pong', ['from', 'sender', 'ping']])
    expect(mailer).to(haveAttributes({ from: 'desk' }))
  })

  it('throws when a method that is not stubbed is called', () => {
    expect(failureOf(() => double('Mailer').send('a', 1))).toBe(
      'Double "Mailer" received send("a", 1), which it does not expect. Write allow(…).to(receive("send")).',
    )
  })

  it('takes a stub of any name', () => {
    const list = double()
    allow(list).to(receive('size').andReturn(2))
    allow(list).to(receive(Symbol.iterator).andInvoke(() => [1, 2].values()))
    expect([list.size(), ...list]).toEqual([2, 1, 2])
  })

  it('responds only to what is stubbed', () => {
    const mailer = double('Mailer')
    allow(mailer).to(receive('send'))
    expect(['send' in mailer, 'close' in mailer]).toEqual([true, false])
    expect(mailer).to(respondTo('send'))
    expect(mailer).not.to(respondTo('close'))
  })

  it('passes on the calls of a method that was taken from it before the stub', () => {
    const mailer = double('Mailer')
    const { send } = mailer
    allow(mailer).to(receive('send').andReturn(1))
    expect(send('a')).toBe(1)
    expect(mailer).to(haveReceived('send').with('a'))
  })

  it('can be awaited', async () => {
    const mailer = double('Mailer')
    expect(await mailer).toBe(mailer)
    await expect(Promise.resolve(mailer)).resolves.toBe(mailer)
  })

  it('can be printed', () => {
    const mailer = double('Mailer', { from: 'shop' })
    expect(failureOf(() => expect([mailer]).to(eq([1])))).toContain('Double "Mailer"')
    expect(failureOf(() => expect(mailer).toBeNull())).toMatch(/shop/)
    expect(failureOf(() => expect({ mailer }).toEqual({ mailer: double('Other') }))).toMatch(/mailer/)
    expect(JSON.stringify(mailer)).toBe('{"from":"shop"}')
    expect(`${mailer}`).toBe('Double "Mailer"')
  })

  it('equals itself, and no other that looks the same', () => {
    const [one, twin] = [double('Mailer'), double('Mailer')]
    expect({ one }).toStrictEqual({ one })
    expect(one).not.toEqual(twin)
    expect(one).not.toStrictEqual(twin)
    expect(one).not.toEqual({})
    expect([one, twin]).to(containExactly(twin, one))
    expect([one, one]).not.to(containExactly(twin, one))

    const queue = { add: mock.fn() }
    queue.add(one)
    expect(queue.add).toHaveBeenCalledWith(one)
    expect(queue.add).not.toHaveBeenCalledWith(twin)
    expect(queue).not.to(haveReceived('add').with(twin))
  })

  it('can be watched for a change', () => {
    const mailer = double('Mailer', { from: 'shop' })
    expect(() => (mailer.from = 'desk')).to(change(() => mailer))
    expect(() => mailer.from).not.to(change(() => mailer))
  })

  it('needs no name', () => {
    expect([double({ from: 'shop' }).from, double(undefined, { from: 'desk' }).from]).toEqual(['shop', 'desk'])
    expect(`${double({})}`).toBe('Double')
  })

  it('gives the same stand-in each time, and none for a name that is probed for', () => {
    const mailer = double()
    expect(mailer.send).toBe(mailer.send)
    expect([mailer.then, mailer._x, mailer.$$typeof, mailer[0], mailer.length]).toEqual(Array(5).fill(undefined))
    expect([mailer.strengthen, mailer.thence]).toEqual([expect.any(Function), expect.any(Function)])
  })

  it.each([[['Mailer', 'shop']], [[{}, 'Mailer']], [[{}, {}]], [[7]], [[[]]], [[Map]]])(
    'refuses other arguments (%#)',
    (args) => {
      expect(refusalOf(() => double(...args))).toBe(
        "double() takes a name, and then an object of properties. Write double('Mailer', { from: 'shop' }).",
      )
    },
  )

  it('says when its stub was of an earlier test', () => {
    const mailer = double('Mailer')
    let kept
    failuresOf(() => {
      allow(mailer).to(receive('send'))
      kept = mailer.send
    })
    expect(failureOf(() => mailer.send())).toBe(
      'Double "Mailer" received send(), which it does not expect. ' +
        'Its stub was set in an earlier test, and ended with it. Stub it again in this test, or in beforeEach.',
    )
    expect(refusalOf(kept)).toBe('"send" of Double "Mailer" was called after the test that stubbed it had ended.')
  })
})

describe('a function that a double was given', () => {
  it('is a spy, which keeps its answer, its this and its members', () => {
    const now = Object.assign(
      function (offset) {
        return this.start + offset
      },
      { unit: 'ms' },
    )
    const clock = double({ start: 5, now })
    expect([clock.now(1), clock.now.unit, 'unit' in clock.now, clock.now.length]).toEqual([6, 'ms', true, 1])
    expect(clock).to(haveReceived('now').with(1))
    if (has('call matchers on a stub')) expect(clock.now).toHaveBeenCalledWith(1)
    expect(clock).not.to(haveReceived('now').with(2))
  })

  it('may be under a symbol, and keeps its members that are', () => {
    const tag = Symbol('tag')
    const list = double({ [Symbol.iterator]: Object.assign(() => [1].values(), { [tag]: 7 }) })
    expect([...list, list[Symbol.iterator][tag]]).toEqual([1, 7])
    expect(list).to(haveReceived(Symbol.iterator))
  })

  needing('spyOn over a stub')("keeps its calls under the runner's spyOn", () => {
    const clock = double({ now: () => 5 })
    clock.now()
    const spied = mock.spyOn(clock, 'now').mockReturnValueOnce(1)
    expect([clock.now(), clock.now()]).toEqual([1, 5])
    expect(spied).toHaveBeenCalled()
    expect(clock).to(haveReceived('now').thrice())
  })

  it('serves new', () => {
    const shapes = double({
      Point: function (x) {
        this.x = x
      },
    })
    const point = new shapes.Point(1)
    expect([point.x, point instanceof shapes.Point]).toEqual([1, true])
  })

  it('stays itself if it is a class or a spy already', () => {
    const given = { Mailer: class {}, Date, send: mock.fn() }
    const module = double(given)
    for (const key of Object.keys(given)) expect(module[key]).toBe(given[key])
  })

  it.each(['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'])('keeps its answer and its calls after %s', (reset) => {
    const clock = double({ now: () => 5 })
    clock.now()
    mock[reset]()
    expect(clock.now()).toBe(5)
    expect(clock).to(haveReceived('now').twice())
  })

  it('has each call counted once, before a stub and after', () => {
    const clock = double({ now: () => 5 })
    const { now } = clock
    clock.now()
    allow(clock).to(receive('now').andReturn(1).andCallOriginal())
    expect([clock.now(), clock.now()]).toEqual([1, 5])
    expect(clock).to(haveReceived('now').thrice())
    if (has('call matchers on a stub')) expect(now).toHaveBeenCalledTimes(3)
  })

  describe('when the double outlives a test', () => {
    const clock = double({ now: () => 5 })
    it.each([1, 2])("has only this test's calls (%i)", () => {
      expect(clock).not.to(haveReceived('now'))
      clock.now()
      expect(clock).to(haveReceived('now').once())
      if (has('call matchers on a stub')) expect(clock.now).toHaveBeenCalledTimes(1)
    })
  })

  it('keeps the calls of tests that overlap apart', () => {
    const clock = double({ now: () => 5 })
    clock.now('outer')
    const failures = failuresOf(() => {
      clock.now('inner')
      expect(clock).to(haveReceived('now').once())
    })
    expect(failures).toEqual([])
    expect(clock).to(haveReceived('now').once())
    if (has('call matchers on a stub')) expect(clock.now).toHaveBeenCalledWith('outer')
  })

  describe('called where no test is known', () => {
    const clock = double({ now: () => 5 })
    beforeAll(() => void clock.now())
    it('is not missed', () => expect(clock).to(haveReceived('now')))
  })
})

describe('a spy', () => {
  it('accepts every method, returns itself, and records the calls', () => {
    const query = spy('Query')
    expect(query.where('a', 1).limit(5)).toBe(query)
    expect(query).to(haveReceived('where').with('a', 1).and(haveReceived('limit')))
    expect(query).not.to(haveReceived('remove'))
    if (has('call matchers on a stub')) expect(query.limit).toHaveBeenCalledWith(5)
    expect(failureOf(() => expect(query).to(haveReceived('remove')))).toContain(
      'expected Spy "Query" to have received "remove", but it was never called',
    )
  })

  it('has the properties that it is given, and can be awaited', async () => {
    const log = spy({ level: 'debug', isOn: () => true })
    expect([log.level, log.isOn(), await log, `${log}`]).toEqual(['debug', true, log, 'Spy'])
    expect(log).not.toEqual(spy({ level: 'debug', isOn: log.isOn }))
  })

  it('takes stubs, and keeps the calls from before them', () => {
    const log = spy()
    const { info } = log
    info('a')
    allow(log).to(receive('info').andReturn(1))
    expect([log.info('b'), info('c')]).toEqual([1, 1])
    expect(log).to(haveReceived('info').thrice())
  })

  it('goes on accepting other calls beside an expectation, but not beside a stub', () => {
    const log = spy()
    expect(log).to(receive('info').with('a'))
    expect(log).not.to(receive('warn').with('a'))
    allow(log).to(receive('error').with('a'))
    for (const result of [log.info('b'), log.info('a'), log.warn('b')]) expect(result).toBe(log)
    expect(failureOf(() => log.error('b'))).toContain('which no stub fits')
  })

  it('refuses to say that a name which it does not record was not called', () => {
    expect(refusalOf(() => expect(spy()).not.to(haveReceived('then')))).toContain('is not stubbed')
  })

  it('refuses other arguments', () => expect(refusalOf(() => spy(7))).toContain("Write spy('Mailer'"))
})
