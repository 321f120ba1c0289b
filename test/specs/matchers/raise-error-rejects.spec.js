import { aliasMatcher, change, defineMatcher, haveAttributes, not, raiseError, satisfy } from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { failureOf, verdictOf } from '../support/outcomes.js'

const rejection = (reason = new RangeError('far')) => Promise.reject(reason)

describe('raiseError under rejects', () => {
  it('takes the subject as the error', async () => {
    await expect(rejection()).rejects.to(raiseError(RangeError, 'far'))
    await expect(rejection()).rejects.toRaiseError(haveAttributes({ message: 'far' }))
    await expect(rejection('text')).rejects.toRaiseError('text')
    await expect(Promise.reject()).rejects.toRaiseError()
  })

  it('does so joined, negated and under another name', async () => {
    await expect(rejection()).rejects.to(raiseError(TypeError).or(raiseError(/far/)))
    await expect(rejection()).rejects.to(raiseError().and(not(raiseError(TypeError))))
    await expect(rejection()).rejects.not.toRaiseError(TypeError)
    await expect(rejection()).rejects.to(aliasMatcher('fail', raiseError)('far'))
    await expect(rejection()).rejects.to(defineMatcher('beOutOfRange', () => raiseError(RangeError))())
  })

  it('says what was thrown', async () => {
    expect(await failureOf(() => expect(rejection()).rejects.toRaiseError(TypeError))).toContain(
      'expected the promise to raise TypeError, but it threw RangeError("far")',
    )
    expect(await failureOf(() => expect(rejection()).rejects.not.to(raiseError()))).toContain(
      'expected the promise not to raise an error, but it threw RangeError("far")',
    )
  })

  it('is no block for other matchers, and no error under resolves', async () => {
    const unchanged = raiseError().and(not(change(() => 1)))
    expect(await failureOf(() => expect(rejection()).rejects.to(unchanged))).toContain('it is not a function')
    expect(await verdictOf(() => expect(Promise.resolve(new Error())).resolves.toRaiseError())).toBe('fail')
  })
})

describe('raiseError(satisfy(f))', () => {
  const block = () => JSON.parse('{')

  it('runs f once, on the error', () => {
    for (const answer of [true, false, undefined]) {
      const predicate = mock.fn(() => answer)
      expect(verdictOf(() => expect(block).to(raiseError(satisfy(predicate))))).toBe(answer ? 'pass' : 'fail')
      expect(predicate.mock.calls.map(([error]) => error.name)).toEqual(['SyntaxError'])
    }
  })

  it('says so when f only asserts', () => {
    const seen = []
    const asserting = satisfy((error) => {
      seen.push(error)
      expect(error.name).toBe('SyntaxError')
    })
    for (const pattern of [asserting, asserting.and(haveAttributes({ name: String }))]) {
      expect(failureOf(() => expect(block).to(raiseError(pattern)))).toContain(
        'Hint: The predicate only asserts, and returned undefined. End it with return true.',
      )
    }
    expect(seen).toHaveLength(2)
  })
})
