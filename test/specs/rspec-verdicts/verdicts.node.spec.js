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

function isSlip({ recorded, to, notTo }) {
  const failsNow = (before, now) => before === 'pass' && now === 'fail'
  const isCountOfNone = /atMost/.test(recorded.matcher)
  return (
    (to === recorded.to || (isCountOfNone && failsNow(recorded.to, to))) &&
    (notTo === recorded.notTo || failsNow(recorded.notTo, notTo))
  )
}

describe.each(['cases.jsonl', 'more-cases.jsonl'])('the verdicts of real RSpec in %s', (file) => {
  const cases = readFileSync(join(folder, file), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

  const families = [...new Set(cases.map(({ family }) => family))]

  const differingIn = (family) =>
    cases
      .filter((recorded) => recorded.family === family)
      .map((recorded) => ({
        recorded,
        to: verdictFor(recorded, false),
        notTo: recorded.notTo && verdictFor(recorded, true),
      }))
      .filter(({ recorded, to, notTo }) => to !== recorded.to || notTo !== recorded.notTo)

  it.each(families)('%s', (family) => {
    expect(differingIn(family)).toEqual([])
  })

  it.each(families)('%s under strict differ only where a negation or a count of none passed', (family) =>
    strictly(() => {
      expect(differingIn(family).filter((found) => !isSlip(found))).toEqual([])
    }),
  )
})
