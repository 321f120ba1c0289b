import * as library from 'expect-rspec'
import * as snakeCase from 'expect-rspec/snake-case'
import { describe, expect, it } from '#runner'
import { ALWAYS_MATCHING, BUILT_IN } from '../support/contract-table.js'

const spelled = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)

describe('expect-rspec/snake-case', () => {
  const names = [...Object.keys(BUILT_IN), ...ALWAYS_MATCHING, 'range']

  it('exports every matcher and range, and nothing else', () => {
    const exported = Object.keys(snakeCase).filter((name) => name !== 'default')
    expect(exported.sort()).toEqual(names.map(spelled).sort())
  })

  it('exports the very same functions', () => {
    expect(names.filter((name) => snakeCase[spelled(name)] !== library[name])).toEqual([])
  })

  it('keeps one spelling of chain methods', () => {
    expect([104]).to(snakeCase.contain_exactly(snakeCase.a_value_within(5).percentOf(100)))
  })
})
