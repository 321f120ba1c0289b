import { describe, expect, it } from '#runner'
import { has } from '../support/needing.js'
import { DESCRIBED } from './described.js'
import { FORMAT_1, FORMAT_2 } from './descriptions.js'

const today = (names) => Object.fromEntries(names.map((name) => [name, DESCRIBED[name]().description]))

describe('a stored description', () => {
  it('of format 1 is the same today, but for the values that printed wrongly', () => {
    const stored = today(Object.keys(FORMAT_1))
    const changed = Object.keys(FORMAT_1).filter((name) => stored[name] !== FORMAT_1[name])
    expect(changed).toEqual(
      ['DOMException', 'DataView', 'Headers', 'FormData', 'Blob', 'File'].map((name) => `eq: ${name}`),
    )
  })

  it('of format 2 is the same today', () => {
    const stored = { ...FORMAT_1, ...FORMAT_2 }
    if (!has('a class of its own for File')) for (const name of ['eq: Blob', 'eq: File']) delete stored[name]
    expect(today(Object.keys(stored))).toEqual(stored)
  })
})
