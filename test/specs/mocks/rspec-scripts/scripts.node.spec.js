import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, it } from '#runner'
import { compare } from './differences.js'
import { byBeCalled, byReceive, perform } from './perform.js'

const scripts = readFileSync('test/specs/mocks/rspec-scripts/scripts.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

describe('the scripts that real RSpec has run', () => {
  let throughReceive
  beforeAll(() => {
    throughReceive = scripts.map((script) => perform(script, byReceive))
  })

  it('give the same results through beCalled as through receive', () => {
    const compared = scripts.map((script, at) => ({
      script,
      receive: throughReceive[at].results,
      beCalled: perform(script, byBeCalled).results,
    }))
    expect(compared.filter(({ receive, beCalled }) => JSON.stringify(receive) !== JSON.stringify(beCalled))).toEqual([])
  })

  it('give its results here, but for the differences that were chosen', () => {
    const compared = scripts.map((script, at) => {
      const performed = throughReceive[at]
      return { ...script, ours: performed.results, kind: compare(script, performed) }
    })
    expect(compared.filter(({ kind }) => kind === 'unexplained')).toEqual([])

    // Counted, so that a difference cannot come to excuse more than it does.
    const counts = {}
    for (const { kind } of compared) counts[kind] = (counts[kind] ?? 0) + 1
    expect(counts).toEqual({
      same: 1238,
      'A call too many throws at once': 55,
      'A forbidden call fails': 33,
      'A full expectation does not fall back': 21,
      'A later stub answers': 13,
      'A `spy()` returns itself': 2,
      'An order holds for every count': 42,
      'Of unordered expectations that fit a call, the latest': 44,
      'Several answers': 23,
      '`.atLeast` under `allow` is refused': 29,
    })
  })
})
