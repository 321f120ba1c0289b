import { afterEach, describe, expect, it, runner } from '#runner'
import { ExpectationNotMetError, all, beOdd, configure, defineMatcher, eq, failWith, match } from 'expect-rspec'
import { refuses } from '../support/checks.js'
import { has, needing } from '../support/needing.js'
import { failureOf, plain } from '../support/outcomes.js'

const resemble = defineMatcher('resemble', () => ({ diffable: true, match: () => false }))

/** What a failure says, and what it offers an editor. Vitest prints the diff of what is offered; Jest does not. */
function reportOf(expectation) {
  try {
    expectation()
  } catch (error) {
    const { expected, actual } = error.matcherResult ?? error
    return { message: plain(error.message), offered: expected === undefined ? undefined : { expected, actual }, error }
  }
  throw new Error('The expectation passed.')
}

afterEach(() => configure({ differ: undefined }))

describe('a diff', () => {
  needing('values for an editor').each([
    ['a diffable matcher', { n: 1 }, resemble({ n: 2 }), { n: 2 }, /- {3}"n": 2,\n\+ {3}"n": 1,/],
    ['a diffable matcher with several arguments', [1, 3], resemble(1, 2), [1, 2], /- {3}2,\n\+ {3}3,/],
    ['text of several lines', 'a\nb', eq('a\nc'), 'a\nc', /- c\n\+ b/],
  ])('of %s appears once', (_, actual, matcher, expected, diff) => {
    const { message, offered } = reportOf(() => expect(actual).to(matcher))
    expect(offered).toEqual({ expected, actual })
    expect(diff.test(message)).toBe(runner !== 'vitest')
  })

  it('is in the message when it is of a part, or of values that cannot be sent', () => {
    expect(failureOf(() => expect([{ n: 1 }]).to(all(resemble({ n: 2 }))))).toMatch(/- {3}"n": 2,/)
    expect(failureOf(() => expect({ text: 'a\nb' }).to(eq({ text: 'a\nc' })))).toMatch(
      /\.text {3}line 2: expected "c", received "b"\n[^]*- c\n +\+ b/,
    )
    const { message, offered } = reportOf(() => expect({ n: 1n }).to(resemble({ n: 2n })))
    expect([message, offered]).toEqual([expect.stringMatching(/- {3}"n": 2n,/), undefined])
  })

  needing('values for an editor')(
    'is offered for literal objects, but not where a matcher that passed would show as a difference',
    () => {
      expect(reportOf(() => expect({ n: 1 }).to(eq({ n: 2 }))).offered).toEqual({
        expected: { n: 2 },
        actual: { n: 1 },
      })
      const { message, offered } = reportOf(() => expect({ id: 7, n: 1 }).to(match({ id: beOdd(), n: 2 })))
      expect([message.includes('id'), offered]).toEqual([false, undefined])
    },
  )

  it('is absent from a negated failure', () => {
    const always = defineMatcher('always', () => ({ diffable: true, match: () => true }))
    expect(reportOf(() => expect({ n: 1 }).not.to(always({ n: 2 }))).offered).toBeUndefined()
  })
})

describe('failWith', () => {
  it('throws an ExpectationNotMetError with the message as given', () => {
    const { message, error } = reportOf(() => failWith('out of stock'))
    expect([message, error instanceof ExpectationNotMetError, error.name]).toEqual([
      'out of stock',
      true,
      'ExpectationNotMetError',
    ])
    expect(new Error('other')).not.toBeInstanceOf(ExpectationNotMetError)
  })

  it('adds a diff, and tells the runner not to add another', () => {
    const { message, offered, error } = reportOf(() => failWith('totals', { n: 1 }, { n: 2 }))
    expect(message).toMatch(/^totals\n\n[^]*- {3}"n": 1,\n\+ {3}"n": 2,/)
    expect([offered, error.showDiff]).toEqual([{ expected: { n: 1 }, actual: { n: 2 } }, false])
  })

  it('keeps bigints and cycles off the error', () => {
    const cycle = {}
    cycle.self = cycle
    for (const value of [1n, cycle])
      expect(() => JSON.stringify(reportOf(() => failWith('no', value, 2)).error)).not.toThrow()
  })

  it('refuses to go without a message', () => {
    refuses(
      () => failWith({ n: 1 }, { n: 2 }),
      'failWith needs its message first. Write failWith(message, expected, actual).',
    )
  })
})

describe('configure', () => {
  it('replaces the differ, and brings back the old one', () => {
    configure({ differ: (expected, actual) => `<${JSON.stringify(expected)}|${JSON.stringify(actual)}>` })
    configure({})
    expect(failureOf(() => failWith('no', 1, 2))).toBe('no\n\n<1|2>')
    expect(failureOf(() => expect({ n: 1 }).to(eq({ n: 2 })))).toMatch(/\n\n<\{"n":2\}\|\{"n":1\}>$/)
    const { message, offered } = reportOf(() => expect(1).to(resemble(2)))
    expect([message.endsWith('<2|1>'), !!offered]).toEqual([true, runner !== 'vitest' && has('values for an editor')])
    configure({ differ: undefined })
    expect(failureOf(() => failWith('no', 1, 2))).not.toContain('<1|2>')
  })

  it('refuses what it does not know', () => {
    refuses(
      () => configure({ diff: () => '' }),
      'configure has no option "diff". Write one of: differ, strictStubs, strict.',
    )
    refuses(() => configure({ differ: 'text' }), 'The differ must be a function: (expected, actual) => text.')
  })
})
