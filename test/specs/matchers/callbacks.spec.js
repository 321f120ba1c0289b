import { describe, expect, it } from '#runner'
import { change, satisfy } from 'expect-rspec'
import { isUnknown, refuses } from '../support/checks.js'

describe('a callback with braces and no return', () => {
  it('fails satisfy both ways', () => {
    isUnknown(
      1,
      satisfy('be big', (n) => {
        Math.abs(n)
      }),
      ['expected 1 to be big', '', 'Hint: The predicate returned undefined. Is its return missing?'],
    )
    expect({}).not.to(
      satisfy((user) => {
        if (user.id) return user.admin
      }),
    )
    expect({}).not.to(satisfy((user) => user.admin))
  })

  it('is refused by change', () => {
    const list = []
    refuses(
      () =>
        expect(() => list.push(1)).not.to(
          change(() => {
            list.slice()
          }),
        ),
      'The function given to change has braces and no return. Write change(() => value).',
    )
    expect(() => {}).not.to(change(() => list[5]))
  })
})
