// expect-rspec/eslint on the real plugin. Is run inside the project "tools".
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { it } from 'node:test'
import vitest from '@vitest/eslint-plugin'
import { Linter } from 'eslint'
import acceptTo from 'expect-rspec/eslint'

const accepting = acceptTo(vitest)

const reportsOf = (config, code) => new Linter().verify(`it('is', async () => { ${code} })`, config)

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

it('leaves the plugin, and what its other rules report, as they were', () => {
  const code = 'expect(1).to(beOdd())'
  const reports = reportsOf(vitest.configs.all, code)
  assert.deepEqual(complaintsOf(vitest.configs.all, code), ['modifierUnknown'])
  assert.deepEqual(
    reportsOf(accepting.configs.all, code),
    reports.filter(({ ruleId }) => ruleId !== 'vitest/valid-expect'),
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
