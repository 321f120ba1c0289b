// Each kind by its marks alone. test/specs/values/packages has the real values.
import { describe, expect, it } from '#runner'
import { read } from '../../../src/values/read.ts'

/** An instance of a class of its own, with these inherited members and own fields. */
const instance = (members, fields) =>
  Object.assign(Object.create(Object.assign(class Thing {}.prototype, members)), fields)

const giving = (...items) => ({ [Symbol.iterator]: () => items.values() })
const tagged = (tag, members) => instance({ [Symbol.toStringTag]: tag, ...members })
const methods = (names) => Object.fromEntries(names.split(' ').map((name) => [name, () => {}]))
const fieldsNamed = (names) => Object.fromEntries(names.split(' ').map((name) => [name, name]))

describe('of the language', () => {
  it.each([
    [new Uint8Array([1, 2]).buffer, [1, 2]],
    [new SharedArrayBuffer(1), [0]],
    [new DataView(new Uint8Array([1, 2, 3]).buffer, 1, 1), [2]],
    [tagged('ArrayBuffer', { byteLength: 0, length: -1 }), []],
  ])('a buffer is its bytes (%#)', (buffer, bytes) => {
    expect([read(buffer).shape, ...read(buffer).items]).toEqual(['bytes', ...bytes])
  })

  it.each([1, true, 1n, Symbol('a')])('a box is what it holds (%#)', (value) => {
    expect(read(Object(value))).toEqual({ shape: 'atom', text: value })
  })

  it.each([
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [/a/g, '/a/g'],
    [Object('a'), 'String("a")'],
    [tagged('Temporal.PlainDate', { toString: () => '2020-01-01' }), 'Thing("2020-01-01")'],
    [new URL('https://example.com/'), 'URL("https://example.com/")'],
    [new URLSearchParams('a=1'), 'URLSearchParams("a=1")'],
  ])('some print in a way of their own (%#)', (value, printed) => {
    expect(read(value).printed()).toBe(printed)
  })

  it.each([Promise.resolve(), (async function* () {})()])('work under way is like no other (%#)', (value) => {
    expect(read(value)).toEqual({ shape: 'closed', isUnique: true })
  })

  it.each([new WeakMap(), new WeakSet(), new WeakRef({})])('what is weak is closed (%#)', (value) => {
    expect(read(value)).toEqual({ shape: 'closed' })
  })

  it('an iterator can be read once', () => {
    expect(read([].values())).toMatchObject({ shape: 'list', isOneShot: true })
  })

  it.each([
    ['atom', new Date(0)],
    ['record', new Error('a')],
    ['set', new Set()],
    ['map', new Map()],
    ['list', instance(giving(1))],
    ['map', instance({ ...giving(), ...methods('get has') })],
    ['record', {}],
    ['record', instance()],
    ['closed', Object.create(Date.prototype, { [Symbol.toStringTag]: { value: 'Date' } })],
  ])("a %s may be of a user's class (%#)", (shape, value) => {
    expect(read(value)).toMatchObject({ shape, hasOwnState: true })
  })
})

describe('of the web', () => {
  it.each([
    ['Blob', 'name size type', 'await blob.text()'],
    ['File', 'name size type', 'await blob.text()'],
    ['Response', 'status url headers statusText redirected type bodyUsed', 'await response.text()'],
    [
      'Request',
      'method url headers credentials mode cache redirect referrer integrity keepalive bodyUsed',
      'await request.text()',
    ],
  ])('a %s is read by %s, and by what was added to it', (tag, names, textAt) => {
    const value = Object.assign(tagged(tag, { ...fieldsNamed(names), body: 1 }), { added: 1 })
    expect(read(value)).toMatchObject({ shape: 'record', fields: { ...fieldsNamed(names), added: 1 }, textAt })
  })

  it('a Blob has no name', () => {
    expect(Object.keys(read(new Blob([])).fields)).toEqual(['size', 'type'])
  })

  it('a URL and an error tell where their text is', () => {
    expect([new URL('https://example.com'), new Error('a')].map((value) => read(value).textAt)).toEqual([
      'url.href',
      'error.message',
    ])
  })

  it('a form and a query may have a key twice, and only a query holds nothing but text', () => {
    for (const [value, holdsText] of [
      [new FormData(), false],
      [new URLSearchParams(), true],
    ]) {
      for (const text of ['1', '2']) value.append('a', text)
      expect([read(value).valuesAt('a'), read(value).valuesAt('b')]).toEqual([['1', '2'], []])
      expect(read(value).holdsText).toBe(holdsText)
    }
  })

  it('headers join all values but those of Set-Cookie', () => {
    const names = ['set-cookie', 'set-cookie2', 'x-set-cookie']
    const reading = read(new Headers(names.flatMap((name) => ['1', '2'].map((value) => [name, value]))))
    expect([...names, 'no name'].map(reading.valuesAt)).toEqual([['1', '2'], ['1, 2'], ['1, 2'], []])
    expect(reading.holdsText).toBe(true)
  })
})

describe('of a row', () => {
  const ROWS = [
    ['Mongoose', { $isMongooseDocumentPrototype: true }, '_doc', '$__ $isNew __parentArray', 'a$ a__ _docs'],
    ['Sequelize', {}, 'dataValues', '_previousDataValues uniqno _changed _options isNewRecord', 'my_options uniqnotes'],
    [
      'Backbone',
      {},
      'attributes',
      'cid changed collection _previousAttributes _changing _pending _events _eventsCount _listenId _listeners',
      'acid changedAt _listen',
    ],
  ]

  it.each(ROWS)('of %s, the columns and the added fields are read', (_, marks, columns, bookkeeping, added) => {
    const fields = { [columns]: { id: 1 }, ...fieldsNamed(bookkeeping), ...fieldsNamed(added) }
    expect(read(instance(marks, fields)).fields).toEqual({ id: 1, ...fieldsNamed(added) })
  })

  it('all the marks are needed', () => {
    for (const fields of [{ dataValues: {} }, { attributes: {} }, { $isMongooseDocumentPrototype: 1 }]) {
      const value = instance({}, fields)
      expect(read(value).fields).toBe(value)
    }
  })

  it('a document is named by its model, and a nested one does not read its parent', () => {
    const document = instance({ $isMongooseDocumentPrototype: true, $__isNested: true }, { _doc: { id: 1 }, n: 1 })
    expect(read(document)).toMatchObject({ shape: 'record', name: 'Document', fields: { n: 1 } })
    document.constructor.modelName = 'Post'
    expect(read(document).name).toBe('Post')
  })
})

describe('of a store', () => {
  const subject = instance(
    { getValue() {}, value: 1 },
    fieldsNamed('_value _isScalar closed observers currentObservers hasError thrownError'),
  )

  it.each([
    ['Ref', instance({ __v_isRef: true, value: 1 })],
    ['Signal', instance({ brand: Symbol.for('preact-signals'), peek: () => 1 })],
    [undefined, instance({ isMobXObservableValue: true, get: () => 1 })],
    [undefined, instance({ isMobXComputedValue: true, get: () => 1 })],
    [undefined, subject],
  ])('its value is read (%#)', (name, store) => {
    expect(read(store)).toMatchObject({ shape: 'record', fields: { value: 1 }, isStore: true })
    expect(read(store).name).toBe(name)
  })

  it('what a subclass of a subject adds is read too', () => {
    const heir = Object.assign(Object.create(subject), fieldsNamed('closedAt enclosed'))
    expect(Object.keys(read(heir).fields)).toEqual(['value', 'closedAt', 'enclosed'])
  })

  it('another brand is none', () => {
    expect(read(instance({ brand: 'Acme', peek() {} })).isStore).toBeUndefined()
  })
})

describe('of a collection', () => {
  const immutable = (marks) =>
    instance({
      ...giving(),
      toObject: () => ({}),
      ...Object.fromEntries(marks.split(' ').map((mark) => [`@@__IMMUTABLE_${mark}__@@`, true])),
    })

  it.each([
    ['RECORD', 'record', 'Record'],
    ['ITERABLE KEYED', 'map', 'Map'],
    ['ITERABLE KEYED ORDERED', 'map', 'OrderedMap'],
    ['ITERABLE SET', 'set', 'Set'],
    ['ITERABLE SET ORDERED', 'list', 'OrderedSet'],
    ['ITERABLE LIST', 'list', 'List'],
    ['ITERABLE', 'list', 'Seq'],
  ])("Immutable's %s is a %s", (marks, shape, name) => {
    expect(read(immutable(marks))).toMatchObject({ shape, name: `Immutable.${name}` })
  })

  it.each([
    ['$isMongooseMap', 'map', 'Map'],
    ['isMobXObservableMap', 'map', undefined],
    ['isMobXObservableSet', 'set', undefined],
  ])('what has %s is a %s', (mark, shape, name) => {
    const reading = read(instance({ [mark]: true, ...giving() }))
    expect([reading.shape, reading.name, reading.hasOwnState]).toEqual([shape, name, undefined])
  })

  it.each([
    ['map', [1, 2], { has: (key) => key === 1 }],
    ['list', [1, 2, 3], { has: () => true }],
    ['list', 'ab', { has: () => true }],
    ['list', [1, 2], { has: () => 'yes' }],
    ['list', [1, 2], { has: () => JSON.parse('{') }],
    ['list', [1, 2], { has: () => true, get: undefined }],
  ])('a %s is told by what it says of its first item (%#)', (shape, item, members) => {
    expect(read(instance({ ...giving(item), get() {}, ...members })).shape).toBe(shape)
  })

  it('a cache is read without using the entry, and no getAll but that of the web is asked', () => {
    const cache = instance({ ...giving(), has: () => true, get: () => 'used', peek: () => 'seen', getAll: () => [] })
    expect(read(cache).valuesAt('set-cookie')).toEqual(['seen'])
  })
})

describe('of an atom', () => {
  const text = () => 'text'
  const moment = { _isAMomentObject: true, locale: () => 'de' }
  const dayjs = { $isDayjsObject: true, utcOffset: () => 60, $L: 'de' }
  const ofDayjs = { name: 'Dayjs', fields: { utcOffset: 60, locale: 'de' } }

  it.each([
    [
      { isLuxonDateTime: true, toString: text, zoneName: 'UTC', locale: 'de' },
      { name: 'DateTime', fields: { zoneName: 'UTC', locale: 'de' } },
    ],
    [{ isLuxonDuration: true, toISO: text }, {}],
    [{ isLuxonInterval: true, toISO: text }, {}],
    [{ ...moment, toISOString: (keepsOffset) => keepsOffset && 'text' }, { fields: { locale: 'de' } }],
    [
      { ...moment, toISOString: () => null },
      { text: 'Invalid date', fields: { locale: 'de' } },
    ],
    [{ ...dayjs, toJSON: text }, ofDayjs],
    [
      { ...dayjs, toJSON: () => null },
      { ...ofDayjs, text: 'Invalid Date' },
    ],
    [{ _bsontype: 'ObjectId', toHexString: text }, {}],
    [{ ...methods('plus mod toFixed'), toString: text }, { hasOwnState: true }],
    [{ ...methods('toJSON compareTo isBefore'), toString: text }, { hasOwnState: true }],
    [{ ...methods('toDate compare subtract'), toString: text }, { hasOwnState: true }],
  ])('its text is read (%#)', (members, more) => {
    expect(read(instance(members))).toMatchObject({ shape: 'atom', text: 'text', ...more })
  })

  it('all the methods are needed', () => {
    expect(read(instance(methods('toJSON compareTo toDate compare'))).shape).toBe('record')
  })
})

it('does not take one object of no class for another', () => {
  const [list, bare] = [giving(1), { [Symbol.toStringTag]: 'Object' }]
  expect([list, bare, list].map((value) => read(value).shape)).toEqual(['list', 'record', 'list'])
})
