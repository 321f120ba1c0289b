// Each message says what was probably meant, and how to write each meaning.
import * as library from 'expect-rspec'
import { expect, it } from '#runner'
import { failureOf, refusalOf } from '../support/outcomes.js'
import { NOT_UNDER_STRICT, strictly } from '../support/strict.js'

const { beBetween, beGreaterThan, beNegative, beTruthy, beWithin, containExactly, each, eq, eventually } = library
const { haveAttributes, haveKey, include, match, not, output, raiseError } = library

const admin = { id: 1, admin: true }
const job = { state: 'failed', reads: 0 }
const withoutReturn = () => {
  job.reads++
}

class Account {
  id = 1
  #cents = 0

  isEmpty() {
    return this.#cents === 0
  }
}

it.each([
  [
    () => expect(admin).not.to(match({ admin: true })),
    'but it differs only by keys that the pattern leaves out',
    'To ignore those, write matchPartially({ … }). For "not exactly this", write eq({ … }).',
  ],
  [
    () => expect(() => console.log('secret')).not.to(output('secret').toStdout()),
    'but it printed "secret\\n", and a string must be the whole output',
    'For a part of the output, write output(include(text)). For "not exactly this", write output(eq(text)).',
  ],
  [
    () => expect(['read']).not.to(include(['read'])),
    'but ["read"] could never match "read", and no value of its own kind is there',
    'For each of its items, spread the list: ...list. If that very value is meant, write eq(…).',
  ],
  [
    () => expect([admin]).not.to(include(Boolean.bind())),
    'could never match { id: 1, admin: true }, and no value of its own kind is there',
    'A function is never called as a predicate: write satisfy(…). If that very value is meant, write eq(…).',
  ],
  [
    () => expect([new Error('secret')]).not.to(include(/secret/)),
    'but /secret/ could never match Error("secret"), and no value of its own kind is there',
    "For an error's message, write haveAttributes({ message: pattern }).",
  ],
  [
    () => expect(['5']).not.to(include(beGreaterThan(4))),
    'expected to be greater than 4, received "5": it is not a number',
    'Check the names, and what kind of values these are. To say that none is of some kind, write beA(…).',
  ],
  [
    () => expect(NaN).not.to(beNegative()),
    'but it has no order, so no comparison holds of it',
    'If that value is expected, write eq(NaN).',
  ],
  [
    () => expect(5).not.to(beBetween(10, 1)),
    'but nothing lies between bounds that are the wrong way round',
    'Write the lower bound first.',
  ],
  [
    () => expect({ user: admin }).not.to(haveKey('user.id')),
    'but "user.id" is read as one key, and is there as a path',
    'For a path, nest the patterns: include({ user: haveKey("name") }). For a key with a dot in it, write haveKey(eq(key)).',
  ],
  [
    () => expect('GET /x?page=1').not.to(match('/x?page=1')),
    'but "/x?page=1" is read as a regular expression, and is there as plain text',
    'For plain text, write include(text). For a regular expression, write it between slashes.',
  ],
  [
    () => expect([1, 2]).not.to(containExactly([1, 2])),
    'but the one list is taken for one item, and its items are there',
    'For its items, write containExactly(...list). For the list as one item, write containExactly(eq(list)).',
  ],
  [
    () => expect({ user: Promise.resolve() }).to(match({ user: beTruthy() })),
    'it is a promise, and not its value',
    'Await it. If the promise itself is meant, write be(promise) or beA(Promise).',
  ],
  [
    () => expect(new Account()).to(haveAttributes({ isEmpty: beTruthy() })),
    'isEmpty is a method, and not its value',
    'Call it, or write bePredicate(name). If the method itself is meant, write respondTo(name) or beA(Function).',
  ],
  [
    () => expect(['Ann']).to(each((name) => name.match(/^Z/))),
    'but for "Ann" at [0] the callback returned null, and only false fails an item',
    'To have the answer count, write all(satisfy(…)). To have it ignored, put the body in braces.',
  ],
  [
    () => expect(withoutReturn).not.to(eventually('failed')),
    'but the function has braces and no return, so it always gives undefined',
    'Write expect(() => value).',
  ],
  [
    () => expect(new Account()).to(eq(new Account())),
    ', which nothing shows',
    'Tell how to read it with readAs(Class, read), or compare the parts that matter. For the very same object, write be(…).',
  ],
  [
    () => expect(() => expect(1).to(beWithin(1))).to(raiseError()),
    'is unfinished. Write beWithin(1).of(x) or beWithin(1).percentOf(x)."',
    'Mend what that error says. If it is the one expected, write raiseError(MatcherUsageError).',
  ],
])('explains slip %#', async (expectation, problem, hint) => {
  const message = await strictly(() => failureOf(expectation))
  const ending = [problem, `Hint: ${hint}`, NOT_UNDER_STRICT].join('\n\n')
  expect(message.slice(-ending.length)).toBe(ending)
})

it("names the matcher inside the runner's own", async () => {
  const message = await strictly(() => refusalOf(() => expect([NaN]).toEqual([not(beNegative())])))
  expect(message.split('\n\n')).toEqual([
    '(not be negative) is probably not what was meant.',
    'NaN: it has no order, so no comparison holds of it',
    'Hint: If that value is expected, write eq(NaN).',
    NOT_UNDER_STRICT,
  ])
})
