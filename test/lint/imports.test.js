// How the rules know a matcher. Each case drops one value, which no-unused-matcher reports if it is a matcher.
import typescript from 'typescript-eslint'
import { importing, testRule } from './support.js'

const main = importing('beOdd, defineMatcher, aliasMatcher')

const cases = (valid, invalid) => ({
  valid,
  invalid: invalid.map((code) => ({ code, errors: [{ messageId: 'matcher' }] })),
})

testRule(
  'no-unused-matcher',
  cases(
    [
      'beOdd()',
      "import { beOdd } from 'other'; beOdd()",
      "import { subject } from 'expect-rspec/examples'; subject(make)",
      "import { configure as beOdd } from 'expect-rspec'; beOdd()",
      "import * as m from 'expect-rspec'; m[name](); m.configure(); m.beOdd.call()",
      "const { [name]: made, ...rest } = require('expect-rspec'); made(); rest()",
      "let { beOdd } = require('expect-rspec'); beOdd = other; beOdd()",
      "require('expect-rspec')",
      'const a = b, b = a; a(); a; const c = c.and(c); c; const { d } = d; d()',
      main('function run(beOdd) { beOdd() }'),
      main('{ const beOdd = () => {}; beOdd() }'),
      main('const odd = beOdd(); run((odd) => { odd.once() })'),
      main('let odd = beOdd(); odd = other; odd.once()'),
      main('const { description } = beOdd(); description.trim()'),
      main('const made = isReady ? beOdd() : other; made.once()'),
      main("defineMatcher('beMine', define)"),
    ],
    [
      "import { beOdd as odd } from 'expect-rspec'; odd()",
      "import { be_odd } from 'expect-rspec/snake-case'; be_odd()",
      "import { be_called } from 'expect-rspec/mocks'; be_called()",
      "import { haveHttpStatus } from 'expect-rspec/http'; haveHttpStatus(200)",
      "import * as m from 'expect-rspec'; m.beOdd()",
      "import * as m from 'expect-rspec'; m['beOdd']()",
      "import * as m from 'expect-rspec'; const { beOdd } = m; beOdd()",
      "const { beOdd: odd } = require('expect-rspec'); odd()",
      "const m = require('expect-rspec'); m.beOdd()",
      "const odd = require('expect-rspec').beOdd; odd()",
      "const { beOdd } = await import('expect-rspec'); beOdd()",
      main('const odd = beOdd(); const same = odd; run(() => { same })'),
      main("const beMine = defineMatcher('beMine', define); beMine()"),
      main("const anOdd = aliasMatcher('anOdd', beOdd); anOdd().and(other)"),
    ],
  ),
)

testRule(
  'no-unused-matcher',
  cases(
    ["import type { beOdd } from 'expect-rspec'; beOdd()"],
    ["import m = require('expect-rspec'); m.beOdd()", main('const odd = beOdd() satisfies M; odd! as M')],
  ),
  { parser: typescript.parser },
)
