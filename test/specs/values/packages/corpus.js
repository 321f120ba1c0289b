// Values from real packages, in the form that support/platform-corpus.js describes.
import { Instant, LocalDate } from '@js-joda/core'
import { Temporal } from '@js-temporal/polyfill'
import { Signal, signal } from '@preact/signals-core'
import { AxiosHeaders } from 'axios'
import Backbone from 'backbone'
import Big from 'big.js'
import BigNumber from 'bignumber.js'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { GraphQLError, buildSchema, graphqlSync } from 'graphql'
import { produce } from 'immer'
import * as Immutable from 'immutable'
import { DateTime, Duration } from 'luxon'
import * as mobx from 'mobx'
import moment from 'moment'
import mongoose from 'mongoose'
import { ok } from 'neverthrow'
import { BehaviorSubject } from 'rxjs'
import { DataTypes, Sequelize } from 'sequelize'
import * as vue from 'vue'
import { DAY, dayOf, named, setName, textOf } from '../../support/platform-corpus.js'

mobx.configure({ enforceActions: 'never' })

const noteSchema = new mongoose.Schema({ name: String }, { _id: false })
const postSchema = new mongoose.Schema({ name: String, tags: [String], notes: [noteSchema], meta: { views: Number } })

export const Post = new mongoose.Mongoose().model('Post', postSchema)

export const User = new Sequelize({ dialect: 'postgres', logging: false }).define('User', {
  name: DataTypes.STRING,
  age: DataTypes.INTEGER,
})

class Store {
  constructor(name) {
    this.name = name
    mobx.makeAutoObservable(this)
  }
  get upper() {
    return this.name.toUpperCase()
  }
}

const Person = Immutable.Record({ name: '' })
const schema = buildSchema('type Query { name: String }')
const _id = 'a'.repeat(24)
const hexOf = (n) => n.toString(16).padStart(24, 'b')
const post = (fields) => new Post({ _id, ...fields })
const hash = (value) => value.hashCode()
const watch = (read) => (value) => vue.watchEffect(() => read(value), { flush: 'sync' })
const setValue = (box, n) => Object.assign(box, { value: textOf(n) })

// A float could not tell these apart.
const digitsOf = (n) => `1.${String(n).padStart(25, '0')}1`
const decimal = (make) => ({ make: (n) => make(digitsOf(n)), shows: digitsOf, ordered: true, step: make('1e-25') })
const instant = (make, more) => ({ make: (n) => make(dayOf(n)), shows: dayOf, ordered: true, step: DAY, ...more })

export const PACKAGES = {
  'a Mongoose document': {
    make: (n) => post({ name: textOf(n), tags: ['a'], meta: { views: 1 } }),
    set: setName,
    use: (document) => [document.meta.views, document.toJSON(), document.validateSync()],
    ...named,
  },
  'a Mongoose subdocument': {
    make: (n) => post({ notes: [{ name: textOf(n) }] }).notes[0],
    set: setName,
    use: (note) => note.parent().set('name', 'another'),
    ...named,
  },
  'a Mongoose array': {
    make: (n) => post({ tags: [textOf(n)] }).tags,
    set: (tags, n) => tags.set(0, textOf(n)),
    shows: textOf,
  },
  ObjectId: { make: (n) => new mongoose.Types.ObjectId(hexOf(n)), use: String, shows: hexOf },
  Decimal128: decimal((text) => new mongoose.Types.Decimal128(text)),
  'a Sequelize row': {
    make: (n) => User.build({ name: textOf(n), age: 3 }),
    set: setName,
    use: (row) => row.changed('age', false),
    ...named,
  },
  'a Backbone model': {
    make: (n) => Object.assign(new Backbone.Model({ name: textOf(n) }), { cid: 'c1' }),
    set: (model, n) => model.set('name', textOf(n)),
    use: (model) => model.on('change', () => {}),
    ...named,
  },
  'decimal.js': decimal((text) => new Decimal(text)),
  'big.js': decimal((text) => new Big(text)),
  'bignumber.js': decimal((text) => new BigNumber(text)),
  dayjs: instant((day) => dayjs(`${day}T12:00Z`)),
  Moment: instant((day) => moment.utc(day), { use: (at) => at.isValid() }),
  "Luxon's DateTime": instant((day) => DateTime.fromISO(day, { zone: 'utc' }), { use: (at) => at.weekNumber }),
  "Luxon's Duration": { make: (n) => Duration.fromObject({ days: n + 1 }), shows: (n) => `P${n + 1}D`, ordered: true },
  'Temporal.Instant': instant((day) => Temporal.Instant.from(`${day}T00:00Z`)),
  'Temporal.PlainDate': instant((day) => Temporal.PlainDate.from(day), { step: undefined }),
  "js-joda's Instant": instant((day) => Instant.parse(`${day}T00:00:00Z`)),
  "js-joda's LocalDate": instant((day) => LocalDate.parse(day), { step: undefined }),
  'Immutable.List': { make: (n) => Immutable.List([textOf(n)]), use: hash, shows: textOf },
  'Immutable.Set': { make: (n) => Immutable.Set([textOf(n), 1]), use: hash, shows: textOf },
  'Immutable.Map': { make: (n) => Immutable.Map({ name: textOf(n) }), use: hash, ...named },
  'Immutable.OrderedMap': { make: (n) => Immutable.OrderedMap({ name: textOf(n) }), use: hash, ...named },
  'Immutable.Record': { make: (n) => Person({ name: textOf(n) }), use: hash, ...named },
  'a MobX store': {
    make: (n) => new Store(textOf(n)),
    set: setName,
    use: (store) => mobx.autorun(() => store.upper),
    ...named,
  },
  'a MobX array': {
    make: (n) => mobx.observable([textOf(n)]),
    set: (list, n) => list.replace([textOf(n)]),
    use: (list) => mobx.autorun(() => list.length),
    shows: textOf,
  },
  'a MobX map': {
    make: (n) => mobx.observable.map({ name: textOf(n) }),
    set: (map, n) => map.set('name', textOf(n)),
    use: (map) => mobx.autorun(() => map.has('other')),
    ...named,
  },
  "Immer's result": { make: (n) => produce({ name: '' }, (draft) => setName(draft, n)), ...named },
  "Vue's ref": { make: (n) => vue.ref(textOf(n)), set: setValue, use: watch((ref) => ref.value), shows: textOf },
  "Vue's reactive object": {
    make: (n) => vue.reactive({ name: textOf(n) }),
    set: setName,
    use: watch((state) => state.name),
    ...named,
  },
  "Vue's reactive Map": {
    make: (n) => vue.reactive(new Map([['name', textOf(n)]])),
    set: (map, n) => map.set('name', textOf(n)),
    use: watch((map) => map.size),
    ...named,
  },
  'a Preact signal': {
    make: (n) => signal(textOf(n)),
    set: setValue,
    use: (its) => its.subscribe(() => {}),
    shows: textOf,
  },
  BehaviorSubject: {
    make: (n) => new BehaviorSubject(textOf(n)),
    set: (subject, n) => subject.next(textOf(n)),
    use: (subject) => subject.subscribe(),
    shows: textOf,
  },
  "graphql's result": {
    make: (n) => graphqlSync({ schema, source: '{ name }', rootValue: { name: textOf(n) } }).data,
    set: setName,
    ...named,
  },
  AxiosHeaders: { make: (n) => new AxiosHeaders({ name: textOf(n) }), ...named },
  "neverthrow's result": { make: (n) => ok(textOf(n)), shows: textOf, entry: (n) => ['value', textOf(n)] },
  GraphQLError: { make: (n) => new GraphQLError(textOf(n), { path: ['user'] }), shows: textOf },
}

export const PACKAGE_BASES = {
  Decimal: [Decimal, () => [1]],
  BigNumber: [BigNumber, () => [1]],
  ObjectId: [mongoose.Types.ObjectId, () => [_id]],
  'Temporal.Instant': [Temporal.Instant, () => [1n]],
  "js-joda's LocalDate": [LocalDate, () => [2024, 1, 1]],
  "Luxon's DateTime": [DateTime, () => [{ ts: 0 }]],
  'a Backbone model': [
    class extends Backbone.Model {
      cid = 'c1'
    },
  ],
  'a Mongoose document': [Post, () => [{ _id }]],
  'a Sequelize row': [User],
  BehaviorSubject: [BehaviorSubject, () => [1]],
  'a Preact signal': [Signal, () => [1]],
  'a MobX map': [mobx.observable.map().constructor, () => [{ a: 1 }]],
  AxiosHeaders: [AxiosHeaders],
}
