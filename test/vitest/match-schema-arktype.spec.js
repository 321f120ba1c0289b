import { type } from 'arktype'
import { matchSchema } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, matches } from '../specs/support/checks.js'
import { failureOf } from '../specs/support/outcomes.js'

// Not among the shared specs: ArkType is ESM only, so a CommonJS Jest cannot load it.
describe('matchSchema, with ArkType', () => {
  const team = matchSchema(type({ users: type({ age: 'number' }).array() }))

  it('gives its verdict', () => {
    matches({ users: [{ age: 1 }] }, team)
    differs(null, team)
    expect(team.description).toBe('match the arktype schema')
  })

  it('reports each issue at its path', () => {
    const message = failureOf(() => expect({ users: [{ age: '1' }, { age: 2 }, {}] }).to(team))
    expect(message).toMatch(/\.users\[0\]\.age +.*must be a number/)
    expect(message).toMatch(/\.users\[2\]\.age +.*missing/)
    expect(message).not.toContain('.users[1]')
  })
})
