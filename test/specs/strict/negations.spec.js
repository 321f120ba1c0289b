// Each slip of a negation, wherever a negation can stand.
import * as library from 'expect-rspec'
import { haveBeenCalled, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { describe, expect, it, mock } from '#runner'
import { messagesOf } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { NOT_UNDER_STRICT, isSlip, isSound, strictly, verdictsOf } from '../support/strict.js'

const { aHashIncluding, all, anything, beBetween, beGreaterThan, beNegative, beNil, beWithin, consistently } = library
const { containExactly, defineNegatedMatcher, eq, eventually, haveAttributes, haveKey, haveValue, include } = library
const { match, matchJson, matchPartially, not, output, satisfy, startWith, yieldWithArgs } = library

const users = [
  { id: 1, name: 'Ann', admin: true, leftAt: null },
  { id: 2, name: 'Bo', admin: false, leftAt: null },
]
const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }
const yielding =
  (...args) =>
  (probe) =>
    probe(...args)

class User {
  isActive() {
    return false
  }
}

const SLIPS = {
  'keys that the pattern leaves out': [users, include({ admin: true })],
  'the same, deeper': [{ user: users[0] }, include({ user: { admin: true } })],
  'the same, in JSON': ['{"id":7,"admin":true}', matchJson({ admin: true })],
  'the same, in any order': [users, containExactly({ id: 2 }, { id: 1 })],
  'the same, at one end': [users, startWith({ id: 1 })],
  'further arguments': [yielding('secret', {}), yieldWithArgs(/secret/)],
  'output around the text': [() => console.log('secret'), output('secret').toStdout()],
  'a list among strings': [['read', 'write'], include(['write', 'delete'])],
  'a number among strings': [['1', '2'], include(1)],
  'a function among records': [users, include((user) => user.admin)],
  'a schema among records': [users, include(schema)],
  'a RegExp among errors': [[new Error('secret')], include(/secret/)],
  'a misspelt attribute': [users, include(haveAttributes({ admn: true }))],
  'a matcher of another kind, and a nil': [['5', null, '7'], include(beGreaterThan(4))],
  'NaN in a comparison': [NaN, beNegative()],
  'an invalid date in a comparison': [new Date(NaN), beWithin(5).of(new Date(0))],
  'bounds the wrong way round': [5, beBetween(10, 1)],
  'a path for a key': [{ user: { password: 'x' } }, haveKey('user.password')],
  'a path for an entry': [{ users }, include({ 'users[0].name': 'Ann' })],
  'a value for a key': [{ role: 'admin' }, include('admin')],
  'text for a regular expression': ['GET /x?page=1', match('/x?page=1')],
  'a list for its items': [[1, 2], containExactly([1, 2])],
  'a list for the arguments': [yielding(1, 2), yieldWithArgs([1, 2])],
  'a promise for an item': [[Promise.resolve(null), 1], include(beNil())],
  'a promise for the expected value': [5, eq(Promise.resolve(5))],
  'a method for its answer': [new User(), haveAttributes({ isActive: false })],
}

const SOUND = {
  'a record that is not there': [users, include({ id: 3 })],
  'exactly this record': [users, include(eq({ admin: true }))],
  'exactly these arguments': [yielding('secret', {}), yieldWithArgs(eq('secret'))],
  'exactly this output': [() => console.log('secret'), output(eq('secret')).toStdout()],
  'other output': [() => console.log('fine'), output('secret').toStdout()],
  'the empty record': [users, include({})],
  'an empty list': [[], include(beGreaterThan(4))],
  nils: [users, include(haveAttributes({ leftAt: beGreaterThan(new Date(0)) }))],
  'mixed kinds': [[1, 'a'], include(beGreaterThan(4))],
  'a key that is absent': [users, include(aHashIncluding({ password: String }))],
  'a key that is absent from a partial pattern': [users, include(matchPartially({ password: anything() }))],
  'a function among functions': [[() => 1], include(() => 2)],
  'a nil among anything': [users, include(null)],
  'a class among anything': [users, include(Error)],
  'a method among other values': [{ name: 'Ann', onError() {} }, haveValue(beNil())],
  'a key of an object that has methods': [{ name: 'Ann', onError() {} }, include('secret')],
  'a key with a dot that is no path': [{ user: {} }, haveKey('user.password')],
  'a predicate': [users, include(satisfy((user) => user.id > 2))],
}

const QUICK = { timeout: 0 }
const excluding = defineNegatedMatcher('excluding', (matcher) => match(matcher))

const NEGATIONS = {
  '.not.to': (subject, matcher) => expect(subject).not.to(matcher),
  shouldNot: (subject, matcher) => expect(subject).shouldNot(matcher),
  'not()': (subject, matcher) => expect(subject).to(not(matcher)),
  'a negated matcher of its own': (subject, matcher) => expect(subject).to(excluding(matcher)),
  'not() in a record': (subject, matcher) => expect({ subject }).to(match({ subject: not(matcher) })),
  'a record under .not': (subject, matcher) => expect({ subject }).not.to(match({ subject: matcher })),
  'all(not())': (subject, matcher) => expect([subject]).to(all(not(matcher))),
  'a count of none': (subject, matcher) => expect([subject]).to(include(matcher).exactly(0)),
  'a negated eventually': (subject, matcher) => expect(() => [subject]).not.to(eventually(include(matcher), QUICK)),
  'consistently(not())': (subject, matcher) => expect(() => [subject]).to(consistently(all(not(matcher)), QUICK)),
}

const NEGATIONS_OF_MOCKS = {
  haveReceived: (subject, matcher) => expect(spy().save(subject)).not.to(haveReceived('save').with(matcher)),
  'haveBeenCalled().never()'(subject, matcher) {
    const save = mock.fn()
    save(subject)
    expect(save).to(haveBeenCalled().with(matcher).never())
  },
  receive(subject, matcher) {
    const api = spy()
    const [message] = messagesOf(() => {
      expect(api).not.to(receive('save').with(matcher))
      api.save(subject)
    })
    if (message) library.failWith(message)
  },
}

function checkAll(negations, test) {
  describe.each(Object.entries(negations))('under %s', (_, negation) => {
    test('catches each slip', async () => {
      for (const [name, [subject, matcher]] of Object.entries(SLIPS))
        expect([name, await verdictsOf(() => negation(subject, matcher))]).toEqual([name, ['pass', 'fail']])
    })

    test('passes what is sound', async () => {
      for (const [name, [subject, matcher]] of Object.entries(SOUND))
        expect([name, await verdictsOf(() => negation(subject, matcher))]).toEqual([name, ['pass', 'pass']])
    })
  })
}

checkAll(NEGATIONS, it)
checkAll(NEGATIONS_OF_MOCKS, needing('mocks'))

describe("inside the runner's own matcher", () => {
  const verdictsOfAll = async (cases, expectation) => {
    const verdicts = new Set()
    for (const [subject, matcher] of Object.values(cases))
      verdicts.add((await verdictsOf(() => expectation({ subject }, matcher))).join())
    return [...verdicts]
  }

  it('a slip under not() is refused', async () => {
    const expectation = (box, matcher) => expect(box).toEqual({ subject: not(matcher) })
    expect(await verdictsOfAll(SLIPS, expectation)).toEqual(['pass,refused'])
    expect(await verdictsOfAll(SOUND, expectation)).toEqual(['pass,pass'])
  })

  describe.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('not.%s', (name) => {
    const test = needing('its own negation under strict')
    const expectation = (box, matcher) => expect(box).not[name]({ subject: matcher })

    test('refuses a slip', async () => {
      expect(await verdictsOfAll(SLIPS, expectation)).toEqual(['pass,refused'])
      expect(await verdictsOfAll(SOUND, expectation)).toEqual(['pass,pass'])
    })

    test('passes if the values differ elsewhere', () =>
      isSound(() => expect({ users, page: 1 }).not[name]({ users: include({ admin: true }), page: 2 })))
  })

  needing('its own negation under strict')('a matcher needs only one candidate of its kind', async () => {
    await isSound(() => expect(['a', 1]).not.toContainEqual(beGreaterThan(4)))
    expect(await verdictsOf(() => expect(['a', 'b']).not.toContainEqual(beGreaterThan(4)))).toEqual(['pass', 'refused'])
  })

  needing('assertion counts')('a negation still counts once', () => {
    expect.assertions(1)
    return strictly(() => expect({ users, page: 1 }).not.toEqual({ users: include({ admin: true }), page: 2 }))
  })
})

describe('a slip decides nothing where', () => {
  it('the expectation is plain', async () => {
    expect(await verdictsOf(() => expect(users).to(include({ admin: true })))).toEqual(['fail', 'fail'])
    await isSound(() => expect(users).to(include({ admin: true }).or(include(users[0]))))
  })

  it('another part differs', () =>
    isSound(() => expect({ users, page: 1 }).not.to(match({ users: include({ admin: true }), page: 2 }))))

  it('the items are of mixed kinds', async () => {
    await isSound(() => expect([{ n: 'a' }, { n: 1 }]).to(all(not(match({ n: 2 })))))
    await isSlip(() => expect([{ n: 'a' }, { n: 'b' }]).to(all(not(match({ n: 2 })))))
  })
})

describe('the arguments of a call', () => {
  const test = needing('mocks')
  const logged = (...calls) => calls.reduce((log, args) => log.error(...args), spy('log'))
  const secret = () => haveReceived('error').with(/secret/)

  test('may be more than the patterns', async () => {
    await isSlip(() => expect(logged(['fine'], ['secret', {}])).not.to(secret()))
    await isSlip(() => expect(logged([{ id: 1, token: 't' }, 2])).not.to(haveReceived('error').with({ id: 1 })))
    await isSound(() => expect(logged(['fine', {}])).not.to(secret()))
    await isSound(() => expect(logged(['secret', {}])).not.to(haveReceived('error').with(eq('secret'))))
    await isSound(() => expect(logged(['secret'])).not.to(haveReceived('error').with()))
  })

  test('may all be of another kind', async () => {
    await isSlip(() => expect(logged([new Error('secret'), {}])).not.to(secret()))
    await isSound(() => expect(logged([new Error('late')], ['fine'])).not.to(secret()))
    await isSound(() => expect(logged()).not.to(secret()))
  })

  test('fail a ban when the test ends, and not the call', async () => {
    const log = spy('log')
    const [message, ...others] = await strictly(() =>
      messagesOf(() => {
        expect(log).not.to(receive('error').with(/secret/))
        log.error('fine')
        log.error('secret', {})
      }),
    )
    expect([message.split('\n'), others]).toEqual([
      [
        'expect(received).not.to(receive(…))',
        '',
        'expected Spy "log" not to receive "error" with /secret/, but call 2 may be the call that is meant',
        '',
        '  call 1   error("fine")',
        '  call 2   error("secret", {}): it differs only by further arguments, which the patterns leave out',
        '',
        'Hint: To ignore those, end the patterns with anyArgs(). For "not exactly these", write the last pattern as eq(…).',
        '',
        NOT_UNDER_STRICT,
      ],
      [],
    ])
  })
})
