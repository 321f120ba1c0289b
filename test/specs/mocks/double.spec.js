import { describe, expect, it, mock } from '#runner'
import { change, containExactly, eq, haveAttributes, respondTo } from 'expect-rspec'
import { allow, double, haveReceived, receive } from 'expect-rspec/mocks'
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

  it('needs its name first', () => {
    expect(refusalOf(() => double({ from: 'shop' }))).toContain('takes a name, and then an object')
    expect(refusalOf(() => double('Mailer', 'shop'))).toContain('takes a name, and then an object')
  })
})
