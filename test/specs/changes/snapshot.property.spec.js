import { describe, expect, it } from '#runner'
import { change } from 'expect-rspec'
import fc from 'fast-check'
import { verdictOf } from '../support/outcomes.js'

const SETTINGS = { seed: 20_260_412, numRuns: 300 }

class Cell {
  #value
  constructor(value) {
    this.#value = value
  }
  get value() {
    return this.#value
  }
  set(value) {
    this.#value = value
  }
}

// A plan is data from which the same value can be built any number of times.
const { plan: plans } = fc.letrec((tie) => ({
  plan: fc.oneof({ maxDepth: 4 }, tie('leaf'), tie('container'), tie('container')),
  leaf: fc.record({
    kind: fc.constantFrom('primitive', 'primitive', 'date', 'bytes', 'cycle'),
    value: fc.constantFrom(0, 1, 2, NaN, '', 'a', null, undefined, true, 1n),
  }),
  container: fc.record({
    kind: fc.constantFrom('array', 'object', 'set', 'map', 'keys', 'cell'),
    parts: fc.array(tie('plan'), { maxLength: 4 }),
  }),
}))

/** Builds the value in a box, with every mutation that could be made to it. */
function build(plan) {
  const box = {}
  const mutations = []
  const fresh = 'in no plan'

  function make({ kind, value, parts = [] }) {
    const items = parts.map(make)
    const offer = (made, add, ...perItem) => {
      mutations.push(() => add(made))
      for (const mutate of perItem) items.forEach((item, index) => mutations.push(() => mutate(made, index, item)))
      return made
    }
    const set = (made, index) => (made[index] = fresh)
    const take = (made, _, item) => made.delete(item)
    switch (kind) {
      case 'primitive':
        return value
      case 'cycle':
        return box
      case 'date':
        return offer(new Date(5), (date) => date.setTime(6))
      case 'bytes':
        return offer(new Uint8Array(3), (bytes) => bytes[1]++)
      case 'array':
        return offer(
          items,
          (list) => list.push(undefined),
          set,
          (list, index) => list.splice(index, 1),
          (list, index) => delete list[index],
        )
      case 'object':
        return offer(
          { ...items },
          (record) => (record.added = undefined),
          set,
          (record, index) => delete record[index],
        )
      case 'set':
        return offer(new Set(items), (members) => members.add(fresh), take)
      case 'map':
        return offer(
          new Map(items.entries()),
          (map) => map.set(fresh),
          (map, index) => map.set(index, fresh),
          (map, index) => map.delete(index),
        )
      case 'keys':
        return offer(
          new Map(items.map((item) => [item, 1])),
          (map) => map.set(fresh),
          take,
          (map, _, item) => map.set(item, 2),
        )
      case 'cell':
        return offer(new Cell(items), (cell) => cell.set(fresh))
    }
  }
  box.value = make(plan)
  return { box, mutations: [...mutations, () => (box.value = fresh)] }
}

const verdicts = (prepare) =>
  [(assertion) => assertion, (assertion) => assertion.not].map((polarity) => {
    const { block, read } = prepare()
    return verdictOf(() => polarity(expect(block)).to(change(read)))
  })

describe('change, for any value', () => {
  it('sees a single mutation anywhere in it', () => {
    const property = fc.property(plans, fc.nat(), (plan, choice) => {
      const prepare = () => {
        const { box, mutations } = build(plan)
        return { block: mutations[choice % mutations.length], read: () => box }
      }
      expect(verdicts(prepare)).toEqual(['pass', 'fail'])
    })
    fc.assert(property, SETTINGS)
  })

  it('takes a fresh equal copy as no change', () => {
    const property = fc.property(plans, (plan) => {
      expect(verdicts(() => ({ block() {}, read: () => build(plan).box }))).toEqual(['fail', 'pass'])
    })
    fc.assert(property, SETTINGS)
  })
})
