import { describe, expect, it } from '#runner'
import { sourceOf } from '../../../src/report/source.ts'
import { list, nameAsWords } from '../../../src/verdict/phrase.ts'

const textOf = (phrase) => phrase.map((piece) => (typeof piece === 'string' ? piece : piece.value)).join('')

it.each([
  ['', ''],
  ['a', 'a'],
  ['ab', 'a and b'],
  ['abc', 'a, b, and c'],
  ['abcdefgh', 'a, b, c, d, e, f, g, and h'],
  ['abcdefghij', 'a, b, c, d, e, f, g, h, and 2 more'],
])('lists the letters of "%s"', (letters, text) => {
  expect(textOf(list([...letters]))).toBe(text)
})

it.each([
  ['beAMultipleOf', 'be a multiple of'],
  ['be_a_multiple_of', 'be a multiple of'],
  ['haveHTTPStatus', 'have HTTP status'],
  ['beUtf8Text', 'be utf8 text'],
])('words the name %s', (name, words) => {
  expect(nameAsWords(name)).toBe(words)
})

describe('the source of a function', () => {
  const count = (counter) => `cov_1a2b().${counter}++`
  const [call, statement, branch] = ['f[10]', 's[2]', 'b[0][11]'].map(count)

  it.each([
    ['() => list.length', 'list.length'],
    ['async ()=>load()', 'load()'],
    ['() => {\n  return list.length;\n}', 'list.length'],
    ['() => { return list.length }', 'list.length'],
    ['() => { return 1 } ', '1'],
    ['(n) => n.map(() => 1)', '(n) => n.map(() => 1)'],
    ['() => __vi_import_12__.a + __vite_ssr_import_34__.b', 'a + b'],
    ['() => (0, shop.total)(1) + (0,tax)(2)', 'shop.total(1) + tax(2)'],
    ['(n) => { return f( n ) }', '(n) => { return f( n ) }'],
    [`() => ${'n'.repeat(80)}`, 'n'.repeat(80)],
    [`() => ${'n'.repeat(81)}`, undefined],
  ])('%s is shown as %s', (source, shown) => {
    expect(sourceOf(new Function(`return ${source}`)())).toBe(shown)
  })

  it.each([
    [`n => {\n  /* istanbul ignore next */\n  ${call};\n  ${statement};\n  return n > 1;\n}`, 'n => n > 1'],
    [`n => { ${call}; return (\n  (${branch}, n > 1) && (\n  ${branch},\n  f(g(n)))\n); }`, 'n => n > 1 && f(g(n))'],
    [`n => { ${call}; return n ? (${branch},a) : (${branch}, b ? (${branch}, c) : d); }`, 'n => n ? a : (b ? c : d)'],
    [`n => { ${call};if (n) { run(  n  ); } else { ${branch}; } }`, 'n => { if (n) { run(n); } }'],
    [`n => { ${call}; if (n) { run(); } else {${branch};} }`, 'n => { if (n) { run(); } }'],
    [`n => { ${call}; return { n }; }`, 'n => { return { n }; }'],
  ])('is shown without the counters of coverage (%#)', (source, shown) => {
    expect(sourceOf(new Function(`return ${source}`)())).toBe(shown)
  })

  it('is none for native code', () => {
    expect(sourceOf(Math.max)).toBeUndefined()
  })
})
