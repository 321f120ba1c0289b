import { change } from 'expect-rspec'
import { expect, it } from 'vitest'
import { upTo } from '../specs/support/iterators.js'

it("a function's source is described as it was written, whatever it imports", () => {
  const count = (list) => list.length
  expect([change(() => count(upTo)).description, change(() => upTo(2)).description]).toEqual([
    'change count(upTo)',
    'change upTo(2)',
  ])
})
