import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from '#runner'
import * as library from 'expect-rspec'
import { verdictOf } from '../support/outcomes.js'
import { strictly } from '../support/strict.js'

// Playwright does not tell a spec its path, and runs it from the project's root.
const { testPath } = expect.getState()
const folder = testPath ? dirname(testPath) : 'test/specs/rspec-verdicts'
const names = Object.keys(library).filter((name) => name !== 'default')

function verdictFor({ setup, subject, matcher }, negated) {
  const source = `${setup}; return expect(${subject})${negated ? '.not' : ''}.to(${matcher})`
  return verdictOf(() => new Function('expect', ...names, source)(expect, ...names.map((name) => library[name])))
}

describe.each(['cases.jsonl', 'more-cases.jsonl'])('the verdicts of real RSpec in %s', (file) => {
  const cases = readFileSync(join(folder, file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

  it.each([...new Set(cases.map(({ family }) => family))])('%s', (family) => {
    const differing = cases
      .filter((recorded) => recorded.family === family)
      .map((recorded) => ({
        recorded,
        to: verdictFor(recorded, false),
        notTo: recorded.notTo && verdictFor(recorded, true),
      }))
      .filter(({ recorded, to, notTo }) => to !== recorded.to || notTo !== recorded.notTo)
    expect(differing).toEqual([])
  })

  it('under strict, differ only where a negation or a count of none passed', async () => {
    const changes = new Set()
    await strictly(() => {
      for (const recorded of cases) {
        const [to, notTo] = [verdictFor(recorded, false), recorded.notTo && verdictFor(recorded, true)]
        if (to !== recorded.to) changes.add(`${recorded.to} → ${to}${/atMost/.test(recorded.matcher) ? '' : ', plain'}`)
        if (notTo !== recorded.notTo) changes.add(`${recorded.notTo} → ${notTo}`)
      }
    })
    expect([...changes]).toEqual(['pass → fail'])
  })
})
