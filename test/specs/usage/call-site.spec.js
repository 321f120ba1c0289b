import { describe, expect, it } from '#runner'
import { MatcherUsageError, all, beWithin, each, failWith, raiseError } from 'expect-rspec'
import { failureOf } from '../support/outcomes.js'

function stackOf(work) {
  try {
    work()
  } catch (error) {
    // Beyond the test's own frames come the runner's, and those of the copy of the library that it set up.
    const lines = error.stack.split('\n')
    return lines.slice(0, lines.findLastIndex((line) => line.includes('call-site.spec')) + 1)
  }
  throw new Error('Nothing was thrown.')
}

const withFrames = (message, ...frames) =>
  Object.assign(new Error(message), {
    stack: [`Error: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
  })

const thrownAt = (error) =>
  /thrown at (.*)/.exec(
    failureOf(() =>
      expect(() => {
        throw error
      }).not.to(raiseError()),
    ),
  )?.[1]

describe('the stack of an error of ours', () => {
  it("has its name and message, and then starts at the user's line", () => {
    const [heading, first, ...rest] = stackOf(() => all(beWithin(1)))
    expect(heading).toMatch(/^MatcherUsageError: beWithin\(1\) is unfinished/)
    expect(first).toContain('call-site.spec')
    expect(rest.join()).not.toContain('library.js')
  })

  it('has no frame of the library between two of the user', () => {
    const stack = stackOf(() => each(() => all(beWithin(1))).asymmetricMatch([1]))
    expect(stack.filter((frame) => frame.includes('call-site.spec')).length).toBeGreaterThan(1)
    expect(stack.join()).not.toContain('library.js')
  })

  it("reaches the user's line when the limit on frames is low, and leaves that limit as it was", () => {
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = 1
    try {
      expect([stackOf(() => all(beWithin(1)))[1], Error.stackTraceLimit]).toEqual([
        expect.stringContaining('call-site.spec'),
        1,
      ])
    } finally {
      Error.stackTraceLimit = limit
    }
  })

  it('takes no frame from a stack that its message quotes', () => {
    expect(stackOf(() => failWith('quoting\n    at other (/app/other.js:1:2)')).slice(2, 3)).toEqual([
      expect.stringContaining('call-site.spec'),
    ])
    expect(new MatcherUsageError('').stack.split('\n')[1]).toContain('call-site.spec')
  })
})

describe('the place at which an error was thrown', () => {
  it.each([
    [['save (/app/cart.js:12:5)'], '/app/cart.js:12:5'],
    [['/app/cart.js:12:5'], '/app/cart.js:12:5'],
    [['async /app/cart.js:112:15'], '/app/cart.js:112:15'],
    [['save (file:///app/cart.js:12:5)'], '/app/cart.js:12:5'],
    [['save (/app/(shop)/cart.js:12:5)'], '/app/(shop)/cart.js:12:5'],
    [['save (C:\\app\\cart.js:12:5)'], 'C:\\app\\cart.js:12:5'],
    [['save (https://example.com/app/cart.js?v=1:12:5)'], 'cart.js:12:5'],
    [
      [
        'JSON.parse (<anonymous>)',
        'read (node:fs:1:2)',
        'node:fs:3:4',
        'x (/app/node_modules/x/x.js:1:2)',
        '/app/cart.js:12:5',
      ],
      '/app/cart.js:12:5',
    ],
    [['read (node:fs:1:2)'], undefined],
    [[], undefined],
  ])("is the first frame that is the user's: %#", (frames, place) => {
    expect(thrownAt(withFrames('no', ...frames))).toBe(place)
  })

  it('is not taken from the message', () => {
    expect(thrownAt(withFrames('no\n    at other (/app/other.js:1:2)', '/app/cart.js:12:5'))).toBe('/app/cart.js:12:5')
  })

  it('is found when the message was altered after the stack was made, or there is no stack', () => {
    expect(thrownAt(Object.assign(withFrames('no', '/app/cart.js:12:5'), { message: 'altered'.repeat(20) }))).toBe(
      '/app/cart.js:12:5',
    )
    expect(thrownAt(Object.assign(new Error('no'), { stack: undefined }))).toBeUndefined()
  })
})
