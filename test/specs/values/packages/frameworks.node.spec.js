import { Instant } from '@js-joda/core'
import { Connection, DatabaseDriver, EntitySchema, MikroORM, Platform } from '@mikro-orm/core'
import { AxiosHeaders } from 'axios'
import * as Either from 'effect/Either'
import * as Option from 'effect/Option'
import { OrderedMap } from 'immutable'
import { err, ok } from 'neverthrow'
import { describe, expect, it } from '#runner'
import { beEmpty, beWithin, change, containExactly, eq, include, not } from 'expect-rspec'
import { differs, matches, verdictsOf } from '../../support/checks.js'

describe('results and options', () => {
  const MAKERS = [ok, err, Option.some, Either.left, Either.right]

  it('are no collections', () => {
    for (const value of [...MAKERS.map((make) => make([1])), Option.none()])
      expect(verdictsOf(value, beEmpty())).toEqual(['fail', 'fail'])
  })

  it('are equal by their variant and their value', () => {
    for (const make of MAKERS) {
      matches(make([1]), eq(make([1])))
      differs(make([1]), eq(make([2])))
    }
    differs(Option.some(undefined), eq(Option.none()))
    differs(Either.left(undefined), eq(Either.right(undefined)))
  })
})

it("a change in the order of Immutable's OrderedMap is a change", () => {
  let ranks = OrderedMap({ a: 2, b: 1 })
  expect(() => (ranks = ranks.sort())).to(change(() => ranks))
})

it("Axios's cookies are one list, in which each can be found", () => {
  const headers = new AxiosHeaders({ 'set-cookie': ['a=1', 'b=2'] })
  matches(headers, include({ 'set-cookie': containExactly('b=2', 'a=1') }))
  matches(headers, include({ 'set-cookie': /^b=/ }))
  differs(headers, include({ 'set-cookie': not(include('a=1')) }))
})

it("js-joda's Instant is compared to the nanosecond", () => {
  differs(Instant.ofEpochSecond(1, 900_000), beWithin(0).of(Instant.ofEpochSecond(1, 0)))
})

it('two CryptoKeys are equal by their bytes', async () => {
  const keyOf = (byte) => crypto.subtle.importKey('raw', new Uint8Array(16).fill(byte), 'AES-GCM', true, ['encrypt'])
  matches(await keyOf(1), eq(await keyOf(1)))
  differs(await keyOf(1), eq(await keyOf(2)))
})

describe('a managed entity of MikroORM', () => {
  class NoConnection extends Connection {
    getDefaultClientUrl() {
      return 'none://localhost'
    }
  }

  class NoDriver extends DatabaseDriver {
    platform = new (class extends Platform {})()
    connection = new NoConnection(this.config)
  }

  class Author {}
  class Book {}

  const id = { type: 'number', primary: true }
  const books = { kind: '1:m', entity: () => Book, mappedBy: 'author' }
  const entities = [
    new EntitySchema({ class: Author, properties: { id, name: { type: 'string' }, books } }),
    new EntitySchema({ class: Book, properties: { id, author: { kind: 'm:1', entity: () => Author } } }),
  ]
  const orm = MikroORM.initSync({ driver: NoDriver, dbName: 'none', entities, connect: false })

  it('changes with its columns and its collections, and not by being looked at', () => {
    const manager = orm.em.fork()
    const author = manager.create(Author, { id: 1, name: 'Ann' }, { managed: true })
    const changes = change(() => author)
    expect(() => {}).not.to(changes)
    expect(() => manager.create(Author, { id: 2, name: 'Bo' })).not.to(changes)
    expect(() => (author.name = 'Cy')).to(changes)
    author.books.hydrate([])
    expect(() => author.books.add(manager.create(Book, { id: 1 }))).to(changes)
    expect(() => {}).not.to(changes)
  })
})
