import typescript from 'typescript-eslint'
import { importing, testRule } from './support.js'

const main = importing('all, beSorted, containExactly, include, matchArray, not, raiseError, satisfy')

const suggests = (messageId, code, output) => ({
  code,
  errors: [{ messageId, suggestions: output ? [{ messageId: 'rewrite', output }] : [] }],
})

const each = (messageId, rewrites) =>
  Object.entries(rewrites).map(([code, output]) => suggests(messageId, main(code), output && main(output)))

const caught = (checks, attempt = 'pay()') => `try { ${attempt} } catch (e) { ${checks} }`
const IS_DECLINED = 'expect(e).toBeInstanceOf(Declined)'

testRule('prefer-matcher', {
  valid: [
    'expect(xs.every(f)).toBe(wanted)',
    'expect(xs.filter(f)).toBeTruthy()',
    'expect(xs?.every(f)).toBe(true)',
    'expect(xs.every((x, index) => x > index)).toBe(true)',
    'const f = (...args) => args[1]; expect(xs.every(f)).toBe(true)',
    'expect(xs.every(async (x) => x)).toBe(true)',
    'expect(xs.every(f, self)).toBe(true)',
    'expect(_.some(flags)).toBe(true)',
    'expect(Option.some(value)).toBeTruthy()',
    "import lodash from 'lodash'; expect(lodash.some(flags)).toBe(true)",
    'await expect(xs.every(f)).resolves.toBe(true)',
    "import { expect } from '@playwright/test'; expect(xs.every(f)).toBe(true)",
    'expect(xs.sort(byAge)).toEqual([young, old])',
    'expect(xs).toEqual(ys.sort())',
    'expect(xs).toEqual([...xs].sort(byAge))',
    'expect(xs).toEqual([...xs])',
    'expect(xs.sort()).toStrictEqual(ys)',
    'expect(xs.sort()).not.toEqual(ys)',
    caught('expect(log).toEqual([])'),
    caught('expect(log).toContain(e)'),
    caught('caught = e'),
    'try { expect(pay()).toBe(1) } finally { end() }',
  ],
  invalid: [
    ...each('predicate', {
      'expect(xs.every(f)).toBe(true)': 'expect(xs).to(all(satisfy(f)))',
      'expect(xs.every(f)).not.toBeFalsy()': 'expect(xs).to(all(satisfy(f)))',
      'expect(xs.every(f)).toEqual(false)': 'expect(xs).to(include(not(satisfy(f))))',
      "expect.soft(xs.some((x) => x.ok), 'why').toBeTruthy()":
        "expect.soft(xs, 'why').to(include(satisfy((x) => x.ok)))",
      'expect(xs.some(f)).not.toBe(true)': 'expect(xs).not.to(include(satisfy(f)))',
      'expect(xs.some(f) /* why */).toBe(true)': undefined,
      'run((all) => expect(xs.every(f)).toBe(true))': undefined,
    }),
    ...each('anyOrder', {
      "expect(xs.sort()).toEqual(['a', ...more])": "expect(xs).to(containExactly('a', ...more))",
      'expect([...xs].sort()).toEqual(ys)': 'expect([...xs]).to(matchArray(ys))',
      'expect(xs.toSorted(byId)).toEqual(ys.toSorted(byId))': 'expect(xs).to(matchArray(ys))',
      'expect(xs.sort()).toEqual([])': 'expect(xs).to(matchArray([]))',
    }),
    ...each('sortedCopy', {
      'expect(xs).toEqual([...xs].sort())': 'expect(xs).to(beSorted())',
      'expect(xs.slice().sort()).toEqual(xs)': 'expect(xs).to(beSorted())',
    }),
    ...each('caught', {
      [caught(IS_DECLINED)]: 'expect(() => pay()).to(raiseError(Declined))',
      [caught(`expect(e.message).toBe('no'); ${IS_DECLINED}`, 'await pay(); expect.unreachable();')]:
        "await expect(() => pay()).to(raiseError(Declined, 'no'));",
      [caught('expect(e.message).toMatch(/no/)', 'new Order()\nfail()')]:
        'expect(() => new Order()).to(raiseError(/no/))',
      [caught("expect(e.message).toMatch('no')")]: "expect(() => pay()).to(raiseError(include('no')))",
      [caught('expect(e.message).toContain(text)')]: 'expect(() => pay()).to(raiseError(include(text)))',
      [caught('expect(e.code).toBe(1)')]: undefined,
      [caught("expect(e.message).not.toBe('no')")]: undefined,
      [caught('expect(e.message).toBe(e.name)')]: undefined,
      [caught('expect(e.message).toMatch(textOrPattern)')]: undefined,
      [caught(`${IS_DECLINED}; expect(e).toBeInstanceOf(Error)`)]: undefined,
      [caught(`${IS_DECLINED}; undo()`)]: undefined,
      [caught(`${IS_DECLINED} /* why */`)]: undefined,
      [caught(IS_DECLINED, 'open(); pay()')]: undefined,
      [caught(IS_DECLINED, 'pay(await order())')]: undefined,
      [`function* run() { ${caught(IS_DECLINED, 'pay(yield)')} }`]: undefined,
      [`${caught(IS_DECLINED)} finally { end() }`]: undefined,
      'try { pay() } catch ({ code }) { expect(code).toBe(1) }': undefined,
    }),
    suggests(
      'predicate',
      '// @jest-environment node\nexpect(xs.every(f)).toBe(true)',
      "// @jest-environment node\nimport { all, satisfy } from 'expect-rspec'\nexpect(xs).to(all(satisfy(f)))",
    ),
    {
      ...suggests(
        'anyOrder',
        'expect(xs.sort()).toEqual(ys)',
        "const { matchArray } = require('expect-rspec')\nexpect(xs).to(matchArray(ys))",
      ),
      languageOptions: { sourceType: 'commonjs' },
    },
    suggests(
      'anyOrder',
      importing('eq', 'expect-rspec/snake-case')('expect(xs.sort()).toEqual(ys)'),
      importing('eq, match_array', 'expect-rspec/snake-case')('expect(xs).to(match_array(ys))'),
    ),
    {
      ...suggests(
        'caught',
        main(caught("expect((e as Error).message).toBe('no')")),
        main("expect(() => pay()).to(raiseError('no'))"),
      ),
      languageOptions: { parser: typescript.parser },
    },
  ],
})
