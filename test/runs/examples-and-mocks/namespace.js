// Vitest only: its own `import` gives a stand-in, so Node is asked for a real module namespace.
import { expect, it } from '#runner'
import { allow, receive } from 'expect-rspec/mocks'

it('refuses the exports of an ES module', async () => {
  const { runInThisContext, constants } = process.getBuiltinModule('node:vm')
  const options = { importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER }
  const namespace = await runInThisContext('import("node:path")', options)
  expect(() => allow(namespace).to(receive('join'))).toThrow('the exports of an ES module are read-only')
  expect(namespace.basename(namespace.join('a', 'b'))).toBe('b')
})
