import { describe, expect, it } from '#runner'
import { isCalledFrom, pointAt, userLocation, withLongStacks } from '../../../src/usage/call-site.ts'

const withStack = (frames, message = '') =>
  Object.assign(new Error(message), {
    stack: [`Error: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
  })

const USER = 'check (/shop/cart.test.js:12:34)'
const RUNNER = 'run (/shop/node_modules/runner/index.js:1:2)'

describe("the user's location", () => {
  it.each([
    [USER, '/shop/cart.test.js:12:34'],
    ['/shop/cart.test.js:1:2', '/shop/cart.test.js:1:2'],
    ['async file:///shop/cart.test.js:1:2', '/shop/cart.test.js:1:2'],
    ['check (/shop/(admin)/cart.test.js:1:2)', '/shop/(admin)/cart.test.js:1:2'],
    ['check (C:\\shop\\cart.test.js:1:2)', 'C:\\shop\\cart.test.js:1:2'],
    [RUNNER, undefined],
    ['run (C:\\shop\\node_modules\\runner.js:1:2)', undefined],
    ['tick (node:internal/timers:1:2)', undefined],
    ['node:internal/timers:1:2', undefined],
    ['Array.map (<anonymous>)', undefined],
    ['noon (12:30:00) or later', undefined],
  ])('in the frame %s', (frame, location) => {
    expect(userLocation(withStack([frame]))).toBe(location)
  })

  it('is not one that the message quotes', () => {
    expect(userLocation(withStack([USER], 'quoted\n    at /shop/other.js:1:2'))).toBe('/shop/cart.test.js:12:34')
  })

  it('is found though the message has changed since', () => {
    const error = Object.assign(withStack([USER], 'short'), { message: 'a message that is far longer than the first' })
    expect(userLocation(error)).toBe('/shop/cart.test.js:12:34')
  })

  it('is none for what is no error, or has no stack', () => {
    const stackless = Object.assign(new Error('a'), { stack: undefined })
    expect([{ stack: `    at ${USER}`, message: '' }, stackless].map(userLocation)).toEqual([undefined, undefined])
  })
})

describe('an error that is pointed at a site', () => {
  const pointedAt = (frames) => pointAt(new RangeError('far'), withStack(frames)).stack.split('\n    at ')
  const others = ['Array.map (<anonymous>)', '<anonymous>', 'async Promise.all (index 12)', RUNNER]

  it("starts at the user's line", () => {
    expect(pointedAt([RUNNER, USER, ...others, 'no frame'])).toEqual(['RangeError: far', USER, ...others])
  })

  it("has every frame if none is the user's", () => {
    expect(pointedAt(others)).toEqual(['RangeError: far', ...others])
  })
})

it.each([
  [[USER, RUNNER], true],
  [[RUNNER, USER], false],
  [[USER, `async ${RUNNER}`], false],
  [[RUNNER], false],
  [[USER, 'run (/shop/runner/own.js:1:2)'], false],
  [[USER, 'run (/shop/node_modules/other.js:1:2)'], false],
])("tells whether the user's code was called from a file (%#)", (frames, answer) => {
  expect(isCalledFrom(withStack(frames), /runner/)).toBe(answer)
})

it.each([
  [10, 100],
  [500, 500],
  [null, null],
])('lengthens a limit of %s frames to %s, for a while', (limit, during) => {
  const usual = Error.stackTraceLimit
  Error.stackTraceLimit = limit
  const limits = [withLongStacks(() => Error.stackTraceLimit), Error.stackTraceLimit]
  Error.stackTraceLimit = usual
  expect(limits).toEqual([during, limit])
})
