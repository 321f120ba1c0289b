// Checks what an editor offers: keys, predicates and methods come from the subject's type.
import assert from 'node:assert/strict'
import { RUNNERS, openEditor } from './editor.mjs'

const USER = ['address', 'homes', 'name']
const ADDRESS = ['city', 'zip']
const METHODS = ['close', 'onError', 'send']
const CURSOR = '¦'

const OFFERS = {
  'expect(user).to(haveAttributes({ ¦ }))': USER,
  "expect(user).not.to(haveAttributes({ name: 'Ann', ¦ }))": ['address', 'homes'],
  'expect(user).to(haveAttributes({ address: { ¦ } }))': ADDRESS,
  'expect(user).to(haveAttributes({ address: haveAttributes({ ¦ }) }))': ADDRESS,
  'expect(user).to(haveAttributes({ homes: all(haveAttributes({ ¦ })) }))': ADDRESS,
  'expect(user).to(haveAttributes({ homes: include({ ¦ }) }))': ADDRESS,
  'expect(user).to(haveAttributes({ address: not(match({ ¦ })) }))': ADDRESS,
  'expect(user).toHaveAttributes({ ¦ })': USER,
  'expect(user).toHaveAttributes({ homes: [{ ¦ }] })': ADDRESS,
  'expect(user).toHaveAttributes({ address: havingAttributes({ ¦ }) })': ADDRESS,
  'expect(user).to(match({ ¦ }))': USER,
  'expect(user).to(match({ homes: [{ ¦ }] }))': ADDRESS,
  'expect(users).to(match([{ address: { ¦ } }]))': ADDRESS,
  'expect(user).to(matchPartially({ ¦ }))': USER,
  'expect(user).to(matchPartially({ address: { ¦ } }))': ADDRESS,
  'expect(user).to(matchPartially({ homes: containExactly({ ¦ }) }))': ADDRESS,
  'expect(user).to(matchPartially({ address: { ci¦ } }))': ADDRESS,
  'expect(user).to(include({ ¦ }))': USER,
  "expect(user).to(include('¦'))": USER,
  "expect(user).to(include('na¦'))": ['address', 'homes', 'na', 'name'],
  "expect(user).to(include('name', { address: { ¦ } }))": ADDRESS,
  'expect(users).to(include({ ¦ }))': USER,
  'expect(users).to(include(aHashIncluding({ ¦ })))': USER,
  'expect(users).to(includeInOrder({ ¦ }))': USER,
  'expect(new Set(users)).to(containExactly({ ¦ }))': USER,
  'expect(users).to(containExactly(user, anObjectHavingAttributes({ ¦ })))': USER,
  'expect(users).to(containExactly(matchPartially({ address: { ¦ } })))': ADDRESS,
  'expect(users).toContainExactly({ ¦ })': USER,
  "expect(user).to(haveKey('¦'))": USER,
  "expect(user).to(match({ address: haveKey('¦') }))": ADDRESS,
  "expect(new Map<'a' | 'b', 1>()).to(haveKey('¦'))": ['a', 'b'],
  'expect(users).to(all({ ¦ }))': USER,
  'expect(users).to(all(haveAttributes({ ¦ })))': USER,
  'expect(users).to(all(match({ address: { ¦ } })))': ADDRESS,
  'expect(users).to(all(matchPartially({ ¦ })))': USER,
  'expect(users).to(all(include({ ¦ })))': USER,
  "expect(users).to(all(haveKey('¦')))": USER,
  'expect([users]).to(all(containExactly({ ¦ })))': USER,
  'expect(users).toAll(haveAttributes({ ¦ }))': USER,
  'expect(users).toAll({ ¦ })': USER,
  'expect(user as User | null).to(not(beNil()).and(haveAttributes({ ¦ })))': USER,
  'expect(() => user).to(eventually(haveAttributes({ ¦ })))': USER,
  'expect(Promise.resolve(user)).resolves.to(haveAttributes({ ¦ }))': USER,
  'expect(Promise.resolve(user)).resolves.toHaveAttributes({ ¦ })': USER,

  "expect(team).to(bePredicate('¦'))": ['full', 'hasCoach', 'isReady', 'ready'],
  "expect([team]).to(all(bePredicate('¦')))": ['full', 'hasCoach', 'isReady', 'ready'],
  "expect(team).not.to(havePredicate('¦'))": ['coach'],
  "expect(team).to(have(2).of('¦'))": ['full', 'hasCoach', 'isReady', 'name', 'players'],

  "allow(mailer).to(receive('¦'))": METHODS,
  "allow(instanceDouble(Mailer)).to(receive('¦'))": METHODS,
  "expect(mailer).to(receive('¦'))": METHODS,
  "expect(mailer).to(receive('se¦'))": ['close', 'onError', 'se', 'send'],
  "expect(mailer).not.to(receive('¦'))": METHODS,
  "expect(mailer).to(haveReceived('¦'))": METHODS,
  "expect(mailer).shouldNot(haveReceived('¦'))": METHODS,
  "expect(mailer as Mailer | undefined).to(haveReceived('¦'))": METHODS,
  "expect([mailer]).to(all(receive('¦')))": METHODS,
  "stubProperty(mailer, '¦', 'desk')": ['close', 'from', 'onError', 'send'],
}

const lines = Object.keys(OFFERS)
const wrong = []
const strict = { ...RUNNERS.vitest, imports: `import 'expect-rspec/strict'\n${RUNNERS.vitest.imports}` }
for (const [runner, setup] of Object.entries({ ...RUNNERS, strict })) {
  const { editor, file, starts } = openEditor(
    setup,
    lines.map((line) => line.replace(CURSOR, '')),
  )
  lines.forEach((line, index) => {
    const entries = editor.getCompletionsAtPosition(file, starts[index] + line.indexOf(CURSOR), {})?.entries ?? []
    // The editor also offers what has been typed so far, which is nothing.
    const names = entries.map((entry) => entry.name).filter(Boolean)
    if (names.sort().join() !== OFFERS[line].join())
      wrong.push(`${runner}: ${line} offers ${names.slice(0, 12).join()}`)
  })
}
assert.equal(wrong.length, 0, `\n${wrong.join('\n')}`)
