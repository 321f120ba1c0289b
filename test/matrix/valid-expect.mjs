// expect-rspec/eslint on the real plugin. Is run inside the project "tools".
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { it } from 'node:test'
import vitest from '@vitest/eslint-plugin'
import { Linter } from 'eslint'
import acceptTo from 'expect-rspec/eslint'

const accepting = acceptTo(vitest)

/** That rule needs type information. */
const UNTYPED = { rules: { 'vitest/unbound-method': 'off' } }

const reportsOf = (config, code) => new Linter().verify(`it('is', async () => { ${code} })`, [config, UNTYPED])

const complaintsOf = (config, code) =>
  reportsOf(config, code)
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'vitest/valid-expect')
    .map(({ messageId, message }) => messageId ?? message)

const WITH_TO = {
  'expect(1).to(beOdd())': [],
  "expect(1, 'seats').not.to(beEven(), 'label')": [],
  'expect.soft(1).to(beOdd())': [],
  'await expect.poll(read, { timeout: 5 }).to(beOdd())': [],
  'await expect(promise).resolves.not.to(beOdd())': [],
  "expect(order).to.have.property('id').to(beOdd())": [],
  'await expect(read).to(eventually(1)).then(done)': [],
  'expect(promise).resolves.to(beOdd())': ['asyncMustBeAwaited'],
  'expect().to(beOdd())': ['notEnoughArgs'],
  'expect(1, 2, 3).to(beOdd())': ['tooManyArgs'],
  'expect(1).nott.to(beOdd())': ['modifierUnknown'],
  'expect(1).to()': ['modifierUnknown'],
}

for (const [code, complaints] of Object.entries(WITH_TO)) {
  it(`reports ${complaints[0] ?? 'nothing'} for ${code}`, () => {
    assert.deepEqual(complaintsOf(accepting.configs.recommended, code), complaints)
  })
}

const WITHOUT_TO = [
  'expect(1)',
  'expect(1).to',
  'expect(1).toBe',
  'expect(1).be(1)',
  'expect(1).to.equal(1)',
  'expect(range.to(3)).toBe(1)',
  'expect(promise).resolves.toBe(1)',
]

for (const code of WITHOUT_TO) {
  it(`changes nothing for ${code}`, () => {
    assert.deepEqual(reportsOf(accepting.configs.all, code), reportsOf(vitest.configs.all, code))
  })
}

/** Files in which HANDLER stands for a handler and its argument. */
const FILES = [
  'expect(a).HANDLER',
  "describe('a', () => { expect(a).not.HANDLER })",
  "it('is', () => { expect(a).HANDLER })",
  "it('is', () => { if (a) expect(a).HANDLER })",
  "it('is', () => { try { run() } catch (error) { expect(error).HANDLER } })",
  `it('is', () => { ${'expect(a).HANDLER;'.repeat(6)} })`,
  "it('is', () => { read().then((a) => { expect(a).HANDLER }) })",
  "it('is', async () => { const read = a.then((b) => { expect(b).HANDLER }); await expect(read).resolves.HANDLER })",
  "it('is', () => { expect(a).rejects.HANDLER })",
  "it('is', async () => { expect(await a).HANDLER })",
  "it('is', () => { expect.poll(read).HANDLER })",
  "it('is', () => { for (const a of list) expect.soft(a).HANDLER })",
  "it('is', () => {\nconst a = 1\nexpect(a).HANDLER\nrun()\n})",
  "it.concurrent('is', ({ expect }) => { expect(a).HANDLER })",
  'beforeEach(() => { expect(a).HANDLER })',
]

const EVERY_RULE = {
  rules: Object.fromEntries(Object.keys(vitest.rules).map((name) => [`vitest/${name}`, 'error'])),
}

const findingsOf = (plugin, code) =>
  new Linter()
    .verify(code, [{ plugins: { vitest: plugin } }, EVERY_RULE, UNTYPED])
    .map(({ line, ruleId, message }) => `${line} ${ruleId}: ${message}`)

for (const file of FILES) {
  it(`has every rule treat .to as .toEqual in ${JSON.stringify(file)}`, () => {
    const ofToEqual = findingsOf(vitest, file.replaceAll('HANDLER', 'toEqual(value)'))
    assert.deepEqual(
      findingsOf(accepting, file.replaceAll('HANDLER', 'to(matcher)')),
      ofToEqual.filter((finding) => !finding.includes('prefer-strict-equal')),
    )
  })
}

it('has no rule put another method in the place of .to', () => {
  const linter = new Linter()
  const config = { plugins: { vitest: accepting }, rules: { 'vitest/prefer-to-have-length': 'error' } }
  const fixed = (code) => linter.verifyAndFix(code, [config]).output
  assert.equal(fixed('expect(a.length).toEqual(odd)'), 'expect(a).toHaveLength(odd)')
  assert.equal(fixed('expect(a.length).to(odd)'), 'expect(a.length).to(odd)')
})

it('has no rule take away the async function that a block matcher runs', () => {
  const fixed = (code) => new Linter().verifyAndFix(code, [accepting.configs.recommended, UNTYPED]).output
  const inTest = (subject, rest) => `it('is', async () => { await expect(${subject})${rest} })`
  const block = 'async () => { await pay() }'
  for (const rest of ['.to(raiseError())', '.not.to(change(read)).then(done)']) {
    assert.equal(fixed(inTest(block, rest)), inTest(block, rest))
  }
  for (const rest of ['.rejects.to(raiseError())', '.toThrow()']) {
    assert.equal(fixed(inTest(block, rest)), inTest('pay()', rest))
  }
})

it('lets no-restricted-matchers tell .to from .should', () => {
  const restricting = (name) => ({
    plugins: { vitest: accepting },
    rules: { 'vitest/no-restricted-matchers': ['error', { [name]: null }] },
  })
  const messagesOf = (name) => reportsOf(restricting(name), 'expect(1).not.to(odd)').map(({ message }) => message)
  assert.deepEqual(messagesOf('not.to'), ['use of not.to is disallowed'])
  assert.deepEqual(messagesOf('not.should'), [])
})

it("leaves the original plugin, and what other plugins' rules see, as they were", () => {
  const config = {
    plugins: { original: vitest, vitest: accepting },
    rules: {
      'original/valid-expect': 'error',
      'vitest/valid-expect': 'error',
      'no-restricted-properties': ['error', { property: 'to' }],
    },
  }
  assert.deepEqual(
    reportsOf(config, 'expect(1).to(beOdd())').map(({ ruleId }) => ruleId),
    ['original/valid-expect', 'no-restricted-properties'],
  )
})

it("takes the rule's options, from CommonJS too", () => {
  const plugin = createRequire(import.meta.url)('expect-rspec/eslint')(vitest)
  const config = { plugins: { vitest: plugin }, rules: { 'vitest/valid-expect': ['error', { maxArgs: 3 }] } }
  assert.deepEqual(complaintsOf(config, 'expect(1, 2, 3).to(beOdd())'), [])
})

it('refuses anything but the plugin', () => {
  for (const other of [undefined, vitest.configs.recommended.plugins]) {
    assert.throws(() => acceptTo(other), /needs the default export of @vitest\/eslint-plugin/)
  }
})
