import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { RUNNERS, fixture, placeOf, runFixtures } from './support.js'

const FRAMED = {
  to: /to be even/,
  'not.to': /not to be even/,
  direct: /toContainExactly/,
  async: /be right/,
  returned: /eventually/,
  resolves: /resolves\.to\(eq/,
  'resolves, async': /resolves\.to\(satisfy/,
  'quoting an error': /it threw SyntaxError/,
  'misuse of a factory': /^MatcherUsageError: include/,
  'misuse in a handler': /^MatcherUsageError: beWithin/,
  'misuse in toEqual': /^MatcherUsageError: A matcher returned a promise/,
  'async misuse': /^MatcherUsageError: The block must take the probe/,
  'async misuse under resolves': /Error: The block must take the probe/,
  "the user's own error": /^Error: broken/,
}

const AWKWARD = {
  bigints: /expected 2n, received 1n/,
  'bigints in a Map': /2n/,
  cycles: /expected 2, received 1/,
  'functions and symbols': /Symbol\(a\)/,
  unordered: /2n/,
  async: /id: 1n, self: \[Circular\]/,
  thrown: /it threw \{ id: 1n/,
}

/** The frame that a runner shows the code of: the first outside node_modules. */
const topFrame = (message) =>
  message.split('\n').find((line) => /^\s+at .*:\d+:\d+/.test(line) && !/node_modules|node:/.test(line))

for (const runner of RUNNERS) {
  describe(`${runner}: a failure, from a worker`, () => {
    let run
    before(async () => {
      // Jest runs quick files in its own process, unless it has a limit on a worker's memory.
      const options = { flags: ['--maxWorkers=2'], jest: { workerIdleMemoryLimit: '4GB' } }
      run = await runFixtures(runner, ['frames.js', 'reports.js'], options)
    })
    const testIn = (name, wanted) => run.tests.find(({ file, title }) => file === fixture(name) && title === wanted)

    for (const [title, pattern] of Object.entries(FRAMED)) {
      it(`points at the user's line: ${title}`, () => {
        const { message } = testIn('frames.js', title)
        assert.match(message, pattern)
        assert.ok(topFrame(message)?.includes(`${placeOf('frames.js', `// ${title}.`)}:`), message)
      })
    }

    for (const [title, pattern] of Object.entries(AWKWARD)) {
      it(`arrives whole with awkward values: ${title}`, () =>
        assert.match(testIn('reports.js', title).message, pattern))
    }

    it('breaks nothing else in the run', () => {
      assert.deepEqual([run.exitCode, run.fileErrors], [1, []])
    })

    it('prints a diff once at most', () => {
      const count = (pattern) => run.output.match(pattern)?.length ?? 0
      assert.equal(count(/^\s*- wanted line$/gm), 1)
      assert.equal(count(/^\s*- wanted row$/gm), 1)
      assert.ok(count(/^\s*- +"city": "Rome"/gm) <= 1)
    })

    if (runner === 'jest') {
      it('gives editors the two values where a diff helps', () => {
        const valuesOf = (title) => {
          const { expected, actual } = run.test(title).details[0].matcherResult
          return [expected, actual]
        }
        assert.deepEqual(valuesOf('records'), [
          { id: 1, city: 'Rome' },
          { id: 1, city: 'Oslo' },
        ])
        assert.deepEqual(valuesOf('lines'), ['first\nwanted line\n', 'first\nactual line\n'])
        assert.deepEqual(valuesOf('nothing to compare'), [undefined, undefined])
      })
    } else {
      it("is not painted in Vitest's red throughout", async () => {
        const env = { NO_COLOR: undefined, FORCE_COLOR: '1' }
        const { coloured } = await runFixtures(runner, ['frames.js'], { env, flags: ['-t', '^to$'] })
        assert.ok(coloured.includes('expected \u001b[31m1\u001b[0m to be even'), coloured)
      })

      it('gives Vitest the two values where a diff helps', () => assert.match(run.output, /^- +"city": "Rome"/m))
    }
  })
}
