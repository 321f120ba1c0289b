// How many types the compiler instantiates to check 300 expectations, with strict types and without, beside the same
// file against a release. The count is the same on every machine. That release is built from the repository's history.
import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const RELEASE = 'aa60231'
const GROUPS = 12
const root = fileURLToPath(new URL('..', import.meta.url))

const RUNNERS = {
  '@types/jest': { head: "import 'expect-rspec/jest'", types: ['jest'] },
  '@jest/globals': { head: "import 'expect-rspec/jest'\nimport { expect } from '@jest/globals'", types: [] },
  Vitest: { head: "import 'expect-rspec/vitest'\nimport { expect } from 'vitest'", types: [] },
}

const MODES = [
  { mode: 'without strict', line: '', target: 1.1 },
  { mode: 'with strict', line: "import 'expect-rspec/strict'", target: 2 },
]

/** Twenty-five expectations about a type of their own. */
const group = (n) => `
interface Order${n} {
  id: number; name: string; status: 'paid' | 'pending'; tags: string[]; owner: { email: string; age${n}: number }
}
declare const shop${n}: { save(order: Order${n}, note: string): boolean }
declare const order${n}: Order${n}
declare const orders${n}: Order${n}[]
expect(order${n}).to(haveAttributes({ id: ${n}, name: startWith('a') }))
expect(order${n}).to(match({ id: Number, owner: { email: /@/ } }))
expect(order${n}).to(include({ name: 'name ${n}' }))
expect(order${n}).to(matchPartially({ status: 'paid', owner: { age${n}: beGreaterThan(17) } }))
expect(order${n}).to(haveKey('tags'))
expect(order${n}.owner).to(beA(Object))
expect(order${n}.name).to(eq('name ${n}'))
expect(order${n}).to(satisfy((order) => order.id > ${n}))
expect(order${n}).not.to(beNil())
expect(order${n}).to(eq(order${n}))
expect(order${n}).toHaveAttributes({ id: beOdd() })
expect(order${n}.id).to(beWithin(1).of(${n}))
expect(order${n}.id).to(beGreaterThan(${n}).and(beOdd()))
expect(order${n}.name).to(startWith('a').or(endWith('${n}')))
expect(order${n}.tags).to(containExactly('a', 'b${n}'))
expect(orders${n}).to(all(haveAttributes({ id: beOdd() })))
expect(orders${n}).to(each((order) => order.id > ${n}))
expect(orders${n}).to(include(aHashIncluding({ id: ${n} })))
expect(orders${n}).to(have(${n}).items())
expect(orders${n}).toContainExactly(order${n})
expect(() => orders${n}.pop()).to(change(() => orders${n}.length).by(-1))
expect(() => orders${n}.pop()).to(change(order${n}, 'status').from('pending').to('paid'))
expect(shop${n}).to(receive('save').with(aHashIncluding({ id: ${n} }), /note/))
expect(() => order${n}).to(raiseError(TypeError, /${n}/))
void expect(Promise.resolve(orders${n})).resolves.to(not(beEmpty()))
`

const IMPORTS = `import { aHashIncluding, all, beA, beEmpty, beGreaterThan, beNil, beOdd, beWithin, change, containExactly, each, endWith,
  eq, have, haveAttributes, haveKey, include, match, matchPartially, not, raiseError, satisfy, startWith } from 'expect-rspec'
import { receive } from 'expect-rspec/mocks'`

function instantiations(project, { head, types }, switchedOn = '') {
  const file = `${project}/bench/.generated/expectations.ts`
  mkdirSync(`${project}/bench/.generated`, { recursive: true })
  writeFileSync(file, [head, switchedOn, IMPORTS, ...Array.from({ length: GROUPS }, (_, n) => group(n))].join('\n'))
  const options = { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true, lib: ['lib.es2022.d.ts'], types }
  const program = ts.createProgram([file], options)
  rmSync(file)
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file))
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
  return program.getInstantiationCount()
}

function builtRelease() {
  const folder = `${root}bench/.generated/release`
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const archive = execFileSync('git', ['archive', RELEASE, 'src', 'scripts', 'package.json', 'tsconfig.json'], {
    cwd: root,
    maxBuffer: 2 ** 26,
  })
  execFileSync('tar', ['-x', '-C', folder], { input: archive })
  symlinkSync(`${root}node_modules`, `${folder}/node_modules`, 'junction')
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder })
  return folder
}

export function typeRows() {
  const release = builtRelease()
  try {
    return Object.entries(RUNNERS).flatMap(([name, runner]) => {
      const theirs = instantiations(release, runner) / 1000
      return MODES.map(({ mode, line, target }) => ({
        work: `type instantiations for 300 expectations, ${name}, ${mode}`,
        peer: 'the second release',
        target,
        ours: instantiations(root, runner, line) / 1000,
        theirs,
        unit: 'thousand',
      }))
    })
  } finally {
    rmSync(release, { recursive: true })
  }
}
