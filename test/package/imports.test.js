import assert from 'node:assert/strict'
import { readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { it } from 'node:test'
import { root } from '../../scripts/support/commands.mjs'

const files = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file))

// A pattern may hold a matcher, which holds patterns, so the types that walk the two must name each other.
const isRecursion = (file, imported) =>
  file === join('typing/strict/patterns.ts') && imported === join('typing/strict/matchers.ts')

const importsOf = (file) =>
  [...readFileSync(join(root, 'src', file), 'utf8').matchAll(/ from '(\.[^']+)\.js'/g)]
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .filter((imported) => files.includes(imported) && !isRecursion(file, imported))

it('has no cycle among the imports of its source, not even of types', () => {
  const cleared = new Set()
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), [...trail.slice(trail.indexOf(file)), file].join(' → '))
    if (cleared.has(file)) return
    for (const imported of importsOf(file)) visit(imported, [...trail, file])
    cleared.add(file)
  }
  for (const file of files) visit(file, [])
  assert.ok(importsOf('index.ts').length > 0)
})
