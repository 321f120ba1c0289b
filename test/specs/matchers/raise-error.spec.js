import { describe, expect, it } from '#runner'
import {
  all,
  beA,
  beNil,
  beWithin,
  defineMatcher,
  eq,
  haveAttributes,
  include,
  not,
  raiseError,
  raiseException,
  satisfy,
  startWith,
} from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing, thrownBy, throwing, tick } from '../support/blocks.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

class HttpError extends Error {
  constructor(message, status, options) {
    super(message, options)
    this.status = status
  }
}

const verdictOn = (thrown, matcher) => verdictOf(() => expect(throwing(thrown)).to(matcher))

const failing = (thrown, matcher) => explanationOf(() => expect(throwing(thrown)).to(matcher))

describe('raiseError', () => {
  const error = new TypeError('bad input')

  it('passes when the block throws, and negated when it does not', () => {
    expect(bothWays(throwing(error), raiseError())).toBe('pass/fail')
    expect(bothWays(nothing, raiseError())).toBe('fail/pass')
    expect(bothWays(() => error, raiseError(TypeError))).toBe('fail/pass')
  })

  it('says what happened, and where the error came from', () => {
    expect(explanationOf(() => expect(nothing).to(raiseError()))).toBe(
      'expected the block to raise an error, but nothing was thrown',
    )
    expect(explanationOf(() => expect(throwing(error)).not.to(raiseError()))).toBe(
      lines(
        'expected the block not to raise an error, but it threw TypeError("bad input")',
        '',
        '  thrown at file:line',
      ),
    )
    expect(failureOf(() => expect(throwing(error)).not.to(raiseError()))).toMatch(/raise-error\.spec\.js\S*:\d+:\d+/)
  })

  it('counts whatever is thrown, undefined too', () => {
    for (const thrown of [undefined, null, 0, '', false, {}]) {
      expect(bothWays(throwing(thrown), raiseError())).toBe('pass/fail')
      expect(verdictOn(thrown, raiseError(Error))).toBe('fail')
      expect(verdictOn(thrown, raiseError(/./))).toBe('fail')
    }
    expect(explanationOf(() => expect(throwing(undefined)).not.to(raiseError()))).toBe(
      'expected the block not to raise an error, but it threw undefined',
    )
  })

  it('counts a rejection', async () => {
    const rejecting = async () => (await tick(), throwing(error)())
    expect(await bothWays(rejecting, raiseError(TypeError, 'bad input'))).toBe('pass/fail')
    expect(await bothWays(() => Promise.reject(), raiseError())).toBe('pass/fail')
    expect(await bothWays(tick, raiseError())).toBe('fail/pass')
  })

  it('fails both ways for a subject that is not a function', () => {
    expect(bothWays(error, raiseError())).toBe('fail/fail')
    expect(bothWays(Promise.resolve(), raiseError())).toBe('fail/fail')
    expect(explanationOf(() => expect(7).not.to(raiseError()))).toBe(
      lines(
        'expected 7 not to raise an error, but it is not a function',
        'The question does not apply to it, so it fails whether negated or not.',
        '',
        'Hint: Wrap the code in a function: expect(() => …).',
      ),
    )
  })

  it('nests', () => {
    expect({ parse: throwing(error) }).toEqual({ parse: raiseError(TypeError) })
    expect(explanationOf(() => expect([throwing(error), nothing]).to(all(raiseError(TypeError))))).toBe(
      lines(
        'Expected every item to raise TypeError; 1 of 2 items failed.',
        '',
        '  [1]   expected to raise TypeError, but nothing was thrown',
      ),
    )
  })

  describe('with a class', () => {
    it('takes its subclasses', () => {
      expect(verdictOn(error, raiseError(Error))).toBe('pass')
      expect(verdictOn(new Error(), raiseError(TypeError))).toBe('fail')
      expect(verdictOn(TypeError, raiseError(TypeError))).toBe('fail')
      expect(failing(error, raiseError(RangeError))).toBe(
        lines(
          'expected the block to raise RangeError, but it threw TypeError("bad input")',
          '',
          '  thrown at file:line',
        ),
      )
    })

    it('tells it from another of the same name', () => {
      const Namesake = Object.defineProperty(class extends Error {}, 'name', { value: 'HttpError' })
      expect(failing(new Namesake('gone'), raiseError(HttpError))).toBe(
        lines(
          'expected the block to raise HttpError,',
          'but it threw HttpError("gone"), of a different class that is also named HttpError',
          '',
          '  thrown at file:line',
        ),
      )
    })

    it('wants the message to match too', () => {
      expect(verdictOn(error, raiseError(TypeError, /bad/))).toBe('pass')
      expect(failing(error, raiseError(TypeError, 'no input'))).toBe(
        lines(
          'expected the block to raise TypeError with message "no input", but it threw TypeError("bad input")',
          '',
          '  .message   expected "no input", received "bad input"',
          '  thrown at file:line',
        ),
      )
      expect(failing(error, raiseError(RangeError, 'bad input'))).toBe(
        lines(
          'expected the block to raise RangeError with message "bad input", but it threw TypeError("bad input")',
          '',
          '  thrown at file:line',
        ),
      )
    })
  })

  describe('with a message', () => {
    it('takes a string as the whole of it', () => {
      expect(verdictOn(error, raiseError('bad input'))).toBe('pass')
      expect(verdictOn(error, raiseError(''))).toBe('fail')
      expect(failing(error, raiseError('bad'))).toBe(
        lines(
          'expected the block to raise an error with message "bad", but it threw TypeError("bad input")',
          '',
          '  .message   expected "bad", received "bad input"',
          '  thrown at file:line',
        ),
      )
    })

    it('searches for a RegExp, the same each time', () => {
      const matcher = raiseError(/input/g)
      expect([verdictOn(error, matcher), verdictOn(error, matcher)]).toEqual(['pass', 'pass'])
      expect(failing(error, raiseError(/output/))).toBe(
        lines(
          'expected the block to raise an error with message /output/, but it threw TypeError("bad input")',
          '',
          '  .message   expected a string matching /output/, received "bad input"',
          '  thrown at file:line',
        ),
      )
    })

    it('reads it from any object, and takes a thrown string as its own', () => {
      expect(verdictOn({ message: 'gone' }, raiseError('gone'))).toBe('pass')
      expect(verdictOn('gone', raiseError('gone'))).toBe('pass')
    })

    it('takes it through withMessage', () => {
      for (const message of ['bad input', /bad/, startWith('bad'), String]) {
        expect(verdictOn(error, raiseError(TypeError).withMessage(message))).toBe('pass')
      }
      expect(verdictOn(error, raiseError().withMessage('other'))).toBe('fail')
      expect(verdictOn(error, raiseError(RangeError).withMessage('bad input'))).toBe('fail')
    })
  })

  describe('with a matcher', () => {
    const notFound = new HttpError('not found', 404)

    it('tries it on the error, then on its message', () => {
      expect(verdictOn(notFound, raiseError(haveAttributes({ status: 404 })))).toBe('pass')
      expect(verdictOn(notFound, raiseError(startWith('not')))).toBe('pass')
      expect(verdictOn(notFound, raiseError(eq('not found')))).toBe('pass')
      expect(verdictOn(notFound, raiseError(expect.stringContaining('found')))).toBe('pass')
    })

    it('explains the try that fitted', () => {
      expect(failing(notFound, raiseError(haveAttributes({ status: 500 })))).toBe(
        lines(
          'expected the block to raise (have attributes { status: 500 }),',
          'but it threw HttpError("not found") { status: 404 }',
          '',
          '  .status   expected 500, received 404',
          '  thrown at file:line',
        ),
      )
      expect(failing(notFound, raiseError(startWith('gone')))).toBe(
        lines(
          'expected the block to raise (start with "gone"), but it threw HttpError("not found") { status: 404 }',
          '',
          '  .message   expected to start with "gone", received "not found"',
          '  thrown at file:line',
        ),
      )
    })

    it('does not let the message answer a question about the error', () => {
      expect(verdictOn(error, raiseError(not(beA(TypeError))))).toBe('fail')
      expect(verdictOn(error, raiseError(satisfy((thrown) => thrown.name !== 'TypeError')))).toBe('fail')
      expect(verdictOn(error, raiseError(not(include('secret'))))).toBe('pass')
    })

    it('asks once about a value that has no message', () => {
      const asked = []
      expect(verdictOn(7, raiseError(satisfy((thrown) => asked.push(thrown) < 0)))).toBe('fail')
      expect(asked).toEqual([7])
    })

    it('waits for an async one', async () => {
      const hasStatus = (status) => raiseError(satisfy(async (thrown) => thrown.status === status))
      expect(await verdictOn(notFound, hasStatus(404))).toBe('pass')
      expect(await verdictOn(notFound, hasStatus(500))).toBe('fail')
    })
  })

  describe('with an error', () => {
    it('compares class, message and own fields', () => {
      const matcher = raiseError(new HttpError('gone', 410))
      expect(verdictOn(new HttpError('gone', 410), matcher)).toBe('pass')
      expect(failing(new HttpError('lost', 404), matcher)).toBe(
        lines(
          'expected the block to raise HttpError("gone") { status: 410 },',
          'but it threw HttpError("lost") { status: 404 }',
          '',
          '  .status    expected 410, received 404',
          '  .message   expected "gone", received "lost"',
          '  thrown at file:line',
        ),
      )
      expect(failing(Object.assign(new Error('gone'), { status: 410 }), matcher)).toBe(
        lines(
          'expected the block to raise HttpError("gone") { status: 410 }, but it threw Error("gone") { status: 410 }',
          '',
          '  thrown at file:line',
        ),
      )
      expect(verdictOn(Object.assign(new HttpError('gone', 410), { retry: true }), matcher)).toBe('fail')
      expect(verdictOn({ message: 'gone', status: 410 }, matcher)).toBe('fail')
      expect(verdictOn(error, raiseError(new Error('bad input')))).toBe('fail')
    })

    it('compares the cause in the same way', () => {
      const causedBy = (cause) => new Error('failed', { cause })
      expect(verdictOn(causedBy(new HttpError('gone', 410)), raiseError(causedBy(new HttpError('gone', 410))))).toBe(
        'pass',
      )
      expect(failing(causedBy(new HttpError('gone', 404)), raiseError(causedBy(new HttpError('gone', 410))))).toBe(
        lines(
          'expected the block to raise Error("failed"),',
          'but it threw Error("failed") { cause: HttpError("gone") { status: 404 } }',
          '',
          '  .cause.status   expected 410, received 404',
          '  thrown at file:line',
        ),
      )
      expect(failing(causedBy('timeout'), raiseError(causedBy(new RangeError('far'))))).toBe(
        lines(
          'expected the block to raise Error("failed"), but it threw Error("failed") { cause: "timeout" }',
          '',
          '  .cause   expected to be RangeError("far"), received "timeout"',
          '  thrown at file:line',
        ),
      )
      expect(verdictOn(causedBy('timeout'), raiseError(new Error('failed')))).toBe('fail')
    })

    it('ends on a cause that leads back to itself', () => {
      const looping = new Error('again')
      looping.cause = looping
      expect(verdictOn(looping, raiseError(looping))).toBe('pass')
    })

    it('compares the errors of an AggregateError', () => {
      const matcher = raiseError(new AggregateError([1], 'all failed'))
      expect(verdictOn(new AggregateError([1], 'all failed'), matcher)).toBe('pass')
      expect(verdictOn(new AggregateError([2], 'all failed'), matcher)).toBe('fail')
    })

    it('ignores the stack, even as an own field', () => {
      const withStack = (value) => Object.defineProperty(new Error('same'), 'stack', { value, enumerable: true })
      expect(verdictOn(withStack('here'), raiseError(withStack('there')))).toBe('pass')
    })
  })

  it('takes any other value as a pattern for what is thrown', () => {
    expect(verdictOn({ code: 7 }, raiseError({ code: Number }))).toBe('pass')
    expect(verdictOn(0, raiseError(0))).toBe('pass')
    expect(verdictOn({ message: 7 }, raiseError(7))).toBe('fail')
    expect(failing({ code: 7 }, raiseError({ code: 8 }))).toBe(
      lines(
        'expected the block to raise { code: 8 }, but it threw { code: 7 }',
        '',
        '  .code   expected 8, received 7',
      ),
    )
  })

  describe('negated with a class or a message', () => {
    it('fails on that error', () => {
      expect(explanationOf(() => expect(throwing(error)).not.to(raiseError(TypeError, /bad/)))).toBe(
        lines(
          'expected the block not to raise TypeError with message /bad/, but it threw TypeError("bad input")',
          '',
          '  thrown at file:line',
        ),
      )
    })

    it('throws any other on', async () => {
      expect(thrownBy(() => expect(throwing(error)).not.to(raiseError(RangeError)))).toEqual([error])
      expect(thrownBy(() => expect(throwing(error)).to(not(raiseError('other'))))).toEqual([error])
      expect(thrownBy(() => expect(throwing(undefined)).not.to(raiseError(Error)))).toEqual([undefined])
      expect(await thrownBy(() => expect(() => Promise.reject(error)).not.to(raiseError(RangeError)))).toEqual([error])
    })
  })

  describe('misused', () => {
    it('refuses undefined and null, which a broken import gives', () => {
      expect(refusalOf(() => raiseError(undefined))).toMatch(
        /^raiseError was given undefined\. Is the error class imported \w+\? For any error, write raiseError\(\)\.$/,
      )
      expect(refusalOf(() => raiseError(null, 'gone'))).toMatch(
        /^raiseError was given null\. Is the error class imported \w+\? For any error, write raiseError\(\)\.$/,
      )
    })

    it('refuses a predicate', () => {
      expect(refusalOf(() => raiseError((thrown) => thrown.status === 404))).toBe(
        'raiseError takes a class, not a predicate. Write raiseError(satisfy(predicate)).',
      )
    })

    it('refuses a message that is none, or is given twice', () => {
      expect(refusalOf(() => raiseError(Error, undefined))).toBe(
        "The message must be a string, a RegExp or a matcher, as in raiseError(TypeError, 'the whole message'). For attributes, write raiseError(TypeError, { code: 'E1' }).",
      )
      expect(verdictOf(() => raiseError().withMessage(404))).toBe('refused')
      expect(refusalOf(() => raiseError('one').withMessage('two'))).toBe('The message is given twice. Keep one.')
      expect(refusalOf(() => raiseError('one', 'two'))).toBe(
        'raiseError was given too many arguments. Write raiseError(ErrorClass, message).',
      )
      expect(verdictOf(() => raiseError(Error, 'one', 'two'))).toBe('refused')
    })

    it('refuses an unfinished matcher', () => {
      expect(verdictOf(() => raiseError(beWithin(1)))).toBe('refused')
      expect(verdictOf(() => raiseError(Error, beWithin(1)))).toBe('refused')
    })
  })

  it('is also raiseException', () => {
    expect(throwing(error)).to(raiseException(TypeError).withMessage(/bad/))
    expect(failureOf(() => expect(nothing).to(raiseException(TypeError)))).toBe(
      lines(
        'expect(received).to(raiseException(…))',
        '',
        'expected the block to raise TypeError, but nothing was thrown',
      ),
    )
    expect(refusalOf(() => raiseException(undefined))).toMatch(
      /^raiseException was given undefined\. Is the error class imported \w+\? For any error, write raiseException\(\)\.$/,
    )
  })
})

describe("raiseError, trying a matcher on the error's message", () => {
  const boom = () => {
    throw new TypeError('boom')
  }
  const isOther = (error) => !(error instanceof TypeError)

  it.each([
    ['negations joined', not(beA(TypeError)).and(not(beA(RangeError)))],
    ['a negation among alternatives', not(beA(TypeError)).or(beNil())],
    ['a custom matcher', defineMatcher('beOther', () => ({ match: isOther }))()],
    ['a name for a predicate', defineMatcher('beOther', () => satisfy(isOther))()],
    ['a plain-object matcher', { matches: isOther, failureMessage: 'a TypeError' }],
    ["the runner's own negation", expect.not.objectContaining({ name: 'TypeError' })],
  ])('does not rescue %s', (_, matcher) => {
    expect(verdictOf(() => expect(boom).to(raiseError(matcher)))).toBe('fail')
  })

  it('still serves matchers that only text can satisfy', () => {
    expect(boom).to(raiseError(startWith('b').and(not(include('z')))))
    expect(boom).to(raiseError(expect.stringContaining('oo')))
  })
})
