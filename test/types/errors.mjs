// Checks what the compiler says of a slip: one short error, which says what is needed and names no internal type.
import assert from 'node:assert/strict'
import ts from 'typescript'
import { RUNNERS, openEditor } from './editor.mjs'

const LONGEST = 400
const A_FUNCTION = 'this matcher needs a function, as in expect(() => …)'
const A_VALUE = 'a value is not a matcher: write eq(value) or match(pattern)'

const SLIPS = {
  "expect('a').to(beOdd())": 'this matcher needs a number, but the subject is a string',
  "expect('a').not.to(beWithin(1).of(2))": 'this matcher needs a number, but the subject is a string',
  'expect(true).should(beGreaterThan(new Date()))': 'this matcher needs a date, but the subject is a boolean',
  "expect(5).notTo(startWith('a'))": 'this matcher needs a string or a collection, but the subject is a number',
  "expect(5).to(include('a').twice())": 'this matcher needs a string, a collection or an object',
  "expect(5).to(haveKey('a'))": 'this matcher needs an object',
  'expect(user).to(matchJson({}))': 'this matcher needs a string',
  'expect(user).to(containExactly(1))': 'this matcher needs a collection',
  "expect('ab').to(beSorted())": 'this matcher needs a collection, but the subject is a string',
  "expect('a').to(not(beOdd()).and(beGreaterThan(1)))": 'this matcher needs a number',
  "expect(5).to(users.length > 0 ? beOdd() : startWith('a'))": 'this matcher needs a string or a collection',
  "expect(['a']).to(all(beOdd()))": 'this matcher needs a collection in which each item is a number',
  "expect([['a']]).to(all(all(beOdd())))": 'each item is a collection in which each item is a number',
  "expect(() => 'a').to(eventually(beOdd()))": 'this matcher needs a function that gives a number',
  'expect(users).to(each((item: string) => item))': 'this matcher needs a collection in which each item is a string',
  'expect(Promise.resolve(1)).to(beOdd())': 'the subject is a promise: is resolves missing?',

  'expect(5).to(beWithin(1))': 'this matcher is unfinished: add .of(target) or .percentOf(target)',
  'expect(() => {}).to(output())': 'this matcher is unfinished: add .toStdout() or .toStderr()',
  'expect(users).to(have(2))': 'this matcher is unfinished: add .items() or .of(name)',
  'expect(5).to(not(beWithin(1)))': 'this matcher is unfinished: add .of(target)',
  'expect(5).to(beOdd().and(beWithin(1)))': 'this matcher is unfinished: add .of(target)',

  'expect(users).to(beEmpty)': 'this matcher must be called: add ()',
  'expect(() => {}).to(raiseError)': 'this matcher must be called: add ()',
  'expect(users).to(beSorted().descending)': 'this matcher must be called: add ()',
  'expect(users).to(include)': 'this matcher must be called: add ()',
  'expect(users).to(beNil().or(beEmpty))': 'this matcher must be called: add ()',

  'expect(5).to(raiseError())': A_FUNCTION,
  'expect(user).to(change(() => 1).by(1))': A_FUNCTION,
  "expect(user).to(output('a').toStdout())": A_FUNCTION,
  'expect(5).to(yieldControl())': A_FUNCTION,
  'expect(5).toRaiseError()': A_FUNCTION,
  'expect(team).toChangeValue(() => 1)': A_FUNCTION,
  'expect(5).toContainExactly(5)': 'this matcher needs a collection',
  "expect(['a']).toAll(beOdd())": 'this matcher needs a collection in which each item is a number',

  'expect(5).to(5)': A_VALUE,
  "expect('a').to('a')": A_VALUE,
  'expect(user).to(user)': A_VALUE,
  "expect(user).to({ name: 'Ann' })": A_VALUE,
  'expect(users).to([])': A_VALUE,
  'expect(user).to(null)': A_VALUE,
  "expect('a').to(/a/)": A_VALUE,
  'expect(5).to(not(5))': A_VALUE,
  'expect(5).to((n: number) => n > 1)': 'a function is not a matcher: write satisfy(predicate)',
  'expect(5).to({ matches: (text: string) => !text })': 'matches() must take this subject',

  "expect(user).to(matchPartially({ nmae: 'Ann' }))": 'the subject has no key nmae',
  "expect(users).to(all(matchPartially({ homes: [{ town: 'Leeds' }] })))": 'the subject has no key homes.town',

  "expect(mailer).to(receive('post'))": 'the subject has no method of that name',
  "expect(mailer).to(haveReceived('send').with(1))": 'the arguments do not fit the method',
  "allow(mailer).to(receive('send').with(1))": 'the arguments do not fit the method',
  'allow(mailer).to(beNil())': 'allow() takes receive(…)',
  'expect(user).to(haveBeenCalled())': 'the subject is not a spy',
}

/** Vitest 3 and 4 drop a handler's type parameters under `resolves`, so there an error names what it takes instead. */
const PROMISED_SLIPS = {
  "expect(Promise.resolve('a')).resolves.to(beOdd())": ['this matcher needs a number', 'MatcherOf<string>'],
  "expect(Promise.resolve(1)).resolves.to(include('a'))": ['this matcher needs a string', 'MatcherOf<number>'],
  'expect(Promise.resolve(user)).resolves.to(all(beOdd()))': ['this matcher needs a collection', 'MatcherOf<User>'],
  'expect(Promise.resolve(1)).resolves.to(raiseError())': [A_FUNCTION, 'MatcherOf<number>'],
  'expect(Promise.resolve(1)).resolves.to(1)': [A_VALUE, 'MatcherOf<number>'],
  'expect(Promise.resolve([1])).resolves.to(beEmpty)': ['this matcher must be called', 'MatcherOf<number[]>'],
  'expect(Promise.resolve(1)).resolves.to(beWithin(1))': ['this matcher is unfinished', 'MatcherOf<number>'],
}

const adviceFor = (line, runner) => SLIPS[line] ?? PROMISED_SLIPS[line][runner === 'vitest' ? 1 : 0]

const lines = Object.keys({ ...SLIPS, ...PROMISED_SLIPS })
const wrong = []

/** The names of the types that the library declares and does not export. */
function internalNames(program) {
  const checker = program.getTypeChecker()
  const ours = program.getSourceFiles().filter(({ fileName }) => /\/dist\/types\//.test(fileName))
  const entries = ours.filter(({ fileName }) => /\/types\/(index|mocks)\.d\.ts$/.test(fileName))
  const exported = entries.flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(entry)))
  const declared = ours.flatMap(({ text }) =>
    [...text.matchAll(/\b(?:type|interface) (\w+)[<= ]/g)].map(([, name]) => name),
  )
  // Some are words too, or the names of type parameters, or the runner's own.
  const others =
    /^([a-z].*|Advice|Argument|Assertion|Matchers|SnapshotMatchers|Pattern|Message|Item|Key|Subject|Address)$/
  return new Set(declared.filter((name) => !others.test(name) && !exported.some((symbol) => symbol.name === name)))
}

for (const [runner, setup] of Object.entries(RUNNERS)) {
  const { editor, file, starts } = openEditor(setup, lines)
  const errors = editor.getSemanticDiagnostics(file)
  const internal = internalNames(editor.getProgram())
  assert.ok(internal.has('Boxed'))
  lines.forEach((line, index) => {
    const own = errors.filter(({ start }) => start >= starts[index] && start < starts[index] + line.length)
    const text = own.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')).join('\n')
    const faults = [
      own.length !== 1 && `has ${own.length} errors`,
      !text.includes(adviceFor(line, runner)) && 'lacks the advice',
      text.length > LONGEST && `has ${text.length} characters`,
      /No overload matches|~/.test(text) && 'shows the machinery',
      ...(text.match(/\w+/g) ?? []).filter((word) => internal.has(word)).map((name) => `names ${name}`),
    ].filter(Boolean)
    if (faults.length > 0) wrong.push(`${runner}: ${line} ${faults.join(', ')}\n${text}\n`)
    if (process.argv.includes('--show')) console.log(`${runner}: ${line}\n${text}\n`)
  })
}
assert.equal(wrong.length, 0, `\n${wrong.join('\n')}`)
