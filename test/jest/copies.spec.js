import { describe, expect, it, jest } from '@jest/globals'
import * as first from 'expect-rspec'
import { failureOf, verdictOf } from '../specs/support/outcomes.js'

jest.resetModules()
require('expect-rspec/setup')
const second = require('expect-rspec')

describe('a copy loaded after resetModules', () => {
  it('is another copy', () => {
    expect(second.all).not.toBe(first.all)
  })

  it('nests in the first, with the same message', () => {
    const messageOf = (outer, inner) => failureOf(() => expect([{ id: 1 }]).to(outer.all({ id: inner.beEven() })))
    expect(messageOf(first, second)).toBe(messageOf(first, first))
    expect(messageOf(second, first)).toBe(messageOf(first, first))
  })

  it('shares one run of a block with it', async () => {
    let runs = 0
    const block = async () => console.log(++runs)
    const printsOne = (copy) => copy.output('1\n').toStdout()
    await expect(block).to(
      first
        .change(() => runs)
        .by(1)
        .and(printsOne(second))
        .and(printsOne(first)),
    )
  })

  it('shares its misuse and its errors', () => {
    expect(verdictOf(() => expect([]).to(first.all(second.beWithin(1))))).toBe('refused')
    expect(() => second.include()).toThrow(first.MatcherUsageError)
  })
})
