import { afterEach, describe, expect, it, mock } from '#runner'
import { all, match, not, satisfy } from 'expect-rspec'
import {
  allow,
  be_called,
  beCalled,
  double,
  haveBeenCalled,
  haveReceived,
  instanceDouble,
  receive,
  spy,
} from 'expect-rspec/mocks'
import { failsBothWays, reads, refuses } from '../support/checks.js'
import { failuresOf, messagesOf, swallow } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

const called = beCalled()
const createSend = () => mock.fn(() => 'before').mockName('send')
const failing = (body) => messagesOf(() => body(createSend()))
const only = (text) => [expect.stringMatching(text)]
const resultsOf = (call, times) => Array.from({ length: times }, () => call())

afterEach(() => void mock.restoreAllMocks())

describe('beCalled', () => {
  it('answers by pattern, while the spy goes on recording', async () => {
    const send = createSend()
    send('earlier')
    allow(send).to(called.andReturn(1, 2))
    expect(send).to(called.with(/^a/).andResolve('sent'))
    expect([send('bo'), await send('ann'), send('cy')]).toEqual([1, 'sent', 2])
    expect(send.mock.calls).toEqual([['earlier'], ['bo'], ['ann'], ['cy']])
    expect(send).toHaveBeenCalledTimes(4)
  })

  it('throws for a call that nothing fits', () => {
    const send = createSend()
    allow(send).to(called.with('ann'))
    expect(failureOf(() => send('bo')).split('\n')).toEqual([
      'The spy received send("bo"), which no stub fits',
      '',
      '  stub 1            with "ann"',
      '  stub 1, args[0]   expected "ann", received "bo"',
      '',
      'Hint: To answer any other call, first write allow(…).to(beCalled()).',
    ])
  })

  it('fails its test if it is unmet, and does not count earlier calls', () => {
    const messages = failing((send) => {
      send('ann')
      expect(send).to(called.with('ann'))
      swallow(() => send('bo'))
    })
    expect(messages.map((message) => message.split('\n'))).toEqual([
      [
        'expect(received).to(beCalled(…))',
        '',
        'expected send to be called with "ann" exactly once, but its only call did not fit',
        '',
        '  call 1            send("bo")',
        '  call 1, args[0]   expected "ann", received "bo"',
      ],
    ])
  })

  it('negated, fails once for a call, caught or not', () => {
    const forbidding = (make) =>
      messagesOf(() => {
        const send = mock.fn()
        expect(send).not.to(called)
        make(() => send(1))
      })
    expect(forbidding((call) => call())).toEqual(only(/^The spy received spy\(1\), which must not happen/))
    expect(forbidding(swallow)).toEqual(only(/expected the spy not to be called, but it was called once/))
  })

  it('nests', () => {
    const [open, close, fail] = [mock.fn(), mock.fn(), mock.fn()]
    expect([open, close]).to(all(called.andReturn(1)))
    expect({ fail }).to(match({ fail: not(called) }))
    allow(open).to(called.with('a').andReturn(2).and(called.with('b').andReturn(3)))
    expect([open('b'), close()]).toEqual([3, 1])
    expect(failing((send) => expect([send]).to(all(called)))).toEqual(only(/it was never called/))
  })

  it('is in one order with receive', () => {
    const inOrder = (calls) =>
      failing((send) => {
        const db = double('Db')
        expect(db).to(receive('commit').ordered())
        expect(send).to(called.ordered())
        calls(db, send)
      })
    expect(inOrder((db, send) => [db.commit(), send()])).toEqual([])
    expect(inOrder((db, send) => [send(), db.commit()])).toEqual(
      only(/^The spy received send\(\) out of order\s+expected order +1\. "commit" on Double "Db".*\s+2\. send\n/),
    )
  })

  it('is refused to another test that is running', () => {
    const send = createSend()
    expect(send).not.to(called)
    for (const intrude of [() => allow(send).to(called), () => swallow(send)])
      expect(messagesOf(intrude)).toEqual(only(/^send is stubbed by another test/))
  })

  it('may be of a function that printing calls', () => {
    const day = new Date(0)
    allow(mock.spyOn(day, 'toISOString')).to(called.with(1))
    expect(failureOf(() => day.toISOString(day))).toContain('(1970-01-01T00:00:00.000Z), which no stub fits')
  })

  it('describes itself, and has a snake-case name', () => {
    reads(called, 'be called')
    reads(called.with(1).twice().ordered(), 'be called with 1 exactly twice, in order')
    expect(be_called).toBe(beCalled)
  })

  it('fails both ways for a primitive', () => {
    failsBothWays(undefined, called, 'expected undefined to be called, but it is not a spy')
  })

  it('refuses a plain function, whose calls it could not see', () => {
    const advice =
      "beCalled() needs one of the runner's spies, but got [Function swallow]. Its calls cannot be seen. " +
      "Mock its module, or make it with the runner's fn(). For a method, write receive(name) on its object."
    refuses(() => allow(swallow).to(called), advice)
    refuses(() => expect(swallow).not.to(called), advice)
  })

  it.each([
    ['an object', () => expect({}).not.to(called), 'but got {}. For a method, write receive(name).'],
    ['arguments', () => beCalled(1), 'Write beCalled().with(…).'],
    ['being passed uncalled', () => allow(mock.fn()).to(beCalled), 'beCalled was passed without being called'],
    ['a negated count', () => expect(mock.fn()).not.to(called.once()), 'Negating beCalled() with a count'],
    ['a negated answer', () => expect(mock.fn()).not.to(called.andReturn(1)), 'Remove .andReturn()'],
    ['.or', () => called.or(called), 'then haveBeenCalled().or(…)'],
    ["the runner's own matcher", () => expect(mock.fn()).toEqual(called), 'beCalled() cannot stand inside'],
    ['a least count under allow', () => allow(mock.fn()).to(called.atLeast(1)), 'to(beCalled().atLeast(n))'],
  ])('refuses %s', (_, misuse, advice) => expect(refusalOf(misuse)).toContain(advice))
})

const add = function (step) {
  return this.count + step
}

describe.each([
  ['fn(implementation)', () => mock.fn(add), 6],
  ['fn()', () => mock.fn(), undefined],
  ['mockImplementation', () => mock.fn(() => 0).mockImplementation(add), 6],
  ['mockReturnValue', () => mock.fn().mockReturnValue(7), 7],
  ['spyOn', () => mock.spyOn({ add }, 'add'), 6],
  ["a double's function", () => double({ add }).add, 6],
])('what a spy did before, by %s,', (_, create, result) => {
  it('is run by .andCallOriginal(), recorded once, and is back when the test ends', () => {
    const counter = { count: 5, add: create() }
    const failures = failuresOf(() => {
      expect(counter.add).to(
        called
          .thrice()
          .andCallOriginal()
          .andWrapOriginal((original) => [original(1)])
          .andReturn('stub'),
      )
      expect(resultsOf(() => counter.add(1), 3)).toEqual([result, [result], 'stub'])
      expect(counter.add.mock.calls).toEqual([[1], [1], [1]])
      expect(counter.add.mock.results.map(({ value }) => value)).toEqual([result, [result], 'stub'])
    })
    expect([failures, counter.add(1)]).toEqual([[], result])
  })

  it('is not mistaken for a value that was queued', () => {
    const counter = { count: 5, add: create() }
    counter.add.mockReturnValueOnce('queued')
    const failures = failuresOf(() => {
      allow(counter.add).to(called.andReturn('unused'))
      expect(counter.add).to(called.twice().andCallOriginal())
      expect(resultsOf(() => counter.add(1), 2)).toEqual(['queued', result])
      counter.add.mockReturnValueOnce('left over')
    })
    expect([failures, ...resultsOf(() => counter.add(1), 2)]).toEqual([[], 'left over', result])
  })
})

describe('a call that bypasses the stubs', () => {
  const RESETS = {
    mockClear: (send) => send.mockClear(),
    mockReset: (send) => send.mockReset(),
    mockRestore: (send) => send.mockRestore(),
    clearAllMocks: () => mock.clearAllMocks(),
    resetAllMocks: () => mock.resetAllMocks(),
    restoreAllMocks: () => mock.restoreAllMocks(),
  }
  const BYPASSES = {
    ...RESETS,
    mockReturnValueOnce: (send) => send.mockReturnValueOnce(1),
    mockReturnValue: (send) => send.mockReturnValue(1),
    mockImplementation: (send) => send.mockImplementation(() => 1),
  }

  describe.each(Object.keys(BYPASSES))('after %s', (bypass) => {
    /** The call is made between two resets, so that no record which the spy had at either end shows it. */
    const afterCall = (set, reset, times = 1) =>
      failing((send) => {
        set(send)
        RESETS[reset](send)
        BYPASSES[bypass](send)
        resultsOf(() => swallow(() => send('ann')), times)
        RESETS[reset](send)
      })

    it('is counted, however the record is reset around it', () => {
      for (const reset of Object.keys(RESETS)) {
        const forbid = (send) => expect(send).not.to(called)
        expect([reset, ...afterCall(forbid, reset)]).toEqual([
          reset,
          ...only(/not to be called, but it was called once/),
        ])
        expect([reset, ...afterCall(forbid, reset, 0)]).toEqual([reset])
        expect([reset, ...afterCall((send) => expect(send).to(called.with('ann').twice()), reset, 2)]).toEqual([reset])
      }
    })
  })

  it('uses up none of the answers', () => {
    const send = createSend().mockReturnValueOnce(0)
    allow(send).to(called.andReturn(1, 2))
    expect(resultsOf(send, 3)).toEqual([0, 1, 2])
  })

  it('does not count for an expectation that is set after it', () => {
    const messages = failing((send) => {
      allow(send).to(called)
      send.mockReturnValueOnce(1)()
      expect(send).to(called)
    })
    expect(messages).toEqual(only(/it was never called/))
  })

  it('keeps its place in an order', () => {
    const inOrder = (names) =>
      messagesOf(() => {
        const spies = { a: mock.fn().mockReturnValueOnce(1), b: mock.fn().mockReturnValueOnce(1), c: mock.fn() }
        for (const one of Object.values(spies)) expect(one).to(called.ordered())
        for (const name of names) swallow(spies[name])
      })
    expect(['abc', 'bac', 'ba'].map(inOrder)).toEqual([[], only(/out of order/), only(/out of order/)])
  })

  it('fails the test if a pattern throws at it', () => {
    const messages = failing((send) => {
      expect(send).not.to(called.with(satisfy(() => JSON.parse('{'))))
      send.mockReturnValueOnce(1)('ann')
    })
    expect(messages).toEqual(only(/JSON/))
  })

  it('is counted when a stub of receive stands over the spy', () => {
    const mailer = { send: createSend() }
    expect(mailer.send).to(called.with('ann'))
    allow(mailer).to(receive('send').andReturn(1))
    expect(mailer.send('ann')).toBe(1)
  })

  needing('spyOn over a stub')('is counted or refused under a later spyOn', () => {
    const messages = failing((send) => {
      const mailer = { send }
      expect(send).not.to(called)
      mock.spyOn(mailer, 'send').mockReturnValue(1)
      mailer.send()
    })
    expect(messages).toEqual(only(/not to be called|spyOn replaces the spy/))
  })
})

describe("the user's later change to the spy", () => {
  it('gives way to a later stub, as its original', () => {
    const send = createSend()
    allow(send).to(called.andReturn('first'))
    send.mockReturnValue('theirs')
    allow(send).to(called.with(2).andCallOriginal())
    expect([send(1), send(2)]).toEqual(['first', 'theirs'])
  })

  it('is not undone when the test ends', () => {
    const [reset, changed] = [mock.fn().mockReturnValue('before'), createSend()]
    const failures = failuresOf(() => {
      for (const one of [reset, changed]) allow(one).to(called.andReturn('stub'))
      reset.mockReset()
      changed.mockReturnValue('theirs')
    })
    expect([failures, reset(), changed()]).toEqual([[], undefined, 'theirs'])
  })
})

describe('a spy that is a constructor', () => {
  it('gives a function its this, and runs the original', () => {
    const Socket = mock.fn(function (to) {
      this.real = to
    })
    const fake = function (to) {
      this.fake = to
    }
    allow(Socket).to(called.andInvoke(fake).andCallOriginal())
    const sockets = [new Socket('a'), new Socket('b')]
    expect(sockets.map((socket) => ({ ...socket }))).toEqual([{ fake: 'a' }, { real: 'b' }])
    for (const socket of sockets) expect(socket).toBeInstanceOf(Socket)
  })

  it('leaves its instances the methods that the runner gives them', () => {
    const net = { Socket: function () {} }
    net.Socket.prototype.close = () => {}
    mock.spyOn(net, 'Socket')
    const { close } = new net.Socket()
    allow(net.Socket).to(called.andCallOriginal())
    expect(new net.Socket().close).toBe(close)
  })

  it('takes a class as its fake', () => {
    const Socket = mock.fn()
    class Fake {
      isOpen() {
        return true
      }
    }
    allow(Socket).to(called.andInvoke(Fake))
    expect(new Socket().isOpen()).toBe(true)
  })
})

describe('beCalled on one of our own functions', () => {
  it.each([
    ['a double', () => double()],
    ['a spy', () => spy()],
    ['an instanceDouble', () => instanceDouble(Map)],
  ])('stubs that method of %s, also for code that took it earlier', (_, create) => {
    const cache = create()
    const { get } = cache
    allow(cache.get).to(called.with('a').andReturn(1))
    allow(cache).to(receive('get').with('b').andReturn(2))
    allow(cache.get).to(called.with('c').andReturn(3))
    expect([get('a'), cache.get('b'), cache.get('c')]).toEqual([1, 2, 3])
    expect(cache).to(haveReceived('get').thrice())
    expect(cache.get).to(haveBeenCalled().with('c'))
  })

  it('refuses a stub that has ended, whose calls go straight to the original', () => {
    const mailer = { send() {} }
    let kept
    failuresOf(() => {
      allow(mailer).to(receive('send'))
      kept = mailer.send
    })
    refuses(
      () => expect(kept).not.to(called),
      'This stub of "send" of { send: [Function send] } has ended or been replaced. Write receive("send").',
    )
  })
})
