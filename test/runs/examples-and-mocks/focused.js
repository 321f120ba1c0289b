import { expect, it } from '#runner'
import { context, given } from 'expect-rspec/examples'

const role = given(() => 'guest')

context('out of focus', () => {
  role.is(() => 'left out')
  it('is not run', () => expect(role()).toBe('never'))
})

context.only('in focus', () => {
  role.is(() => 'owner')
  it('has its override', () => expect(role()).toBe('owner'))
})

it.only('has none', () => expect(role()).toBe('guest'))
