// What a library costs every Jest test file. Each generated file calls this with the library that it is to load.
const { appendFileSync } = require('node:fs')

const MODULES = { none: [], ours: ['expect-rspec/setup', 'expect-rspec'], peer: ['jest-extended/all'] }
const FIRST_USE = {
  none() {},
  ours: (expect) => expect([{ id: 1 }]).to(require('expect-rspec').include({ id: 1 })),
  peer: (expect) => expect([{ id: 1 }]).toIncludeAllMembers([{ id: 1 }]),
}
const CALLS = 2000

module.exports = (library) => {
  const { expect, it } = require('@jest/globals')
  const start = performance.now()
  for (const name of MODULES[library]) require(name)
  const load = performance.now() - start

  it('measures', () => {
    const run = () => {
      const begun = performance.now()
      for (let call = 0; call < CALLS; call++) expect(call).toBe(call)
      return performance.now() - begun
    }
    const begun = performance.now()
    FIRST_USE[library](expect)
    const used = load + performance.now() - begun
    run()
    appendFileSync(process.env.BENCH_RESULTS, `${JSON.stringify({ library, load, used, toBe: run() })}\n`)
  })
}
