import { describe, expect, it } from '#runner'
import { change } from 'expect-rspec'
import { bothWays, explanationOf, lines, nothing } from '../support/blocks.js'
import { verdictOf } from '../support/outcomes.js'

const unchanged = (value, mutate) => () => expect(() => void mutate(value)).not.to(change(() => value))

/** What is said of a mutation, after the claim that the value should have stayed. */
const seen = (value, mutate) =>
  explanationOf(unchanged(value, mutate)).replace(/^expected the block not to change value,\sbut /i, '')

/** Whether replacing one value with another is a change. */
function differs(before, after) {
  let value = before
  return verdictOf(() => expect(() => void (value = after)).to(change(() => value))) === 'pass'
}

const seenReplacing = (before, after) => seen([before], (list) => (list[0] = after))

class Account {
  #balance
  constructor(balance = 0) {
    this.#balance = balance
  }
  get balance() {
    return this.#balance
  }
  deposit(amount) {
    this.#balance += amount
  }
}

class Sealed {
  #count = 0
  add() {
    this.#count++
  }
}

describe('change, in place', () => {
  describe('in an array', () => {
    it('shows an item that was set, added or removed', () => {
      expect(seen([1, 2], (list) => (list[1] = 3))).toBe(lines('it changed:', '', '  [1]   changed from 2 to 3'))
      expect(seen([1, 2], (list) => list.push(3))).toBe(lines('it changed:', '', '  [2]   added 3'))
      expect(seen([1, 2], (list) => list.pop())).toBe(lines('it changed:', '', '  [1]   removed 2'))
      expect(seen([], (list) => list.push(undefined))).toBe(lines('it changed:', '', '  [0]   added undefined'))
    })

    it('does not show the items that only moved along', () => {
      expect(seen([1, 2, 3], (list) => list.unshift(0))).toBe(lines('it changed:', '', '  [0]   added 0'))
      expect(seen([1, 2, 3, 4], (list) => list.splice(1, 1))).toBe(lines('it changed:', '', '  [1]   removed 2'))
      expect(seen([1, 1], (list) => list.push(1))).toBe(lines('it changed:', '', '  [2]   added 1'))
      expect(seenReplacing([{ id: 1 }, { id: 2 }], [{ id: 0 }, { id: 1 }, { id: 2 }])).toBe(
        lines('it changed:', '', '  [0][0]   added { id: 0 }'),
      )
      expect(
        seenReplacing(
          [
            [1, 2],
            [2, 1],
          ],
          [[2, 1]],
        ),
      ).toBe(lines('it changed:', '', '  [0][0]   removed [1, 2]'))
    })

    it('still sees a change inside an item that moved along', () => {
      expect(seen([{ id: 1 }, { id: 2 }], (list) => ((list[1].id = 5), list.unshift(0)))).toBe(
        lines('it changed:', '', '  [0]      added 0', '  [2].id   changed from 2 to 5'),
      )
    })

    it('sees a new order', () => {
      expect(seen([3, 2, 1], (list) => list.sort())).toBe(
        lines('it changed:', '', '  [0]   changed from 3 to 1', '  [2]   changed from 1 to 3'),
      )
    })

    it('sees holes and named properties', () => {
      expect(verdictOf(unchanged([undefined], (list) => delete list[0]))).toBe('fail')
      expect(seen(Object.assign([1], { page: 1 }), (list) => list.page++)).toBe(
        lines('it changed:', '', '  .page   changed from 1 to 2'),
      )
      expect(seen(Object.assign([, 1], { page: 1 }), (list) => list.page++)).toBe(
        lines('it changed:', '', '  .page   changed from 1 to 2'),
      )
      expect(seen([, 1], (list) => (list.length = 3))).toBe(lines('it changed:', '', '  .length   changed from 2 to 3'))
    })

    it('says a change that is repeated once', () => {
      expect(seen(Array(12).fill(0), (list) => list.fill(1))).toBe(
        lines('it changed:', '', '  [0]   changed from 0 to 1', '        and the same at [1]–[11] (12 in all)'),
      )
    })
  })

  describe('in an object', () => {
    it('shows only the parts that changed, each at its path', () => {
      const order = { id: 7, lines: [{ sku: 'A', count: 1 }], note: 'gift' }
      const edit = () => {
        order.lines[0].count++
        order.paid = { by: 'card' }
        delete order.note
      }
      expect(seen(order, edit)).toBe(
        lines(
          'it changed:',
          '',
          '  .note             removed "gift"',
          '  .paid             added { by: "card" }',
          '  .lines[0].count   changed from 1 to 2',
        ),
      )
    })

    it('tells an absent key from undefined, and one key from another', () => {
      expect(seen({}, (record) => (record.a = undefined))).toBe(lines('it changed:', '', '  .a   added undefined'))
      expect(seenReplacing({ a: 1, b: 1 }, { a: 1, c: 1 })).toBe(
        lines('it changed:', '', '  [0].b   removed 1', '  [0].c   added 1'),
      )
    })

    it('sees symbols and properties that are not enumerable', () => {
      const key = Symbol('key')
      expect(seen({ [key]: 1 }, (record) => record[key]++)).toBe(
        lines('it changed:', '', '  [Symbol(key)]   changed from 1 to 2'),
      )
      expect(seen(Object.defineProperty({}, 'n', { value: 1, writable: true }), (record) => record.n++)).toBe(
        lines('it changed:', '', '  .n   changed from 1 to 2'),
      )
    })

    it('sees a function replaced, and a class or a kind', () => {
      expect(differs({ id: 1, run() {} }, { id: 1, run() {} })).toBe(true)
      expect(differs(new Account(), { balance: 0 })).toBe(true)
      expect(seenReplacing([], {})).toBe(lines('it changed:', '', '  [0]   changed from [] to {}'))
    })

    it('follows cycles', () => {
      const node = { count: 0 }
      node.self = node
      unchanged(node, nothing)()
      expect(seen(node, () => node.count++)).toBe(lines('it changed:', '', '  .count   changed from 0 to 1'))
    })

    it('compares an object that two places shared with what is now in each', () => {
      const shared = { n: 1 }
      expect(differs([shared, shared, shared], [{ n: 1 }, { n: 1 }, { n: 1 }])).toBe(false)
      expect(differs([shared, shared, shared], [{ n: 1 }, { n: 1 }, { n: 2 }])).toBe(true)
      expect(seen([shared, shared], () => shared.n++)).toBe(lines('it changed:', '', '  [0].n   changed from 1 to 2'))
    })

    it('ends on two cycles of different lengths', () => {
      const ring = (size) => {
        const nodes = Array.from({ length: size }, () => ({}))
        nodes.forEach((node, index) => (node.next = nodes[(index + 1) % size]))
        return nodes[0]
      }
      const lasso = { next: { next: ring(3) } }
      expect(differs(ring(1), lasso)).toBe(false)
    })

    it('reaches any depth', () => {
      const leaf = { count: 0 }
      let root = leaf
      for (let depth = 0; depth < 20_000; depth++) root = { next: root }
      expect(verdictOf(unchanged(root, () => leaf.count++))).toBe('fail')
    })
  })

  describe('in a Set or Map', () => {
    it('shows what was added, removed or set', () => {
      expect(seen(new Set([1, 2]), (set) => set.add(3))).toBe(lines('it changed:', '', '  added 3'))
      expect(seen(new Set([1, 2]), (set) => set.delete(1))).toBe(lines('it changed:', '', '  removed 1'))
      const stock = new Map(Object.entries({ a: 1, b: 2, c: 3 }))
      expect(seen(stock, () => stock.set('a', 5).set('d', 4).delete('b'))).toBe(
        lines(
          'it changed:',
          '',
          '  .get("a")   changed from 1 to 5',
          '  .get("b")   removed 2',
          '  .get("d")   added 4',
        ),
      )
    })

    it('sees inside members, keys and values', () => {
      const item = { n: 1 }
      expect(seen(new Set([item]), () => item.n++)).toBe(lines('it changed:', '', '  .n   changed from 1 to 2'))
      expect(seen(new Map([[item, 'a']]), () => item.n++)).toBe(
        lines('it changed:', '', '  key.n   changed from 2 to 3'),
      )
      expect(seen(new Map([['a', item]]), () => item.n++)).toBe(
        lines('it changed:', '', '  .get("a").n   changed from 3 to 4'),
      )
    })

    it('ignores the order, and pairs fresh members with equal ones', () => {
      expect(differs(new Set([1, 2]), new Set([2, 1]))).toBe(false)
      expect(differs(new Set([{ n: 1 }, { n: 2 }, { n: 1 }]), new Set([{ n: 2 }, { n: 1 }, { n: 1 }]))).toBe(false)
      expect(differs(new Set([{ n: 1 }, { n: 1 }]), new Set([{ n: 1 }, { n: 2 }]))).toBe(true)
      expect(differs(new Map().set({}, 1).set({}, 2), new Map().set({}, 2).set({}, 1))).toBe(false)
      expect(seenReplacing(new Set([{ n: 1 }, { n: 2 }]), new Set([{ n: 3 }, { n: 1 }]))).toBe(
        lines('it changed:', '', '  [0]   removed { n: 2 }', '  [0]   added { n: 3 }'),
      )
    })

    it('pairs fresh members that differ only deep down', () => {
      const deep = (n) => [[[[[[[[[[n]]]]]]]]]]
      expect(differs(new Set([deep(1), deep(2)]), new Set([deep(1), deep(2)]))).toBe(false)
      expect(differs(new Set([deep(1), deep(2)]), new Set([deep(1), deep(3)]))).toBe(true)
    })

    it('sees the fields of a subclass', () => {
      class Cache extends Map {
        hits = 0
      }
      expect(seen(new Cache(), (cache) => cache.hits++)).toBe(lines('it changed:', '', '  .hits   changed from 0 to 1'))
    })
  })

  describe('in other built-in objects', () => {
    it('sees a Date set', () => {
      expect(seen(new Date(0), (date) => date.setTime(1000))).toBe(
        'it changed from 1970-01-01T00:00:00.000Z to 1970-01-01T00:00:01.000Z',
      )
      expect(seen({ due: new Date(0) }, ({ due }) => due.setTime(NaN))).toBe(
        lines('it changed:', '', '  .due   changed from 1970-01-01T00:00:00.000Z to Invalid Date'),
      )
    })

    it('sees bytes', () => {
      expect(seen(new Float64Array([1, 2]), (numbers) => (numbers[1] = 2.5))).toBe(
        lines('it changed:', '', '  [1]   changed from 2 to 2.5'),
      )
      expect(seen(new ArrayBuffer(2), (buffer) => (new Uint8Array(buffer)[1] = 7))).toBe(
        lines('it changed:', '', '  [1]   changed from 0 to 7'),
      )
      expect(seen(new DataView(new ArrayBuffer(4), 2), (view) => view.setUint8(1, 7))).toBe(
        lines('it changed:', '', '  [1]   changed from 0 to 7'),
      )
    })

    it('sees a URL, its parameters and an error', () => {
      expect(verdictOf(unchanged(new URL('https://example.com'), (url) => (url.hash = 'top')))).toBe('fail')
      expect(verdictOf(unchanged(new URLSearchParams('a=1'), (query) => query.set('a', '2')))).toBe('fail')
      expect(seen(new Error('old'), (error) => (error.message = 'new'))).toBe(
        lines('it changed:', '', '  .message   changed from "old" to "new"'),
      )
    })

    it('tells boxed values, RegExps and promises apart', () => {
      for (const [one, other] of [
        [1, 2],
        ['a', 'b'],
        [true, false],
        [1n, 2n],
        [Symbol('a'), Symbol('a')],
      ]) {
        expect(differs(Object(one), Object(other))).toBe(true)
        unchanged(Object(one), nothing)()
      }
      expect(seenReplacing({ id: /a/ }, { id: 1 })).toBe(lines('it changed:', '', '  [0].id   changed from /a/ to 1'))
      expect(differs(/a/, /b/)).toBe(true)
      expect(differs([Promise.resolve()], [Promise.resolve()])).toBe(true)
      unchanged([Promise.resolve()], nothing)()
    })

    it('reads a DOM node by its markup and its state', () => {
      const state = {
        outerHTML: '<input>',
        value: '',
        checked: false,
        selected: false,
        isConnected: true,
      }
      const element = (fields) =>
        Object.assign(
          new (class Element {
            nodeType = 1
            isEqualNode() {}
          })(),
          fields,
        )
      for (const key of Object.keys(state)) {
        expect(verdictOf(unchanged(element(state), (node) => (node[key] = 'new')))).toBe('fail')
      }
      unchanged(element(state), (node) => (node.internals = {}))()
      expect(seen([element(state), element({ nodeValue: 'text' })], (list) => list.splice(0))).toBe(
        lines('it changed:', '', '  [0]   removed "<input>"', '  [1]   removed "text"'),
      )
    })
  })

  describe('in an instance', () => {
    it('reads getters over private fields, inherited ones too', () => {
      class Savings extends Account {}
      expect(seen(new Account(5), (account) => account.deposit(2))).toBe(
        lines('it changed:', '', '  .balance   changed from 5 to 7'),
      )
      expect(seen(new Savings(5), (account) => account.deposit(2))).toBe(
        lines('it changed:', '', '  .balance   changed from 5 to 7'),
      )
    })

    it('reads what an iterable yields, or else toJSON', () => {
      class Queue {
        #items = []
        add = (item) => this.#items.push(item);
        [Symbol.iterator]() {
          return this.#items.values()
        }
      }
      class Money {
        #cents = 0
        add() {
          this.#cents++
        }
        toJSON() {
          return { cents: this.#cents }
        }
      }
      expect(seen(new Queue(), (queue) => queue.add('job'))).toBe(lines('it changed:', '', '  [0]   added "job"'))
      expect(seen(new Money(), (money) => money.add())).toBe(lines('it changed:', '', '  .cents   changed from 0 to 1'))
      expect(seen([new Money()], (list) => list.pop())).toBe(
        lines('it changed:', '', '  [0]   removed Money { cents: 0 }'),
      )
    })

    it('takes a getter that throws as a state', () => {
      class Door {
        #open = false
        open() {
          this.#open = true
        }
        get view() {
          if (!this.#open) throw new RangeError('shut')
          return 'garden'
        }
      }
      let ready = false
      const lazy = {
        get value() {
          if (!ready) throw 'early'
          return 1
        },
      }
      unchanged(new Door(), nothing)()
      expect(seen(new Door(), (door) => door.open())).toBe(
        lines('it changed:', '', '  .view   changed from "(threw RangeError)" to "garden"'),
      )
      expect(seen(lazy, () => (ready = true))).toBe(
        lines('it changed:', '', '  .value   changed from "(threw early)" to 1'),
      )
    })

    it('ends on a getter that makes a new instance each time', () => {
      class Vector {
        constructor(x) {
          this.x = x
        }
        get opposite() {
          return new Vector(-this.x)
        }
      }
      unchanged(new Vector(1), nothing)()
      expect(seen(new Vector(1), (vector) => vector.x++)).toBe(
        lines('it changed:', '', '  .x            changed from 1 to 2', '  .opposite.x   changed from -1 to -2'),
      )
    })

    it('follows a chain of getters to its end', () => {
      class Link {
        #next
        constructor(next) {
          this.#next = next
        }
        get next() {
          return this.#next
        }
      }
      const last = { n: 1 }
      expect(seen(new Link(new Link(new Link(last))), () => last.n++)).toBe(
        lines('it changed:', '', '  .next.next.next.n   changed from 1 to 2'),
      )
    })

    it("ends on getters that make each other's instances", () => {
      class Day {
        get next() {
          return new Night()
        }
      }
      class Night {
        get next() {
          return new Day()
        }
      }
      expect(verdictOf(unchanged(new Day(), nothing))).toBe('pass')
    })
  })

  it('takes a fresh but equal value as no change', () => {
    const makers = [
      () => ({ a: [1, { b: NaN }] }),
      () => new Date(5),
      () => new Date(NaN),
      () => /a/g,
      () => new Uint8Array([1]),
      () => new Account(3),
      () => Object.create(null),
    ]
    for (const make of makers) expect(bothWays(nothing, change(make))).toBe('fail/pass')
    expect(differs({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(false)
    expect(differs(new Error('same'), new Error('same'))).toBe(false)
    expect(differs({ stack: [1] }, { stack: [2] })).toBe(true)
    expect(differs(Object.assign(new Account(), { stack: 1 }), Object.assign(new Account(), { stack: 2 }))).toBe(true)
  })

  it('shows a value that was removed as it was before the block', () => {
    const removing = (value, mutate) => seen([value], (list) => mutate(list.pop()))
    expect(removing({ tags: new Set(['a']) }, ({ tags }) => tags.clear())).toBe(
      lines('it changed:', '', '  [0]   removed { tags: Set { "a" } }'),
    )
    expect(removing(new Map([['a', [1]]]), (map) => map.get('a').pop())).toBe(
      lines('it changed:', '', '  [0]   removed Map { "a" => [1] }'),
    )
    expect(removing(new Account(5), (account) => account.deposit(1))).toBe(
      lines('it changed:', '', '  [0]   removed Account { balance: 5 }'),
    )
    expect(removing([[[[[[[[1]]]]]]]], nothing)).toBe(lines('it changed:', '', '  [0]   removed [[[[[[…]]]]]]'))
  })

  describe('with state that cannot be read', () => {
    it('fails both ways, and says what to read instead', () => {
      const sealed = new Sealed()
      expect(
        bothWays(
          () => sealed.add(),
          change(() => sealed),
        ),
      ).toBe('fail/fail')
      expect(explanationOf(unchanged(sealed, nothing))).toBe(
        lines(
          'expected the block not to change value,',
          'but Sealed {} has no state that can be read, so a change in it cannot be seen',
          '',
          'Hint: Read a value from it instead, as in change(() => counter.value()), or tell how with readAs(Class, read).',
          '',
          'There is no telling, so it fails whether negated or not.',
        ),
      )
      expect(seen({ cache: new WeakMap() }, nothing)).toBe(
        lines(
          'that cannot be known:',
          '',
          '  .cache   WeakMap {} has no state that can be read, so a change in it cannot be seen',
          '',
          'Hint: Read a value from it instead, as in change(() => counter.value()), or tell how with readAs(Class, read).',
          '',
          'There is no telling, so it fails whether negated or not.',
        ),
      )
    })

    it('never passes as unchanged', () => {
      function* numbers() {}
      async function* later() {}
      for (const value of [new WeakSet(), new WeakRef(Sealed), numbers(), later(), [1].values(), nothing]) {
        expect(verdictOf(unchanged(value, nothing))).toBe('fail')
      }
    })

    it('never passes as unchanged when the state is in a closure', () => {
      let count = 0
      const store = { add: () => count++, get: () => count }
      expect(verdictOf(unchanged(store, store.add))).toBe('fail')
    })

    it('does not use up an iterator', () => {
      const iterator = [1].values()
      verdictOf(unchanged(iterator, nothing))
      expect([...iterator]).toEqual([1])
    })

    it('sees it replaced, or a change beside it', () => {
      expect(differs(new Sealed(), new Sealed())).toBe(true)
      expect(seen({ sealed: new Sealed(), n: 1 }, (record) => record.n++)).toBe(
        lines('it changed:', '', '  .n   changed from 1 to 2'),
      )
    })

    it('is not the case for an instance that has no members at all', () => {
      expect(verdictOf(unchanged(new (class Marker {})(), nothing))).toBe('pass')
    })
  })
})

it('change sees the fields of an instance that are named by a symbol, and a getter named size', () => {
  const key = Symbol('key')
  class Box {
    #size = 0
    id = 1
    grow() {
      this.#size++
    }
    get size() {
      return this.#size
    }
  }
  const box = Object.assign(new Box(), { [key]: 0 })
  expect(() => box[key]++).to(change(() => box))
  expect(() => box.grow()).to(change(() => box))
})
