// The matchers whose descriptions descriptions.js holds, as each release made them.
import * as library from 'expect-rspec'
import * as mocks from 'expect-rspec/mocks'
import { BUILT_IN, CUSTOM } from '../support/contract-table.js'
import { CLASSES, PLATFORM } from '../support/platform-corpus.js'

const cycle = { id: 1 }
cycle.self = cycle

const VALUES = {
  primitives: [1, -0, 2n, 'a"\n', null, undefined, true, Symbol('s')],
  'unseen characters': 'a\u001b[2J\u200b\ufe0f\u0308',
  'a long text': 'x'.repeat(150),
  'a long list': Array.from({ length: 100 }, (_, index) => index),
  'a deep record': { a: { b: { c: { d: { e: { f: 1 } } } } }, 'b c': [, 1] },
  'a cycle': cycle,
  'an error with a cause': Object.assign(new TypeError('no', { cause: new Error('why') }), { name: 'TypeError' }),
  'several errors': new AggregateError([new Error('a')], 'all'),
  'a prototype': class Money {}.prototype,
  patterns: [/a/g, Date, Math.max, library.range(1, 2)],
}

const rows = (table, make) => Object.entries(table).map(([name, row]) => [name, () => make(row, name)])

export const DESCRIBED = Object.fromEntries([
  ...rows({ ...BUILT_IN, ...CUSTOM }, (row, name) => row.make(row.factory ?? library[name], (code) => code)),
  ...rows(VALUES, (value) => library.eq(value)).map(([name, make]) => [`eq: ${name}`, make]),
  ...rows({ ...CLASSES, ...PLATFORM }, ({ make }) => library.eq(make(1))).map(([name, make]) => [`eq: ${name}`, make]),
  ['receive', () => mocks.receive('send').with('a', mocks.anyArgs()).twice().ordered()],
  ['haveReceived', () => mocks.haveReceived('send').with({ id: 1 }).atLeast(1)],
  ['haveBeenCalled', () => mocks.haveBeenCalled().with(1).once()],
])
