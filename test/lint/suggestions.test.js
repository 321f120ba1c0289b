// Runs code before and after each suggestion of prefer-matcher, on both runners.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { configs } from 'expect-rspec/eslint'
import { read } from '../docs/pages.mjs'
import { runFixtures, RUNNERS } from '../runs/support.js'
import { fixed, generatedFolder, lint } from './support.js'

const combinations = (template, ...lists) =>
  lists
    .reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])
    .map((row) => template(...row))

const SAME_VERDICT = [
  ...combinations(
    (list, method, predicate, handler) => `expect(${list}.${method}(${predicate})).${handler}`,
    ['[]', '[1, 2]', '[0, 1]', '[0]', '[null, undefined]'],
    ['every', 'some'],
    ['(n) => n > 0', '(n) => n', 'Boolean'],
    ['toBe(true)', 'toBe(false)', 'not.toBeTruthy()'],
  ),
  ...combinations(
    (list, expected) => `expect(${list}.sort()).toEqual(${expected})`,
    ["['b', 'a']", "['a', 'b', 'a']", "['a']"],
    ["['a', 'b']", "[...'ba'].sort()", "'a a b'.split(' ')", '[]'],
  ),
  ...combinations(
    (list) => `const xs = ${list}; expect(xs).toEqual([...xs].sort())`,
    ['[]', "['B', 'a', 'a']", "['b', 'a']"],
  ),
  ...combinations(
    (attempt, checks) => `try { ${attempt}; expect.fail() } catch (e) { ${checks} }`,
    ["decodeURI('%')", "JSON.parse('{')", "await Promise.reject(new URIError('URI malformed'))", 'Date.now()'],
    [
      'expect(e).toBeInstanceOf(URIError)',
      "expect(e).toBeInstanceOf(URIError); expect(e.message).toBe('URI')",
      "expect(e.message).toBe('URI malformed')",
      'expect(e.message).toMatch(/^URI/)',
      "expect(e.message).toContain('malformed')",
    ],
  ),
].map((code) => ({ code }))

/** The rows of the manual's table of differences. */
const DIFFERENT = [...read('docs/lint.md').matchAll(/`([^`]+)` \| (pass|fail)e?s \| (pass|fail)e?s \|$/gm)].map(
  ([, code, ...verdicts]) => ({ code, verdicts: verdicts.map((verdict) => `${verdict}ed`) }),
)

const CASES = [...SAME_VERDICT, ...DIFFERENT]

/** The code as a test. The suggestion is applied to a file that imports the library whole, and so adds no import. */
function testsOf({ code }, index) {
  const head = "import * as rspec from 'expect-rspec'\n"
  const file = `${head}${code}`
  const [{ suggestions }] = lint(file, configs.suggestions)
  const versions = { before: code, after: fixed(file, suggestions[0].fix).slice(head.length) }
  return Object.entries(versions).map(([when, body]) => `it('${when} ${index}', async () => { ${body} })`)
}

const fixture = join(generatedFolder('suggestions'), 'cases.js')
const imports = ["import { expect, it } from '#runner'", "import * as rspec from 'expect-rspec'"]
writeFileSync(fixture, [...imports, ...CASES.flatMap(testsOf)].join('\n'))

for (const runner of RUNNERS) {
  describe(`a suggestion on ${runner}`, () => {
    let run
    before(async () => {
      run = await runFixtures(runner, [fixture])
    })

    const verdictsOf = (one) => ['before', 'after'].map((when) => run.test(`${when} ${CASES.indexOf(one)}`).status)

    it('keeps the verdict of ordinary code, whether that passes or fails', () => {
      const changed = SAME_VERDICT.filter((one) => new Set(verdictsOf(one)).size > 1)
      assert.deepEqual(changed, [])
      assert.deepEqual(new Set(SAME_VERDICT.flatMap(verdictsOf)), new Set(['passed', 'failed']))
    })

    it('changes the verdict where the manual says so', () => {
      assert.ok(DIFFERENT.length > 0)
      assert.deepEqual(
        DIFFERENT.map((one) => ({ code: one.code, verdicts: verdictsOf(one) })),
        DIFFERENT,
      )
    })
  })
}
