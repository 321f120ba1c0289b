import { be, eq, haveAttributes, include, match, matchPartially } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, isUnknown, matches, verdictsOf } from '../support/checks.js'

function* iterator() {
  yield 1
}

async function* stream() {
  yield 1
}

describe('a list as the pattern for items that are yet to be read', () => {
  it.each([iterator, stream])('fails both ways, at any depth (%#)', (source) => {
    for (const matcher of [eq, match]) {
      expect(verdictsOf(source(), matcher([1]))).toEqual(['fail', 'fail'])
      expect(verdictsOf({ rows: source() }, matcher({ rows: [1] }))).toEqual(['fail', 'fail'])
    }
    expect(verdictsOf({ rows: source() }, matchPartially({ rows: [1] }))).toEqual(['fail', 'fail'])
    expect(verdictsOf([source()], include([1]))).toEqual(['fail', 'fail'])
  })

  it('says what to write', () => {
    isUnknown({ rows: stream() }, haveAttributes({ rows: [1] }), [
      'expected { rows: [AsyncGenerator] } to have attributes { rows: [1] }',
      '',
      '  .rows   expected [1], received a stream',
      '',
      'Hint: Collect its items first, or write containExactly or includeInOrder.',
    ])
    isUnknown({ rows: iterator() }, haveAttributes({ rows: [1] }), [
      'expected { rows: [Generator] } to have attributes { rows: [1] }',
      '',
      '  .rows   expected [1], received an iterator',
      '',
      'Hint: Spread it into an array first: [...iterator].',
    ])
  })

  it('leaves identity, other collections and a match elsewhere as they are', () => {
    differs(iterator(), be([1]))
    differs(new Set([1]), eq([1]))
    matches([iterator(), [1]], include([1]))
  })
})
