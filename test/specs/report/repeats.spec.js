import { describe, expect, it } from '#runner'
import { all, each, eq, haveAttributes } from 'expect-rspec'
import { failureOf } from '../support/outcomes.js'
import { records, rowsOf } from '../support/records.js'

describe('a fault that repeats', () => {
  it('is said once, with its indexes and count', () => {
    const rows = rowsOf(failureOf(() => expect(records(50)).to(all(haveAttributes({ email: String })))))
    expect(rows).toEqual([
      expect.stringMatching(/^\[0\]\.email \| is missing/),
      expect.stringMatching(/^\[0\] is \{ id: 0, /),
      'and the same at [1]–[49] (50 in all)',
    ])
  })

  it('does not hide another among it', () => {
    const actual = records(50).map((row) => ({ ...row, id: String(row.id) }))
    actual[44].name = 'wrong'
    const rows = rowsOf(failureOf(() => expect(actual).to(eq(records(50)))))
    expect(rows).toContain('[44].name | expected "name44", received "wrong"')
    expect(rows).toContainEqual(expect.stringMatching(/^and the like at .*\[49\] \(50 in all\)$/))
  })

  it("is said once among each's assertions too", () => {
    const check = ({ id, name }) => {
      if (id === 40) expect(name).toBe('another')
      expect(typeof id).toBe('string')
    }
    const message = failureOf(() => expect(records(50)).to(each(check)))
    expect(message).toContain('and the same at [1]–[39], [41]–[49] (49 in all)')
    expect(message).toMatch(/\[40\][^]*another/)
  })
})
