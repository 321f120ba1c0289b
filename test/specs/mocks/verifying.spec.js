import { afterEach, describe, expect, it } from '#runner'
import { all, configure, satisfy } from 'expect-rspec'
import { allow, double, instanceDouble, receive } from 'expect-rspec/mocks'
import { failuresOf, messagesOf, swallow } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { refusalOf } from '../support/outcomes.js'

const send = receive('send')

const failing = (body) => messagesOf(() => body(double('Mailer')))
const only = (text) => [expect.stringMatching(text)]
const lines = (...all) => [all.join('\n')]

describe('when its test ends, an expectation', () => {
  needing('frames of tail calls')('fails at its own line if it is unmet', () => {
    const [error, ...others] = failuresOf(() => expect(double()).to(send))
    expect([error.name, others]).toEqual(['ExpectationNotMetError', []])
    expect(error.stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('verifying.spec.js')
  })

  it('says what was wanted and what came', () => {
    expect(
      failing((mailer) => {
        expect(mailer).to(send.with('a').twice())
        mailer.send('a')
        swallow(() => mailer.send('b'))
      }),
    ).toEqual(
      lines(
        'expect(received).to(receive(…))',
        '',
        'expected Double "Mailer" to receive "send" with "a" exactly twice, but 1 of its 2 calls fitted',
        '',
        '  call 1            send("a") ✓',
        '  call 2            send("b")',
        '  call 2, args[0]   expected "a", received "b"',
      ),
    )
  })

  it.each([
    [
      (mailer) => expect(mailer).not.to(send),
      /^expect\(received\)\.not\.to\(receive\(…\)\)\n\n.* not to receive "send", but/,
    ],
    [(mailer) => expect(mailer).to(send.never()), /to receive "send" exactly 0 times, but it was called twice/],
    [(mailer) => expect(mailer).to(send), /exactly once, but it was called twice/],
    [(mailer) => allow(mailer).to(send.once()), /^allow\(received\)\.to.*\n\n.* at most once, but it was called twice/],
  ])('fails for a call too many, though its error was caught (%#)', (set, message) => {
    const messages = failing((mailer) => {
      set(mailer)
      swallow(mailer.send)
      swallow(mailer.send)
    })
    expect(messages).toEqual(only(message))
  })

  it('shares its calls with a stub that has a limit', () => {
    const messages = failing((mailer) => {
      allow(mailer).to(send.once())
      expect(mailer).to(send.twice())
      mailer.send()
      swallow(mailer.send)
    })
    expect(messages).toEqual(only(/^allow.*\n\n.*at most once, but it was called twice/))
  })

  it('fails beside another that is unmet', () => {
    const messages = failing((mailer) => expect(mailer).to(send.with(1).and(send.with(2))))
    expect(messages).toEqual([...only(/with 1/), ...only(/with 2/)])
  })
})

describe('an expectation with several answers and no count', () => {
  const afterCalls = (matcher, times) =>
    failing((mailer) => {
      expect(mailer).to(matcher)
      for (let call = 0; call < times; call++) swallow(mailer.send)
    })

  it('takes from one call up to that many', () => {
    expect([0, 1, 2, 3, 4].map((times) => afterCalls(send.andReturn(1, 2).andRaise(), times))).toEqual([
      only(/between 1 and 3 times, but it was never called/),
      [],
      [],
      [],
      only(/but it was called 4 times/),
    ])
  })

  it('gives way to a count', () => {
    expect(afterCalls(send.once().andReturn(1, 2), 2)).toEqual(only(/exactly once/))
  })

  it('takes its second call only when no other expectation has room', () => {
    const mailer = double()
    expect(mailer).to(send.andReturn('earlier'))
    expect(mailer).to(send.andReturn(1, 2))
    expect([mailer.send(), mailer.send(), mailer.send()]).toEqual([1, 'earlier', 2])
  })
})

describe('one mistake gives one failure:', () => {
  it('a forbidden call, which says where it was forbidden', () => {
    const messages = failing((mailer) => {
      expect(mailer).not.to(send)
      expect(mailer).to(send.never().and(receive('close')))
      mailer.send('a')
    })
    expect(messages).toEqual(
      only(/^Double "Mailer" received send\("a"\), which must not happen\n\n {2}set at .*verifying\.spec\.js:\d+:\d+$/),
    )
  })

  it('a call too many', () => {
    const messages = failing((mailer) => {
      expect(mailer).to(send.twice())
      ;[1, 2, 3].forEach((id) => mailer.send(id))
    })
    expect(messages).toEqual(only(/received send\(3\), which is once too often: the limit is at most twice\n/))
  })

  it('a call with the wrong arguments', () => {
    const messages = failing((mailer) => {
      expect(mailer).to(send.with('a'))
      mailer.send('b')
    })
    expect(messages).toEqual(only(/^Double "Mailer" received send\("b"\), which no expectation fits/))
  })

  it('a call to the wrong method', () => {
    const messages = failing((mailer) => {
      expect(mailer).to(send.with(1))
      swallow(mailer.send)
      mailer.post()
    })
    expect(messages).toEqual(only(/received post\(\), which it does not expect/))
  })

  it.each([(call) => call(), swallow])('a pattern that throws, caught or not (%#)', (make) => {
    const messages = failing((mailer) => {
      expect(mailer).to(send.with(satisfy(() => JSON.parse('{'))))
      swallow(() => mailer.send(1))
      make(() => mailer.send(1))
    })
    expect(messages).toEqual(only(/JSON/))
  })

  it('a test that stops before its calls', () => {
    const messages = failing((mailer) => {
      expect(mailer).to(send.with(1).and(send.with(2)))
      mailer.send(1)
      throw new Error('stopped')
    })
    expect(messages).toEqual(['stopped'])
  })

  it.each([
    ['forbidden', (mailer) => expect(mailer).not.to(send), /not to receive "send"/],
    ['misfitting', (mailer) => expect(mailer).to(send.with('a')), /expected "a", received "b"/],
  ])('but a %s call that was caught is shown beside the failure that it may have caused', (_, set, cause) => {
    const messages = failing((mailer) => {
      set(mailer)
      swallow(() => mailer.send('b'))
      throw new Error('not sent')
    })
    expect(messages).toEqual(['not sent', ...only(cause)])
  })
})

describe('a call that the latest expectation took from an earlier one', () => {
  const contest = (calls) =>
    failing((mailer) => {
      expect(mailer).to(send.with(1).and(send))
      mailer.send(1)
      calls(mailer)
    })

  it('suggests .ordered() where the earlier one goes without', () => {
    expect(contest(() => {})).toEqual(
      lines(
        'expect(received).to(receive(…))',
        '',
        'expected Double "Mailer" to receive "send" with 1 exactly once, but its only call did not count',
        '',
        '  call 1   send(1), counted by another expectation',
        '',
        'Hint: Of the expectations that fit a call, the latest takes it. To have them take calls as they are written, add .ordered() to each.',
      ),
    )
  })

  it('does not, where no two wanted one call', () => {
    const messages = failing((mailer) => {
      expect(mailer).to(send.with(1).twice().and(send.with(2)))
      mailer.send(1)
      mailer.send(2)
    })
    expect(messages).toEqual([expect.not.stringContaining('.ordered()')])
  })

  it('and where the later one has no room left', () => {
    expect(contest((mailer) => mailer.send(2))).toEqual(only(/once too often[^]*add \.ordered\(\)/))
    expect(contest((mailer) => swallow(() => mailer.send(2)))).toEqual(only(/called twice[^]*add \.ordered\(\)/))
  })
})

describe('a label', () => {
  it.each([
    [
      'an unmet expectation',
      (mailer) => expect(mailer).to(send, 'the receipt'),
      /^expect.*\n\nthe receipt\n\nexpected/,
    ],
    ['one among others', (mailer) => expect([mailer]).to(all(send), () => 'the receipt'), /\n\nthe receipt\n\n/],
    ['a forbidden call', (mailer) => [expect(mailer).not.to(send, 'no mail'), mailer.send()], /^no mail\n\nDouble/],
    ['the wrong arguments', (mailer) => [expect(mailer).to(send.with(1), 'one'), mailer.send()], /^one\n\nDouble/],
    [
      'a call out of order',
      (mailer) => [expect(mailer).to(receive('open').ordered().and(send.ordered()), 'in turn'), mailer.send()],
      /^in turn\n\nDouble/,
    ],
  ])('heads the failure of %s', (_, body, message) => expect(failing(body)).toEqual(only(message)))

  it('is not lent to another expectation', () => {
    const messages = failing((mailer) => {
      expect(1).to(
        satisfy(() => expect(mailer).to(send) ?? true),
        'outer',
      )
    })
    expect(messages).toEqual([expect.not.stringContaining('outer')])
  })
})

it('takes a call that cannot be told from a forbidden one for that', () => {
  const messages = failing((mailer) => {
    expect(mailer).not.to(send.with(new WeakMap()))
    swallow(() => mailer.send(new WeakMap()))
  })
  expect(messages).toEqual(only(/WeakMap/))
})

describe('strictStubs', () => {
  afterEach(() => configure({ strictStubs: false }))

  const misfit = (mailer) => {
    allow(mailer).to(send.with('a'))
    swallow(() => mailer.send('b'))
    swallow(() => mailer.send('c'))
  }

  it('is off unless it is set, and other options leave it as it is', () => {
    expect([failing(misfit), failing((mailer) => swallow(mailer.close))]).toEqual([[], []])
    configure({ strictStubs: true })
    configure({ differ: undefined })
    expect(failing(misfit)).toHaveLength(1)
  })

  it('fails a test for the first call that no stub fits, though its error was caught', () => {
    configure({ strictStubs: true })
    expect(failing(misfit)).toEqual(only(/^Double "Mailer" received send\("b"\), which no stub fits/))
    expect(failing((mailer) => swallow(mailer.close))).toEqual(only(/received close\(\), which it does not expect/))
    expect(failing(() => swallow(instanceDouble(Map).get))).toEqual(only(/received get\(\)/))
  })

  it('fails it beside an expectation that is met in the end', () => {
    configure({ strictStubs: true })
    const messages = failing((mailer) => {
      expect(mailer).to(send.with('a'))
      swallow(() => mailer.send('b'))
      mailer.send('a')
    })
    expect(messages).toEqual(only(/which no expectation fits/))
  })

  it('adds no second failure', () => {
    configure({ strictStubs: true })
    expect(failing((mailer) => mailer.close())).toHaveLength(1)
    const messages = failing((mailer) => {
      expect(mailer).to(send.with('a'))
      swallow(() => mailer.send('b'))
    })
    expect(messages).toEqual(only(/its only call did not fit/))
  })

  it('must be true or false', () => {
    expect(refusalOf(() => configure({ strictStubs: 'yes' }))).toBe('strictStubs must be true or false.')
  })
})
