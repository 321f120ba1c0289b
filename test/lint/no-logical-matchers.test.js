import assert from 'node:assert/strict'
import { it } from 'node:test'
import { configs } from 'expect-rspec/eslint'
import typescript from 'typescript-eslint'
import { fixed, importing, lint, testRule } from './support.js'

const main = importing('a, b, c, not')
const withoutNot = importing('a, b')
const withNot = importing('a, b, not')

const fixes = (messageId, code, output) => ({ code, output, errors: [{ messageId }] })

testRule('no-logical-matchers', {
  valid: [
    'use(isReady && a())',
    'use(given || a())',
    'use(given ?? a(), a() ?? b())',
    'use((isReady && a()) || b())',
    'use(!a().asymmetricMatch(1), a().description || name)',
    'use(typeof a())',
    'let m; if (isReady) m = a(); use(m && b(), !m)',
  ].map(main),
  invalid: [
    ...[
      ['&&', 'use(a() && b())', 'use(a().and(b()))'],
      ['||', 'use(a() || b())', 'use(a().or(b()))'],
      ['!', 'use(!a())', 'use(not(a()))'],
      ['&&', 'use(a() && b() && c())', 'use(a().and(b()).and(c()))'],
      ['&&', 'use(a() && b() || c())', 'use(a().and(b()).or(c()))'],
      ['&&', 'use(a() || b() && c())', 'use(a().or(b().and(c())))'],
      ['||', 'use((a() || b()) && !c())', 'use(a().or(b()).and(not(c())))'],
      ['!', 'use(!a() && !b())', 'use(not(a()).and(not(b())))'],
      ['&&', 'use((x ? a() : b()) && c())', 'use((x ? a() : b()).and(c()))'],
      ['&&', 'const m = a(); use(m && b(/* kept */))', 'const m = a(); use(m.and(b(/* kept */)))'],
      ['&&', 'use((a() && b()) ?? c())', 'use((a().and(b())) ?? c())'],
    ].map(([messageId, code, output]) => fixes(messageId, main(code), main(output))),

    // A fix would have to guess, or would lose something.
    ...[
      ['&&', main('use(a() && other)')],
      ['||', main('use(a() || null)')],
      ['&&', main('use(other && a() && b())')],
      ['&&', main('use(a() /* why */ && b())')],
      ['!', main('if (!a()) run()')],
      ['!', main('use(!!a())')],
      ['!', withoutNot('const not = 1; use(!a())')],
      ['!', withoutNot('use(!a()); run(() => not(1))')],
      ['!', main('run((not) => !a())')],
    ].map(([messageId, code]) => fixes(messageId, code, null)),

    // The name of `not`.
    ...[
      [withoutNot('use(!a())'), withNot('use(not(a()))')],
      [importing('a, not as no')('use(!a())'), importing('a, not as no')('use(no(a()))')],
      ["import * as m from 'expect-rspec'; use(!m.a())", "import * as m from 'expect-rspec'; use(m.not(m.a()))"],
      [
        "const { a } = require('expect-rspec/snake-case'); use(!a())",
        "const { a, not } = require('expect-rspec/snake-case'); use(not(a()))",
      ],
      [
        'import { a } from "expect-rspec/mocks"; // why\r\nuse(!a());',
        'import { a } from "expect-rspec/mocks"; // why\r\nimport { not } from "expect-rspec";\r\nuse(not(a()));',
      ],
      [
        "'use strict'\nconst { a } = require('expect-rspec/http')\nuse(!a())",
        "'use strict'\nconst { not } = require('expect-rspec')\nconst { a } = require('expect-rspec/http')\nuse(not(a()))",
      ],
    ].map(([code, output]) => fixes('!', code, output)),
  ],
})

testRule(
  'no-logical-matchers',
  {
    valid: [],
    invalid: [
      fixes('&&', main('use((a() as M) && b()!)'), main('use((a() as M).and(b()!))')),
      fixes(
        '!',
        "import type { M } from 'expect-rspec'\nimport { a } from 'expect-rspec/mocks'\nuse(!a())",
        "import type { M } from 'expect-rspec'\nimport { a } from 'expect-rspec/mocks'\nimport { not } from 'expect-rspec'\nuse(not(a()))",
      ),
    ],
  },
  { parser: typescript.parser },
)

const OVERLAPPING = {
  'use(!a()); use(a() && b()); use(!b())': withNot('use(not(a())); use(a().and(b())); use(not(b()))'),
  'use(a(!b(), [!a()]) && b())': withNot('use(a(not(b()), [not(a())]).and(b()))'),
  'use(a(a(a() || b()) && b()) && b())': withoutNot('use(a(a(a().or(b())).and(b())).and(b()))'),
}

for (const [body, output] of Object.entries(OVERLAPPING)) {
  it(`mends all of ${body} with any one fix`, () => {
    const code = withoutNot(body)
    assert.deepEqual(
      lint(code, configs.recommended).map(({ fix }) => fixed(code, fix)),
      [output, output, output],
    )
  })
}

for (const comment of ['eslint-disable-line', 'eslint-disable-line expect-rspec/no-logical-matchers']) {
  it(`leaves a line with "${comment}" as it is`, () => {
    const code = withoutNot(`use(!a())\nuse(!b()) // ${comment}`)
    const [{ fix }] = lint(code, configs.recommended)
    assert.equal(fixed(code, fix), withNot(`use(not(a()))\nuse(!b()) // ${comment}`))
  })
}
