import { aHashIncluding, all, beNil, beOdd, eq, include, match } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'
import { failureOf } from '../support/outcomes.js'

describe('match', () => {
  it('searches a string with a RegExp, or with a string as its source', () => {
    matches('abc', match(/b/))
    matches('abc', match('^a.c$'))
    matches('a+(', match('a+('))
    differs('abc', match('^b'))
    differs('abc', match(/B/))
  })

  it('searches a string with a subject that is a RegExp', () => {
    matches(/b/, match('abc'))
    differs(/x/, match('abc'))
    matches(/b/, match(/b/))
    differs(/b/, match(/b/i))
  })

  it('notices plain text that was read as a regular expression', () => {
    fails('it costs $5 (net)', match('$5 (net)'), [
      'expected "it costs $5 (net)" to match "$5 (net)"',
      '',
      'Hint: match reads a string as a regular expression. For plain text, write include(…).',
    ])
  })

  it('reads a nested string as itself', () => {
    differs(['abc'], match(['a.c']))
  })

  it('words its failures', () => {
    fails('abc', match(/x/), 'expected "abc" to match /x/')
    failsNegated('abc', match('b'), 'expected "abc" not to match "b"')
    fails({ id: '1', tags: ['old'] }, match({ id: Number, tags: [/^n/] }), [
      'expected the value to match the pattern, but:',
      '',
      '  .id        expected an instance of Number, received "1"',
      '  .tags[0]   expected a string matching /^n/, received "old"',
    ])
    failsNegated({ id: 1 }, match({ id: Number }), 'expected { id: 1 } not to match { id: Number }')
    fails(1, match(2), 'expected 2, received 1')
  })

  it('fails both ways on a primitive of the wrong kind', () => {
    failsBothWays(1, match(/1/), 'expected 1 to match /1/, but it is not a string')
    failsBothWays(undefined, match('undefined'), 'expected undefined to match "undefined", but it is not a string')
    failsBothWays(null, match({ a: 1 }), 'expected null to match { a: 1 }, but it is not an object')
    failsBothWays('ab', match(['a', 'b']), 'expected "ab" to match ["a", "b"], but it is not an array')
  })

  it('hands both questions to a matcher', () => {
    matches(1, match(beOdd()))
    matches(1, match(expect.any(Number)))
    failsBothWays([1], match(include(1, 2)), [
      'expected the value to match the pattern, but:',
      '',
      '  missing   2',
      '  there is 1 item: [1]',
    ])
    failsBothWays(
      null,
      match(include(1)),
      'expected null to match (include 1), but it is not a collection, a string or an object that can be read',
    )
    refuses(
      () => expect([1]).not.to(match(all(2))),
      'Negating all() is ambiguous. Write .not.to(include(x)) for "none", or .to(include(not(x))) for "not every one".',
    )
  })

  it('refuses an invalid source, and anything but one pattern', () => {
    refuses(
      () => expect('abc').not.to(match('a(')),
      'match reads "a(" as a regular expression, and it is not a valid one. For plain text, write include(text) or eq(text).',
    )
    refuses(() => match(), 'match was given too few arguments. Write match(pattern).')
    refuses(() => match(1, 2), 'match was given too many arguments. Write match(pattern).')
  })
})

describe('withCaptures', () => {
  const version = match(/(\d)\.(\d)/)
  const named = match(/(?<major>\d)\.(?<minor>\d)/)

  it('matches all the groups by position', () => {
    matches('v1.2', version.withCaptures('1', /\d/))
    matches('v1.2', named.withCaptures('1', '2'))
    matches('v1.2', match('(\\d)$').withCaptures('2'))
    matches(/(b)/, match('abc').withCaptures('b'))
    matches('a', match(/(a)(b)?/).withCaptures('a', undefined))
    differs('v1.2', version.withCaptures('1'))
    differs('v1.2', version.withCaptures('1', '2', '3'))
    differs('v1.2', version.withCaptures(1, 2))
    differs('none', version.withCaptures('1', '2'))
  })

  it('matches named groups as one object', () => {
    matches('v1.2', named.withCaptures({ major: '1', minor: String }))
    matches('v1.2', named.withCaptures(aHashIncluding({ minor: '2' })))
    differs('v1.2', named.withCaptures({ major: '1' }))
    differs('v1.2', named.withCaptures({ major: '1', minor: '2' }, '2'))
    differs('v1.2', version.withCaptures({ major: '1' }))
  })

  it('tries one pattern on the only group, though it is named', () => {
    const digit = match(/(?<digit>\d)/)
    for (const pattern of ['1', /1/, eq('1'), aHashIncluding({ digit: '1' })])
      matches('v1', digit.withCaptures(pattern))
    differs('v1', digit.withCaptures(eq('2')))
    fails('v1', digit.withCaptures({ digit: '2' }), [
      'expected "v1" to match /(?<digit>\\d)/ with captures { digit: "2" }',
      '',
      '  groups.digit   expected "2", received "1"',
    ])
  })

  it('words its failures', () => {
    fails('v1.2', version.withCaptures('1', '3'), [
      'expected "v1.2" to match /(\\d)\\.(\\d)/ with captures "1" and "3"',
      '',
      '  group 2   expected "3", received "2"',
    ])
    fails('v1.2', named.withCaptures(aHashIncluding({ minor: '3' })), [
      'expected the value to match /(?<major>\\d)\\.(?<minor>\\d)/ with captures (a hash including { minor: "3" }), but:',
      '',
      '  groups.minor   expected "3", received "2"',
    ])
    fails(
      'none',
      version.withCaptures('1', '2'),
      'expected "none" to match /(\\d)\\.(\\d)/ with captures "1" and "2", but it does not match at all',
    )
    failsNegated(
      'v1.2',
      version.withCaptures('1', '2'),
      'expected "v1.2" not to match /(\\d)\\.(\\d)/ with captures "1" and "2"',
    )
    failsBothWays(
      1.2,
      version.withCaptures('1', '2'),
      'expected 1.2 to match /(\\d)\\.(\\d)/ with captures "1" and "2", but it is not a string',
    )
  })

  it('needs a regular expression, and captures', () => {
    refuses(
      () => match({}).withCaptures('a'),
      '.withCaptures() needs a regular expression. Write match(/(a)(b)/).withCaptures("a", "b").',
    )
    refuses(
      () => version.withCaptures(),
      'withCaptures was given too few arguments. Write withCaptures(first, second).',
    )
    refuses(
      () => version.withCaptures(beNil),
      'beNil was passed without being called. Write beNil(), with its arguments if it takes any.',
    )
  })
})

it('withCaptures shows what was captured when there are too many or too few', () => {
  expect(failureOf(() => expect('ab').to(match(/(a)(b)/).withCaptures('a')))).toContain('but it captured ["a", "b"]')
})
