import { describe, expect, it, mock } from '#runner'
import {
  all,
  beGreaterThanOrEqual,
  beOdd,
  beWithin,
  change,
  containExactly,
  defineMatcher,
  haveAttributes,
  include,
  match,
  not,
  output,
  raiseError,
  yieldControl,
} from 'expect-rspec'
import { differs, fails, failsBothWays, failsNegated, matches, reads, refuses } from '../support/checks.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const define = (definition, name = 'beCustom') => defineMatcher(name, () => definition)()
const beAMultipleOf = defineMatcher('beAMultipleOf', (factor) => ({ match: (actual) => actual % factor === 0 }))

describe('match', () => {
  it('gives the verdict, with messages made from the name and the arguments', () => {
    matches(9, beAMultipleOf(3))
    differs(9, beAMultipleOf(4))
    fails(9, beAMultipleOf(4), 'expected 9 to be a multiple of 4')
    failsNegated(9, beAMultipleOf(3), 'expected 9 not to be a multiple of 3')
  })

  it.each([
    ['beValidJSON', [], 'be valid JSON'],
    ['haveHTTPStatus', [200], 'have HTTP status 200'],
    ['be_one_of', [1, 2], 'be one of 1 and 2'],
    ['beOneOf', [1, 2, 3], 'be one of 1, 2, and 3'],
    ['beOneOf', [[1, 2]], 'be one of [1, 2]'],
  ])('describes %s', (name, args, description) => {
    reads(defineMatcher(name, () => ({ match: () => true }))(...args), description)
  })

  it('reads as a noun when its name is one', () => {
    const anEvenNumber = define({ match: (n) => n % 2 === 0 }, 'anEvenNumber')
    fails(1, anEvenNumber, 'expected 1 to be an even number')
    fails([1], match([anEvenNumber]), [
      'expected the value to match the pattern, but:',
      '',
      '  [0]   expected an even number, received 1',
    ])
  })

  it('nests, composes and stands inside toEqual', () => {
    matches([8, 9], containExactly(beAMultipleOf(3), beAMultipleOf(4)))
    matches(9, beAMultipleOf(3).and(not(beAMultipleOf(2))))
    expect({ n: 9 }).toEqual({ n: beAMultipleOf(3) })
    expect({ n: 9 }).not.toEqual({ n: beAMultipleOf(4) })
  })

  it('may be async', async () => {
    const beLate = define({ match: async (n) => n > 1 }, 'beLate')
    await expect(2).to(beLate)
    await expect(1).not.to(beLate)
    await fails(1, beLate, 'expected 1 to be late')
  })

  it.each([
    [1, '1'],
    [undefined, 'undefined'],
    [null, 'null'],
  ])('refuses the answer %s, negated too', async (answer, printed) => {
    const advice = `The match of beCustom must return true or false, but gave ${printed}. For a body of assertions, end it with return true or write matchUnlessRaises.`
    refuses(() => expect(1).to(define({ match: () => answer })), advice)
    refuses(() => expect(1).not.to(define({ match: () => answer })), advice)
    await refuses(() => expect(1).not.to(define({ match: async () => answer })), advice)
  })

  it('refuses a matcher as the answer', () => {
    expect(refusalOf(() => expect(2).to(define({ match: () => beOdd() })))).toContain(
      'return that matcher in place of the definition',
    )
  })

  it('takes a failed assertion for a mismatch, and keeps its explanation and line', () => {
    const beOne = define({ match: (n) => (expect(n).to(beWithin(0).of(1)), true) }, 'beOne')
    differs(2, beOne)
    expect(failureOf(() => expect(2).to(beOne))).toMatch(
      /expected 2 to be one\n[^]*expected 2 to be within 0 of 1[^]*define-matcher\.spec\.\w+\S*:\d+:\d+\)$/,
    )
    differs(2, define({ match: (n) => (expect(n).toBe(1), true) }))
  })

  it('throws a failed assertion on with notifyExpectationFailures', () => {
    const matcher = define({ notifyExpectationFailures: true, match: (n) => (expect(n).to(beOdd()), true) })
    expect(failureOf(() => expect(2).not.to(matcher))).toBe('expect(received).to(beOdd())\n\nexpected 2 to be odd')
  })

  it('throws any other error on', () => {
    expect(() => expect(null).not.to(define({ match: (actual) => actual.length > 0 }))).toThrow(TypeError)
  })

  it('refuses an unfinished matcher as an argument', () => {
    expect(refusalOf(() => beAMultipleOf(beWithin(1)))).toContain('beWithin(1) is unfinished')
  })
})

describe('matchWhenNegated', () => {
  const haveAll = defineMatcher('haveAll', (...wanted) => ({
    match: (items) => wanted.every((item) => items.includes(item)),
    matchWhenNegated: (items) => !wanted.some((item) => items.includes(item)),
  }))

  it('answers the negated question, under not() too', () => {
    differs([3], haveAll(1, 2))
    failsBothWays([1], haveAll(1, 2), 'expected [1] to have all 1 and 2')
    expect(verdictOf(() => expect([1]).to(not(haveAll(1, 2))))).toBe('fail')
  })

  it('fails when an assertion in it does', () => {
    const matcher = define({ match: () => false, matchWhenNegated: (n) => (expect(n).to(beOdd()), true) })
    expect(failureOf(() => expect(2).not.to(matcher))).toContain('expected 2 to be odd')
  })
})

describe('matchUnlessRaises', () => {
  const parse = (text) => void JSON.parse(text)
  const beJson = define({ matchUnlessRaises: parse, raises: SyntaxError }, 'beJson')

  it('matches unless it throws, whatever it returns, and keeps the message', () => {
    matches('1', beJson)
    matches(1, define({ matchUnlessRaises: () => false }))
    differs('{', beJson)
    expect(failureOf(() => expect('{').to(beJson))).toMatch(/expected "\{" to be json\n\n {2}.*JSON/)
  })

  it('takes anything thrown for a mismatch by default, a rejection too', async () => {
    fails(
      1,
      define({
        matchUnlessRaises: () => {
          throw undefined
        },
      }),
      ['expected 1 to be custom', '', '  threw undefined'],
    )
    await expect(1).not.to(define({ matchUnlessRaises: () => Promise.reject(new Error('no')) }))
  })

  it('throws on an error of another class, and misuse', () => {
    expect(() => expect(null).not.to(define({ matchUnlessRaises: (it) => it.x, raises: SyntaxError }))).toThrow(
      TypeError,
    )
    expect(verdictOf(() => expect(1).not.to(define({ matchUnlessRaises: () => include() })))).toBe('refused')
    expect(verdictOf(() => expect(1).not.to(define({ matchUnlessRaises: () => include(), raises: Error })))).toBe(
      'refused',
    )
  })
})

describe('chain', () => {
  const haveErrorsOn = defineMatcher('haveErrorsOn', (key) => ({
    chain: { with: (message) => ({ message }), inLocale: true, strictly: true },
    match: (model, { message }) => (message === undefined ? key in model.errors : model.errors[key] === message),
  }))
  const model = { errors: { age: 'too young' } }

  it('builds the state and the description in the order of the calls', () => {
    matches(model, haveErrorsOn('age').with('too young'))
    differs(model, haveErrorsOn('age').with('too old'))
    reads(haveErrorsOn('age').with('too young'), 'have errors on "age" with "too young"')
    reads(
      haveErrorsOn('age').inLocale('fr').with('a').with('b').strictly(),
      'have errors on "age" in locale "fr" with "a" with "b" strictly',
    )
  })

  it('leaves the matcher that it is called on as it was', () => {
    const base = haveErrorsOn('age')
    base.with('too old')
    matches(model, base)
  })

  it('keeps the argument of a chain that is true, or true when there is none', () => {
    const seen = mock.fn(() => true)
    expect(1).to(
      define({ chain: { unit: true, loudly: true, unused: true }, match: seen })
        .unit('cm')
        .loudly(),
    )
    expect(Array.from(seen.mock.calls, (call) => [...call])).toStrictEqual([[1, { unit: 'cm', loudly: true }]])
  })

  it('refuses a chain that gives no state, or would drop an argument', () => {
    refuses(
      () => define({ chain: { by: (n) => n }, match: () => true }).by(1),
      'The chain by of beCustom must give a piece of the state: (value) => ({ value }).',
    )
    refuses(
      () => haveErrorsOn('age').inLocale('fr', 'de'),
      '.inLocale was given too many arguments. Write .inLocale(value).',
    )
  })
})

describe('words of its own', () => {
  it('uses the description in both default messages', () => {
    const matcher = define({
      chain: { at: true },
      description: ({ at }) => `be open at ${at}`,
      match: (n) => n > 0,
    }).at(9)
    fails(0, matcher, 'expected 0 to be open at 9')
    failsNegated(1, matcher, 'expected 1 not to be open at 9')
    reads(define({ description: 'be just so', match: () => true }), 'be just so')
  })

  it('prints its messages as given, nested too, and asks for them only on a failure', () => {
    const failureMessage = mock.fn((n) => `${n} is LOW to not`)
    const matcher = define({ match: (n) => n > 0, failureMessage, failureMessageWhenNegated: (n) => `${n} is high` })
    expect([0, 1]).to(include(matcher))
    expect(failureMessage).not.toHaveBeenCalled()
    fails(0, matcher, '0 is LOW to not')
    failsNegated(1, matcher, '1 is high')
    fails(1, not(matcher), '1 is high')
    expect(failureOf(() => expect([[0]]).to(all(all(matcher))))).toContain('  [0][0]   0 is LOW to not')
  })

  it('keeps its message above a failed assertion when nested', () => {
    const matcher = define({ match: (n) => (expect(n).to(beOdd()), true), failureMessage: () => 'not for us' })
    expect(failureOf(() => expect([2]).to(all(matcher)))).toMatch(/\[0\] {3}not for us\n[^]*expected 2 to be odd/)
  })
})

describe('a definition that is a matcher', () => {
  const beAdult = defineMatcher('beAdult', () => haveAttributes({ age: beGreaterThanOrEqual(18) }))
  const beAtLeast = defineMatcher('beAtLeast', (bound) => beGreaterThanOrEqual(bound))

  it('goes by the new name and explains by the old', () => {
    reads(beAdult(), 'be adult')
    fails({ age: 3 }, beAdult(), [
      'expected { age: 3 } to be adult',
      '',
      '  .age   expected to be greater than or equal to 18, received 3',
    ])
    fails(3, beAtLeast(4), 'expected 3 to be at least 4, that is, to be greater than or equal to 4')
    failsNegated(5, beAtLeast(4), 'expected 5 not to be at least 4, that is, not to be greater than or equal to 4')
    fails([2], defineMatcher('beOddAllOver', () => all(beOdd()))(), [
      'expected [2] to be odd all over',
      'Expected every item to be odd; 1 of 1 item failed.',
      '',
      '  [0]   expected to be odd, received 2',
    ])
  })

  it('keeps the negation, the refusals and the chains of the matcher', () => {
    expect([verdictOf(() => expect({}).to(beAdult())), verdictOf(() => expect({}).not.to(beAdult()))]).toEqual([
      'fail',
      'fail',
    ])
    expect(verdictOf(() => expect([2]).not.to(defineMatcher('beOddAllOver', () => all(beOdd()))()))).toBe('refused')
    const haveOnes = defineMatcher('haveOnes', () => include(1))
    fails([1], haveOnes().twice(), 'expected [1] to have ones, but it is there once')
  })
})

describe('supportsBlockExpectations', () => {
  const giving = (wanted) => define({ supportsBlockExpectations: true, match: (block) => block() === wanted }, 'giveIt')
  const awaiting = (wanted) =>
    define({ supportsBlockExpectations: true, match: async (block) => (await block()) === wanted })

  it('takes only a function', () => {
    expect(() => 1).to(giving(1))
    expect([verdictOf(() => expect(1).to(giving(1))), verdictOf(() => expect(1).not.to(giving(2)))]).toEqual([
      'fail',
      'fail',
    ])
  })

  it('shares one run with the other block matchers, in any order', async () => {
    let runs = 0
    const block = (probe) => (probe(), console.log('hi'), runs++, 'done')
    const parts = [
      giving('done'),
      change(() => runs).by(1),
      output('hi\n').toStdout(),
      yieldControl().once(),
      not(giving('other')),
    ]
    for (const start of parts.keys())
      expect(block).to([...parts.slice(start), ...parts.slice(0, start)].reduce((joined, part) => joined.and(part)))
    expect(runs).toBe(parts.length)
    await expect(async () => (runs++, 'done')).to(
      awaiting('done')
        .and(change(() => runs).by(1))
        .and(awaiting('done')),
    )
    expect(() => {
      throw new Error('x')
    }).to(giving(undefined).and(raiseError('x')))
    fails(() => runs++, change(() => runs).and(giving(-1)), [
      'expected the block to change runs and give it',
      '',
      '  ✓ change runs',
      '  ✗ and give it',
    ])
  })

  it.each([
    ['never calls it', () => true, 'must call the block'],
    ['calls it twice', (block) => block() === block(), 'ran it again'],
  ])('is refused in a compound when it %s', (_, match, words) => {
    const matcher = define({ supportsBlockExpectations: true, match })
    expect(refusalOf(() => expect(() => {}).to(matcher.and(not(change(() => 1)))))).toContain(words)
  })
})

describe('misuse', () => {
  const match = () => true
  it.each([
    [undefined, 'must give a matcher, or an object in parentheses'],
    [{}, 'needs either match or matchUnlessRaises'],
    [{ match, matchUnlessRaises: match }, 'needs either match or matchUnlessRaises'],
    [{ match: true }, 'needs match to be a function'],
    [{ match, failureMessage: 'text' }, 'needs failureMessage to be a function'],
    [{ match, matchWhenNot: match }, 'has no option "matchWhenNot"'],
    [{ match, raises: Error }, 'can have raises only as a class of error, beside matchUnlessRaises'],
    [{ matchUnlessRaises: match, raises: undefined }, 'can have raises only as a class of error'],
    [{ match, chain: { and: true } }, 'cannot have a chain named and'],
    [{ match, chain: { then: true } }, 'cannot have a chain named then'],
    [{ match, chain: { by: 1 } }, 'needs its chain by to be true, or a function'],
  ])('of a definition is refused: %#', (definition, words) => {
    expect(refusalOf(() => define(definition))).toContain(`The definition of beCustom ${words}`)
  })

  it('of defineMatcher is refused', () => {
    const advice = "defineMatcher needs a name and a function. Write defineMatcher('beThing', (…) => …)."
    refuses(() => defineMatcher(() => ({ match })), advice)
    refuses(() => defineMatcher('beThing', { match }), advice)
  })

  it('of a generator as the body is refused, since none of it would run', () => {
    expect(refusalOf(() => define({ *matchUnlessRaises() {} }))).toContain('needs matchUnlessRaises to be a function')
  })
})
