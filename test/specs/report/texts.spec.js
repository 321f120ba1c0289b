import * as library from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { fails } from '../support/checks.js'
import { withRunner } from '../support/inner-test.js'
import { failureOf } from '../support/outcomes.js'

const { aggregateFailures, be, beOneOf, change, containExactly, defineMatcher, each, endWith, eq } = library
const { failWith, include, match, not, output, raiseError, satisfy, startWith } = library

const same = (text) => text
const coloured = (code) => (text) => `\u001b[${code}m${text}\u001b[39m`
const NO_COLOURS = { expected: same, received: same, dim: same }
const COLOURS = { expected: coloured(32), received: coloured(31), dim: coloured(90) }

/** The error as the terminal would get it, from a runner that has these parts. */
function errorWith(parts, expectation) {
  try {
    withRunner(() => ({ present: same, ...parts }), expectation)
  } catch (error) {
    return error
  }
  throw new Error('The expectation passed.')
}

describe('two long texts', () => {
  const url = (language) => `https://maps.example.com/?${'zoom=12&'.repeat(12)}language=${language}&format=png`
  const [actual, expected] = [url('pt_PT'), url('pt-PT')]
  const changing = (from) => {
    let value = from
    return [() => (value = actual), change(() => value)]
  }

  it('stand one above the other, with carets under each difference', () => {
    fails('The parcel was shiped to Oslo on Monday', eq('The parcel was shipped to Oslo on Friday'), [
      'expected "The parcel was shipped to Oslo on Friday"',
      'received "The parcel was shiped to Oslo on Monday"',
      '                             ^             ^^^',
    ])
  })

  it('keep the carets in line after escapes and wide letters', () => {
    const text = (end) => `日本語 "quoted" and some more words: ${end}`
    expect(
      failureOf(() => expect(text('a')).to(eq(text('b'))))
        .split('\n')
        .at(-1),
    ).toBe(`${' '.repeat(49)}^`)
  })

  it('have the difference in reverse video too, if there is colour', () => {
    const { message } = errorWith({ colours: COLOURS }, () => expect(actual).to(eq(expected)))
    expect(message).toContain('language=pt\u001b[7m_\u001b[27mPT')
  })

  it.each([
    ['be', () => [actual, be(expected)]],
    ['a field', () => [{ url: actual }, match({ url: expected })]],
    ['an item', () => [[actual], containExactly(expected)]],
    ['include, of a list', () => [[actual], include(expected)]],
    ['include, of a text', () => [`see ${actual} for a map`, include(expected)]],
    ['startWith', () => [actual, startWith(expected.slice(0, -3))]],
    ['endWith', () => [actual, endWith(expected.slice(3))]],
    ['beOneOf', () => [actual, beOneOf('none', expected)]],
    ['raiseError', () => [() => failWith(actual), raiseError(expected)]],
    ['output', () => [() => console.log(actual), output(`${expected}\n`).toStdout()]],
    ['change().to', () => changing('').map((it, at) => (at ? it.to(expected) : it))],
    ['no change', () => changing(expected).map((it, at) => (at ? not(it) : it))],
  ])('do so under %s', (_, make) => {
    const [subject, matcher] = make()
    const lines = failureOf(() => expect(subject).to(matcher)).split('\n')
    const at = lines.findIndex((line) => /^ +\^/.test(line))
    const column = lines[at].indexOf('^')
    expect([lines[at - 2][column], lines[at - 1][column]]).toEqual(['-', '_'])
  })
})

describe("users' text", () => {
  const text = 'a\u001b[2J\u001b[8m\0\r\u202e\ud800b'
  const complaining = defineMatcher('complain', () => ({ match: () => false, failureMessage: () => text }))
  // eslint-disable-next-line no-control-regex -- these are what must not get through
  const RAW = /[\0\r\u202e\ud800]|\u001b\[(2J|8m)/u

  const EVIDENCE = [
    ['a value', () => expect({ [text]: Symbol(text) }).to(eq({}))],
    ['a short diff', () => expect(`l\n${text}`).to(eq('l\nx'))],
    ['a long diff', () => expect('l\n'.repeat(3000) + text).to(eq(`${'l\n'.repeat(3000)}x`))],
    ['a sample of lines', () => expect(`${'line\n'.repeat(14)}${text}`).to(match(/fatal/))],
    ['a label', () => expect(1).to(eq(2), text)],
    ['the label of a block', () => aggregateFailures(text, (expect) => [1, 3].forEach((n) => expect(n).to(eq(2))))],
  ]

  const WORDS = [
    ['a description', () => expect(1).to(satisfy(text, () => false))],
    ["a custom matcher's message", () => expect(1).to(complaining())],
    ['a quoted failure', () => expect([1]).to(each(() => expect(text).toBe('x')))],
    ['failWith', () => failWith(text, { text }, {})],
  ]

  it.each([...EVIDENCE, ...WORDS])('is escaped in %s', (_, expectation) => {
    expect(errorWith({ colours: NO_COLOURS }, expectation).message).not.toMatch(RAW)
  })

  it.each(EVIDENCE)('has even its colour codes escaped in %s', (_, expectation) => {
    expect(errorWith({ colours: COLOURS }, expectation).message).not.toMatch(RAW)
  })

  it("is not handed to the runner's diff", () => {
    const error = errorWith({}, () => expect({ text }).to(eq({ text: 'x' })))
    expect([error.actual, error.matcherResult?.actual]).toEqual([undefined, undefined])
  })

  it('is never cut inside a character, and keeps to the limit', () => {
    const { message } = errorWith({ colours: NO_COLOURS }, () =>
      expect(Array(12).fill(1)).to(each((_, at) => failWith(`${'x'.repeat(at)}${'😀\0'.repeat(3000)}`))),
    )
    expect([/\p{Cs}/u.test(message), message.length <= 9500]).toEqual([false, true])
  })
})

describe("an error in the runner's differ or printer", () => {
  const broken = () => {
    throw new TypeError('Cannot convert object to primitive value')
  }

  it.each([
    [() => expect('a\nb').to(eq('a\nc')), 'line 2: expected "c", received "b"'],
    [() => failWith('they differ', { a: 1 }, { a: 2 }), 'expected { a: 1 }, received { a: 2 }'],
    [() => expect([1]).to(eq([expect.any(String)])), 'received 1'],
  ])('leaves our message (%#)', (expectation, words) => {
    expect(errorWith({ colours: NO_COLOURS, diff: broken, stringify: broken }, expectation).message).toContain(words)
  })
})
