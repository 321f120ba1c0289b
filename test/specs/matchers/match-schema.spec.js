import { matchSchema } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsNegated, matches, refuses } from '../support/checks.js'
import { upTo } from '../support/iterators.js'
import * as v from 'valibot'
import { z } from 'zod'

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'custom', validate } })

describe('matchSchema', () => {
  const zod = z.object({ users: z.array(z.object({ age: z.number('needs a number') })) })
  const valibot = v.object({ users: v.array(v.object({ age: v.number('needs a number') })) })

  it.each([
    ['Zod', zod],
    ['Valibot', valibot],
  ])('gives the verdict of %s', (_, schema) => {
    matches({ users: [{ age: 1 }] }, matchSchema(schema))
    differs({ users: [{ age: '1' }] }, matchSchema(schema))
    differs(null, matchSchema(schema))
  })

  it('ends a path at a collection whose member has no key that can be written', () => {
    const numbers = v.number('needs a number')
    fails({ ids: new Set([1, 'a']) }, matchSchema(v.object({ ids: v.set(numbers) })), [
      'expected { ids: Set { 1, "a" } } to match the valibot schema',
      '',
      '  .ids   needs a number (it is "a")',
    ])
    fails({ ages: new Map([[{}, 'a']]) }, matchSchema(v.object({ ages: v.map(v.any(), numbers) })), [
      'expected { ages: Map { {} => "a" } } to match the valibot schema',
      '',
      '  .ages   needs a number (it is "a")',
    ])
  })

  it('reports each issue at its path', () => {
    fails({ users: [{ age: 1 }, { age: '2' }, {}] }, matchSchema(zod), [
      'expected { users: [{ age: 1 }, { age: "2" }, {}] } to match the zod schema',
      '',
      '  .users[1].age   needs a number (it is "2")',
      '  .users[2].age   needs a number',
    ])
    fails({ users: [{ age: null }, { age: [] }] }, matchSchema(valibot), [
      'expected { users: [{ age: null }, { age: [] }] } to match the valibot schema',
      '',
      '  .users[0].age   needs a number (it is null)',
      '  .users[1].age   needs a number',
    ])
    fails(1, matchSchema(schemaOf(() => ({ issues: [{ message: 'no' }, { message: 'deep', path: ['a', 'b'] }] }))), [
      'expected 1 to match the custom schema',
      '',
      '  no (it is 1)',
      '  .a.b   deep',
    ])
    failsNegated({ users: [] }, matchSchema(zod), 'expected { users: [] } not to match the zod schema')
  })

  it('lists ten issues and counts the rest', () => {
    fails(upTo(11), matchSchema(z.array(z.string('no'))), [
      'expected [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10] to match the zod schema',
      '',
      '  [0]   no (it is 0)',
      '  [1]   no (it is 1)',
      '  [2]   no (it is 2)',
      '  [3]   no (it is 3)',
      '  [4]   no (it is 4)',
      '  [5]   no (it is 5)',
      '  [6]   no (it is 6)',
      '  [7]   no (it is 7)',
      '  [8]   no (it is 8)',
      '  [9]   no (it is 9)',
      '  … and 1 more',
    ])
  })

  it('takes a valid undefined for a match, and an empty list of issues for none', () => {
    matches(undefined, matchSchema(z.undefined()))
    differs(1, matchSchema(schemaOf(() => ({ issues: [] }))))
  })

  it('waits for an async schema', async () => {
    const free = matchSchema(
      v.pipeAsync(
        v.string(),
        v.checkAsync(async (name) => name !== 'root', 'is taken'),
      ),
    )
    await expect('ann').to(free)
    await fails('root', free, ['expected "root" to match the valibot schema', '', '  is taken (it is "root")'])
    await fails(1, matchSchema(z.number().refine(async () => false, 'is taken')), [
      'expected 1 to match the zod schema',
      '',
      '  is taken (it is 1)',
    ])
  })

  it('refuses what is not a Standard Schema', () => {
    refuses(
      () => matchSchema(),
      'matchSchema needs a Standard Schema, such as one of Zod, Valibot or ArkType. For a plain shape, write match(pattern).',
    )
    refuses(
      () => matchSchema({ age: Number }),
      'matchSchema needs a Standard Schema, such as one of Zod, Valibot or ArkType. For a plain shape, write match(pattern).',
    )
    refuses(
      () => matchSchema({ '~standard': {} }),
      'matchSchema needs a Standard Schema, such as one of Zod, Valibot or ArkType. For a plain shape, write match(pattern).',
    )
    refuses(
      () => expect(1).to(matchSchema(schemaOf(() => ({})))),
      "The schema's validate() gave neither a value nor issues.",
    )
    refuses(
      () => expect(1).not.to(matchSchema(schemaOf(() => false))),
      "The schema's validate() gave neither a value nor issues.",
    )
  })
})
