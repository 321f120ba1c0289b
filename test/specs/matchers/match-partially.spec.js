import fc from 'fast-check'
import {
  anything,
  beNil,
  containExactly,
  eq,
  include,
  match,
  matchArray,
  matchPartially,
  range,
  readAs,
  satisfy,
} from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { differs, fails, failsBothWays, failsNegated, matches, refuses } from '../support/checks.js'
import { upTo } from '../support/iterators.js'
import { verdictOf } from '../support/outcomes.js'

const order = {
  id: 7,
  customer: { name: 'Ann', address: { zip: '01234', city: 'Leeds' } },
  lines: [
    { sku: 'A', count: 1 },
    { sku: 'B', count: 2 },
  ],
}

class Account {
  #balance
  constructor(balance) {
    this.#balance = balance
  }
  get balance() {
    return this.#balance
  }
  get broken() {
    throw new Error('closed')
  }
}

describe('matchPartially', () => {
  it('ignores extra keys at every depth, and takes patterns', () => {
    matches(order, matchPartially({ customer: { address: { zip: /^01/ } }, lines: [{ sku: 'A' }, { sku: String }] }))
    matches(order.lines, matchPartially([{}, { count: range(1, 3) }]))
  })

  it('says where each part differs', () => {
    fails(order, matchPartially({ customer: { address: { zip: /^9/, street: String } }, lines: [{}, { sku: 'C' }] }), [
      'expected the value to partially match the pattern, but:',
      '',
      '  .customer.address.zip      expected a string matching /^9/, received "01234"',
      '  .customer.address.street   is missing; expected String',
      '                             .customer.address is { zip: "01234", city: "Leeds" }',
      '  .lines[1].sku              expected "C", received "B"',
    ])
  })

  it('keeps the length and order of arrays, and lines them up', () => {
    differs(order, matchPartially({ lines: [{ sku: 'B' }, { sku: 'A' }] }))
    differs(order, matchPartially({ lines: [] }))
    fails(order, matchPartially({ lines: [{ sku: 'B' }] }), [
      'expected the value to partially match the pattern, but:',
      '',
      '  .lines[0]   inserted { sku: "A", count: 1 }',
    ])
  })

  it('is negated when some part differs', () => {
    differs(order, matchPartially({ id: 7, customer: { name: 'Bo' } }))
    failsNegated({ a: 1, b: 2 }, matchPartially({ a: 1 }), 'expected { a: 1, b: 2 } not to partially match { a: 1 }')
  })

  it('leaves a nested matcher its own rules', () => {
    differs(order, matchPartially({ customer: match({ name: 'Ann' }) }))
    differs(order, matchPartially({ customer: eq({ name: 'Ann' }) }))
    differs(order, matchPartially({ lines: include({ sku: 'A' }) }))
    matches(order, matchPartially({ lines: include(matchPartially({ sku: 'A' })) }))
  })

  it('takes a literal undefined for an absent key, which no matcher is satisfied by', () => {
    matches(order, matchPartially({ note: undefined }))
    differs(order, matchPartially({ id: undefined }))
    differs(order, matchPartially({ note: beNil() }))
    differs(order, matchPartially({ note: anything() }))
    differs(order, matchPartially({ toString: anything() }))
  })

  it('needs an object where the pattern has one', () => {
    for (const part of [null, undefined, 5, 'text', [], new Set()]) {
      differs({ part }, matchPartially({ part: {} }))
      differs({ part }, matchPartially({ part: { note: undefined } }))
    }
  })

  it('reads instances, getters, errors and maps', () => {
    matches({ account: new Account({ cents: 5, unit: 'p' }) }, matchPartially({ account: { balance: { cents: 5 } } }))
    matches(
      new RangeError('far', { cause: { at: 1, to: 2 } }),
      matchPartially({ name: 'RangeError', cause: { at: 1 } }),
    )
    matches({ byId: new Map([['a', order]]) }, matchPartially({ byId: { a: { id: 7 }, size: 1 } }))
    differs(new Map(), matchPartially({ values: anything() }))
  })

  it('compares dates and instances with private state whole, and other instances by their fields', () => {
    class Named {
      name = 'Ann'
    }
    differs({ at: new Date(1) }, matchPartially({ at: new Date(2) }))
    differs({ account: new Account(1) }, matchPartially({ account: new Account(2) }))
    matches(order, matchPartially({ customer: new Named() }))
  })

  it('pairs the members of a Set and the entries of a Map, each partially', () => {
    matches({ lines: new Set(order.lines) }, matchPartially({ lines: new Set([{ sku: 'B' }, { sku: 'A' }]) }))
    differs({ lines: new Set(order.lines) }, matchPartially({ lines: new Set([{ sku: 'B' }]) }))
    matches({ byId: new Map([[7, order]]) }, matchPartially({ byId: new Map([[7, { id: 7 }]]) }))
  })

  it('reads a class as readAs says', () => {
    class Box {
      #held = order
      open() {
        return this.#held
      }
    }
    readAs(Box, (box) => box.open())
    matches(new Box(), matchPartially({ customer: { name: 'Ann' } }))
  })

  it('follows cycles', () => {
    const [node, pattern] = [{ id: 1, extra: 2 }, { id: 1 }]
    node.next = node
    pattern.next = pattern
    matches(node, matchPartially(pattern))
  })

  it('fails both ways on the wrong kind of subject, and on what cannot be read', () => {
    failsBothWays(null, matchPartially({ a: 1 }), 'expected null to partially match { a: 1 }, but it is not an object')
    failsBothWays({}, matchPartially([1]), 'expected {} to partially match [1], but it is not an array')
    failsBothWays([{ a: 1 }], matchPartially({ a: 1 }), [
      'expected [{ a: 1 }] to partially match { a: 1 }, but it is not a record',
      '',
      'Hint: For its items, write all(…) or include(…).',
    ])
    for (const [subject, pattern] of [
      [new Account(1), { broken: 1 }],
      [{ cache: new WeakMap() }, { cache: { id: 1 } }],
      [new Set([{ id: 1 }]), { id: 1 }],
      [{ user: Promise.resolve({ id: 1 }) }, { user: { id: 1 } }],
    ]) {
      expect(verdictOf(() => expect(subject).not.to(matchPartially(pattern)))).toBe('fail')
    }
  })

  it.each([[{}], [5], [null], [new Date(0)], [eq(1)]])('refuses the pattern %s', (pattern) => {
    refuses(
      () => matchPartially(pattern),
      'matchPartially needs an array, or an object with at least one key. Write matchPartially({ name: pattern }).',
    )
  })

  it('is indexed in unordered pairing, by nested parts too', () => {
    let trials = 0
    const counted = satisfy(() => ++trials > 0)
    const rows = upTo(500).map((id) => ({ seen: 1, owner: { id, name: 'x' } }))
    const patterns = upTo(500).map((id) => matchPartially({ seen: counted, owner: { id: 499 - id } }))
    expect(rows).to(matchArray(patterns))
    expect(trials).toBe(500)
    matches(
      [order, new Map([['id', 8]])],
      containExactly(matchPartially({ id: 8 }), matchPartially({ lines: [{}, {}] })),
    )
  })

  it("agrees with the runner's toMatchObject on plain data", () => {
    const { record } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, 2), tie('record'), fc.array(tie('record'), { maxLength: 1 })),
      record: fc.dictionary(fc.constantFrom('a', 'b'), fc.oneof({ maxDepth: 2 }, fc.constant(1), tie('value')), {
        minKeys: 1,
        noNullPrototype: true,
      }),
    }))
    const verdicts = new Set()
    const agree = (subject, pattern) => {
      const theirs = verdictOf(() => expect(subject).toMatchObject(pattern))
      verdicts.add(theirs)
      expect(verdictOf(() => expect(subject).to(matchPartially(pattern)))).toBe(theirs)
    }
    fc.assert(fc.property(record, record, agree), { seed: 14, numRuns: 300 })
    expect(verdicts.size).toBe(2)
  })
})
