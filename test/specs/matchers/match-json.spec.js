import { all, containExactly, haveAttributes, include, matchJson, not, range } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, isUnknown, matches, verdictsOf } from '../support/checks.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

describe('matchJson', () => {
  it('parses, then matches the whole', () => {
    matches('{"id":7,"tags":["b","a"]}', matchJson({ id: Number, tags: containExactly('a', 'b') }))
    matches(' null ', matchJson(null))
    matches('"abc"', matchJson('abc'))
    differs('{"id":7,"extra":1}', matchJson({ id: 7 }))
  })

  it('goes on with the path inside the text', () => {
    fails({ body: '{"id":"x"}' }, haveAttributes({ body: matchJson({ id: Number }) }), [
      'expected the value to have the attributes, but:',
      '',
      '  .body.id   expected an instance of Number, received "x"',
    ])
  })

  it("asks the pattern's own negation", () => {
    failsNegated('[1]', matchJson(include(1, 2)), [
      'expected the value not to be JSON that matches the pattern, but:',
      '',
      '  [0]   is 1',
    ])
    expect(refusalOf(() => not(matchJson(all(1))))).toContain('Negating all() is ambiguous.')
  })

  it.each([
    ['', 'it is empty'],
    ['{"a":[1,2', 'it ends too soon, at index 9'],
    ['"abc', 'it ends too soon, at index 4'],
    ['{"a":1,}', 'it breaks at index 7, at "}"'],
    ['[1,]', 'it breaks at index 3, at "]"'],
    ['[{},[]}', 'it breaks at index 6, at "}"'],
    ['{a:1}', 'it breaks at index 1, at "a:1}"'],
    ['{"a" 1}', 'it breaks at index 5, at "1}"'],
    ['[01]', 'it breaks at index 2, at "1]"'],
    ['{} {}', 'it breaks at index 3, at "{}"'],
    ['"a\tb"', 'it breaks at index 2, at "\\tb\\""'],
    ['<!doctype html><html lang="en">', 'it breaks at index 0, at "<!doctype html><html…"'],
    ['{\n "id": nope\n}', 'it breaks at index 9 (line 2, column 8), at "nope\\n}"'],
  ])('says where %j is not JSON, negated or not', (text, reason) => {
    expect(failureOf(() => expect(text).to(matchJson(1)))).toContain(`but it is not JSON: ${reason}`)
    expect(failureOf(() => expect(text).not.to(matchJson(1)))).toContain(`but it is not JSON: ${reason}`)
  })

  it.each([
    ['a Date', new Date(0)],
    ['a URL', new URL('https://example.org')],
    ['a Set', new Set([1])],
    ['a Map', new Map()],
    ['bytes', new Uint8Array(1)],
    ['a bigint', 1n],
    ['NaN', NaN],
  ])('fails both ways on %s in the pattern, which no JSON holds', (_, part) => {
    expect(verdictsOf('{"at":[1]}', matchJson({ at: [part] }))).toEqual(['fail', 'fail'])
    expect(verdictsOf('{"at":1}', matchJson(include({ at: part })))).toEqual(['fail', 'fail'])
    expect(verdictsOf(['{"at":1}'], include(matchJson({ at: part })))).toEqual(['fail', 'fail'])
  })

  it('says where such a part is, and what to write', () => {
    const text = JSON.stringify({ at: new Date(0) })
    isUnknown(text, matchJson({ at: new Date(0) }), [
      'expected "{\\"at\\":\\"1970-01-01T00:00:00.000Z\\"}" to be JSON matching { at: 1970-01-01T00:00:00.000Z },',
      'but no JSON holds 1970-01-01T00:00:00.000Z',
      '',
      '  .at   expected 1970-01-01T00:00:00.000Z, received "1970-01-01T00:00:00.000Z"',
      '',
      'Hint: Write it as JSON.stringify does, such as date.toJSON() for a Date.',
    ])
    matches(text, matchJson({ at: new Date(0).toJSON() }))
  })

  it('takes for JSON whatever could match some', () => {
    const cyclic = { at: undefined }
    cyclic.self = cyclic
    const instance = new (class {
      at = 2
    })()
    for (const pattern of [{ at: /a/ }, { at: String }, { at: range(2, 3) }, instance, cyclic])
      differs('{"at":1}', matchJson(pattern))
  })

  it('says what was meant by a subject that is not text, or a pattern that is', () => {
    failsBothWays({ a: 1 }, matchJson({ a: 1 }), [
      'expected { a: 1 } to be JSON matching { a: 1 }, but it is not a string',
      '',
      'Hint: If it is parsed already, write match(pattern).',
    ])
    failsBothWays('[1]', matchJson('[1]'), [
      'expected "[1]" to be JSON matching "[1]", but it is not the JSON of a string',
      '',
      'Hint: The pattern is not parsed. Write matchJson(JSON.parse(text)).',
    ])
  })
})
