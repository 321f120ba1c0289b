import {
  beOdd,
  beUnique,
  change,
  consistently,
  containExactly,
  defineMatcher,
  each,
  eq,
  eql,
  eventually,
  haveAttributes,
  haveKey,
  haveValue,
  include,
  includeInOrder,
  match,
  matchJson,
  not,
  raiseError,
  satisfy,
  startWith,
  yieldWithArgs,
} from 'expect-rspec'
import { allow, haveBeenCalled, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { describe, expect, it, mock } from '#runner'
import { NO_TELLING, differs, isUnknown, matches, verdictsOf } from '../support/checks.js'
import { messagesOf } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { refusalOf, verdictOf } from '../support/outcomes.js'
import { token, unreadable } from '../support/unknowns.js'

const BOTH_FAIL = ['fail', 'fail']
const tick = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const nestedVerdicts = (value, matcher) => verdictsOf({ value }, match({ value: matcher }))

describe('an unknown outcome', () => {
  it('says which item could not be judged', () => {
    isUnknown([1, token()], containExactly(token(), 1), [
      'Expected exactly these 2 items in any order, but some cannot be judged.',
      '',
      '  [1]   Token {} has no state that can be read, so it cannot be compared',
      '',
      'Hint: Tell how to read it with readAs(Class, (value) => …), or compare a plainer value. For the very same object, write be(…).',
    ])
  })

  it('is kept among joined block matchers', () => {
    const block = (probe) => probe(token())
    expect(verdictOf(() => expect(block).to(not(yieldWithArgs(token())).and(not(raiseError()))))).toBe('fail')
  })

  it('is kept among the members of Sets', () => {
    expect(verdictsOf([new Set([token()]), new Set([token()])], beUnique())).toEqual(BOTH_FAIL)
  })

  it('is handed on by a callback that asserts', () => {
    const beToken = defineMatcher('beToken', () => ({ matchUnlessRaises: (actual) => expect(actual).to(eq(token())) }))
    expect(verdictsOf(token(), beToken())).toEqual(BOTH_FAIL)
    differs(1, beToken())
    expect(
      nestedVerdicts(
        [token()],
        each((item) => expect(item).to(eq(token()))),
      ),
    ).toEqual(BOTH_FAIL)
  })

  it("is handed on through the runner's equality", () => {
    expect(verdictsOf([token()], eql([eq(token())]))).toEqual(BOTH_FAIL)
    differs({ a: [token()], n: 1 }, match({ a: eql([eq(token())]), n: eq(2) }))
    expect(refusalOf(() => expect([token()]).not.toEqual([eq(token())]))).toContain('There is no telling whether')
  })

  it('is what a getter that throws gives to a search of values', () => {
    expect(verdictsOf(unreadable('a'), haveValue(satisfy(Boolean)))).toEqual(BOTH_FAIL)
    matches(unreadable('a', { b: 1 }), haveValue(beOdd()))
  })

  it('does not count where the order rules the item out', () => {
    expect(verdictsOf([token(), 1], includeInOrder(token(), 1))).toEqual(BOTH_FAIL)
    differs([1, token()], includeInOrder(token(), 1))
  })

  it('does not count where no pairing could use it', () => {
    differs([token(), 1], containExactly(token(), 2))
  })
})

it('refuses a matcher that was not called, inside an instance too', () => {
  class Box {
    constructor(id) {
      this.id = id
    }
  }
  expect(refusalOf(() => match(new Box(beOdd)))).toContain('beOdd was passed without being called')
  matches(new Box(1), match(new Box(beOdd())))
})

describe('what a search cannot look into', () => {
  class Page {
    text() {
      return 'secret'
    }
  }

  it.each([
    ['a URL', () => new URL('https://example.com/?secret=1'), include('secret')],
    ['a URL, at its start', () => new URL('https://example.com/'), startWith('https:')],
    ['a URL, by a RegExp', () => new URL('https://example.com/'), match(/example/)],
    ['bytes', () => Uint8Array.of(97, 98), include('ab')],
    ['bytes, at their start', () => Uint8Array.of(97, 98), startWith('a')],
    ['bytes, as JSON', () => Uint8Array.of(49), matchJson(1)],
    ['an error', () => new Error('secret'), include('secret')],
    ['a body', () => new Blob(['secret']), includeInOrder('sec', 'ret')],
    ['a page', () => new Page(), include('secret')],
    ['a closed value', token, haveKey('text')],
  ])('is unknown when nested: %s', (_, make, matcher) => {
    expect(verdictsOf(make(), matcher)).toEqual(BOTH_FAIL)
    expect(nestedVerdicts(make(), matcher)).toEqual(BOTH_FAIL)
    expect(verdictsOf({ value: make() }, haveAttributes({ value: matcher }))).toEqual(BOTH_FAIL)
  })

  it('is no match if its text can be seen, and would not match either', () => {
    const url = new URL('https://example.com/')
    expect(nestedVerdicts(url, include('secret'))).toEqual(['fail', 'pass'])
    expect(nestedVerdicts(url, not(include('secret')))).toEqual(BOTH_FAIL)
  })
})

describe('expectations that overlap in time', () => {
  it('do not exchange verdicts', async () => {
    const yielding = async (probe) => {
      await tick(5)
      probe(token())
      await tick(40)
    }
    const verdicts = await Promise.all([
      verdictOf(() => expect(yielding).not.to(yieldWithArgs(token()))),
      verdictOf(() => expect(1).not.to(satisfy(() => tick(20).then(() => false)))),
    ])
    expect(verdicts).toEqual(['fail', 'pass'])
  })

  it("do not keep each other's iterators from being used up", async () => {
    const pending = expect(1).to(satisfy(() => tick(5).then(() => true)))
    const iterator = [1].values()
    expect(iterator).to(containExactly(1))
    expect(verdictOf(() => expect(iterator).to(containExactly(1)))).toBe('refused')
    await pending
  })

  it('share an iterator within one async callback', async () => {
    const beOneAndTwo = defineMatcher('beOneAndTwo', () => ({
      async matchUnlessRaises(iterator) {
        await tick(1)
        expect(iterator).to(include(2))
        expect(iterator).to(include(1))
      },
    }))
    await expect([1, 2].values()).to(beOneAndTwo())
  })
})

describe('a change that comes between two tries', () => {
  it.each([
    ['consistently not', (read) => consistently(not(change(read)), { timeout: 200 })],
    ['not eventually', (read) => not(eventually(change(read), { timeout: 200 }))],
    ['consistently by 0', (read) => consistently(change(read).by(0), { timeout: 200 })],
  ])('is seen by %s', async (_, matcherFor) => {
    let count = 0
    const block = () => void setTimeout(() => count++, 1)
    expect(await verdictOf(() => expect(block).to(matcherFor(() => count)))).toBe('fail')
  })

  it('does not keep a value from settling, or from growing at each try', async () => {
    let count = 0
    await expect(() => count < 2 && count++).to(eventually(not(change(() => count)), { interval: 1 }))
    await expect(() => count++).to(consistently(change(() => count).by(1), { timeout: 5, interval: 1 }))
  })
})

needing('mocks', describe)('a call whose arguments cannot be read', () => {
  it('makes a count unknown, if it could alter the verdict', () => {
    const [mine, api, save] = [token(), spy('api'), mock.fn()]
    for (const argument of [mine, token()]) {
      api.save(argument)
      save(argument)
    }
    const verdicts = [
      haveReceived('save').with(mine),
      haveReceived('save').with(token()).never(),
      haveReceived('save').with(mine).atLeast(1),
    ]
    expect(verdicts.map((matcher) => verdictOf(() => expect(api).to(matcher)))).toEqual(['fail', 'fail', 'pass'])
    expect(verdictOf(() => expect(save).to(haveBeenCalled().with(token()).atMost(1)))).toBe('fail')
  })

  it('may take receive over its limit', () => {
    const api = { save() {} }
    const messages = messagesOf(() => {
      allow(api).to(receive('save'))
      expect(api).to(receive('save').with(token()).atMost(1))
      api.save(token())
      api.save(token())
    })
    expect(messages).toEqual([expect.stringContaining(NO_TELLING)])
  })

  it('is no fault if another expectation has counted it', () => {
    const [api, first, second] = [{ save() {} }, token(), token()]
    expect(api).to(receive('save').with(first).and(receive('save').with(second)))
    api.save(first)
    api.save(second)
  })
})

it("does not try another library's matcher on an error's message, unless that is a matcher of strings", () => {
  const busy = () => {
    throw Object.assign(new Error('refused'), { code: 'EBUSY' })
  }
  expect(verdictOf(() => expect(busy).to(raiseError({ asymmetricMatch: (error) => error.code !== 'EBUSY' })))).toBe(
    'fail',
  )
  expect(busy).to(raiseError(expect.stringMatching(/refus/)))
  expect(busy).to(raiseError({ asymmetricMatch: (text) => text === 'refused' }))
  expect(busy).to(raiseError(include('ref').and(not(include('accepted')))))
})
