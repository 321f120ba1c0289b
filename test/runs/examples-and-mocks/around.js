// Vitest only.
import { aroundEach, expect, it } from 'vitest'
import { given } from 'expect-rspec/examples'

const list = given(() => [])

aroundEach(async (run) => {
  list().push('around')
  await run()
  expect(list).toThrow('A given was read outside a test')
})

it('shares a given with the first half of aroundEach', () => expect(list()).toEqual(['around']))
