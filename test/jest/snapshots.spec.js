import { expect, it } from '@jest/globals'
import { beGreaterThan, containExactly } from 'expect-rspec'

it('a matcher among snapshot properties is checked, and stored as its description', () => {
  expect({ id: 7, tags: ['b', 'a'], name: 'Ann' }).toMatchInlineSnapshot(
    { id: beGreaterThan(0), tags: containExactly('a', 'b') },
    `
    {
      "id": be greater than 0,
      "name": "Ann",
      "tags": contain exactly "a" and "b",
    }
    `,
  )
})
