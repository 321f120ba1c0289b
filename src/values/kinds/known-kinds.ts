// Every kind of value that is read otherwise than as an ordinary instance. The first that fits counts.
//
// A package is known by a convention where one can tell, and otherwise by a marker on its values. None is imported.
import {
  callMethod,
  isDomNode,
  isError,
  isIterable,
  isIterator,
  isTypedArray,
  propertyOf,
  tryProperty,
  type Fields,
} from '../basics.js'
import { classOf } from '../classes.js'
import { isDateClass, isDecimalClass, isForYieldOnly, isMapLike } from '../guesses.js'
import { dateAt } from '../order/numbers.js'
import type { Kind, Reading } from '../reading.js'
import { isGlobal, markupOf, stateOfNode } from './dom.js'
import { EVERY_FIELD, atom, items, map, picked, quoted, record, row, store } from './shapes.js'

const tagged =
  (...tags: string[]) =>
  (_: Fields, tag: string) =>
    tags.includes(tag)

const marked =
  (...markers: string[]) =>
  (value: Fields) =>
    markers.some((marker) => marker in value && value[marker] === true)

const having =
  (...keys: string[]) =>
  (value: Fields) =>
    keys.every((key) => key in value)

const byItsText = (value: Fields) => atom(String(value), { hasOwnState: true })

const LANGUAGE: readonly Kind[] = [
  { is: isTypedArray, read: (value) => ({ shape: 'bytes', items: value as unknown as Uint8Array }) },
  {
    is: tagged('ArrayBuffer', 'SharedArrayBuffer', 'DataView'),
    read: (value) => ({ shape: 'bytes', items: bytesOf(value) }),
  },
  { is: tagged('Date'), read: readDate },
  { is: tagged('RegExp'), read: (value) => atom(String(value), { printed: () => String(value) }) },
  { is: tagged('String'), read: (value) => quoted(value, String(value)) },
  { is: tagged('Number', 'Boolean', 'BigInt', 'Symbol'), read: (value) => atom(value.valueOf()) },
  { is: (_, tag) => tag.startsWith('Temporal.'), read: (value) => quoted(value, String(value)) },
  { is: isError, read: (value) => record(value, { hasOwnState: true, equalBy: 'error', textAt: 'error.message' }) },
  { is: tagged('Promise', 'AsyncGenerator'), read: () => ({ shape: 'closed', isUnique: true }) },
  { is: tagged('WeakMap', 'WeakSet', 'WeakRef'), read: () => ({ shape: 'closed' }) },
  { is: isForYieldOnly, read: (value) => record(value, { hasOwnState: true, variant: value._tag }) },
  { is: isIterator, read: (value) => ({ shape: 'list', items: items(value), isOneShot: true }) },
]

const RESPONSE = ['status', 'url', 'headers', 'statusText', 'redirected', 'type', 'bodyUsed']
const REQUEST = [
  'method',
  'url',
  'headers',
  'credentials',
  'mode',
  'cache',
  'redirect',
  'referrer',
  'integrity',
  'keepalive',
  'bodyUsed',
]

const WEB: readonly Kind[] = [
  { is: isGlobal, read: () => ({ shape: 'closed' }) },
  {
    is: isDomNode,
    read: (node) =>
      record(stateOfNode(node), {
        equalBy: 'runner',
        printed: () => markupOf(node),
        textAt: 'element.textContent',
        // Frameworks add their own fields to any element. Only a custom element also has the user's.
        bookkeeping: String(node.localName).includes('-') ? /^[_$\d]/ : EVERY_FIELD,
      }),
  },
  { is: tagged('CryptoKey'), read: () => ({ shape: 'closed', hasOwnState: true }) },
  { is: tagged('URL'), read: (url) => quoted(url, String(url), { textAt: 'url.href' }) },
  {
    is: tagged('URLSearchParams'),
    read: (query) =>
      map(query, { holdsText: true, printed: () => `URLSearchParams(${JSON.stringify(String(query))})` }),
  },
  { is: tagged('Headers'), read: (headers) => map(headers, { holdsText: true }) },
  { is: tagged('FormData'), read: (data) => map(data, { holdsText: false }) },
  {
    is: tagged('Blob', 'File'),
    read: (blob) => picked(blob, ['name', 'size', 'type'], { textAt: 'await blob.text()' }),
  },
  { is: tagged('Response'), read: (response) => picked(response, RESPONSE, { textAt: 'await response.text()' }) },
  { is: tagged('Request'), read: (request) => picked(request, REQUEST, { textAt: 'await request.text()' }) },
]

const ROWS: readonly Kind[] = [
  // Mongoose. The object at a nested path shares its document's `_doc`, and has a getter for each field of its own.
  {
    is: marked('$isMongooseDocumentPrototype'),
    read: (doc) => row(doc, doc.$__isNested ? {} : doc._doc, /^(\$|__|_doc$)/, { name: modelNameOf(doc) }),
  },
  { is: marked('$isMongooseMap'), read: (value) => map(value, { name: 'Map', bookkeeping: /^\$/ }) },
  // Sequelize
  {
    is: having('dataValues', '_previousDataValues'),
    read: (model) =>
      row(model, model.dataValues, /^(dataValues|_previousDataValues|uniqno|_changed|_options|isNewRecord)$/),
  },
  // A relation of MikroORM's
  {
    is: having('owner', 'items', 'initialized', 'isDirty'),
    read: (relation) => ({ shape: 'list', items: items(relation.items), hasOwnState: true, bookkeeping: EVERY_FIELD }),
  },
  // Backbone and Bookshelf
  {
    is: having('attributes', '_previousAttributes'),
    read: (model) =>
      row(
        model,
        model.attributes,
        /^(attributes|cid|changed|collection|_(previousAttributes|changing|pending|events\w*|listen\w+))$/,
      ),
  },
]

const OF_MOBX = /_$|^(onBU?OL|isMobX\w+)$/
const OF_IMMUTABLE = /^(_|size$)/
const OF_LUXON = /^(\w|ts|_zone|loc|invalid|\w*[wW]eekData|values|conversionAccuracy|matrix|isLuxon\w+)$/

const STORES: readonly Kind[] = [
  // Vue's refs, Preact's signals, and the BehaviorSubject of RxJS
  {
    is: marked('__v_isRef'),
    read: (ref) =>
      store(tryProperty(ref, 'value'), {
        name: 'Ref',
        bookkeeping: /^(_|(deps?|depsTail|flags|globalVersion|next\w*|subs\w*|effect|isSSR)$)/,
      }),
  },
  {
    is: (value) => 'brand' in value && value.brand === Symbol.for('preact-signals'),
    read: (signal) => store(callMethod(signal, 'peek'), { name: 'Signal', bookkeeping: /^(\w|_\w+|name)$/ }),
  },
  {
    is: having('getValue', 'observers', 'thrownError'),
    read: (subject) =>
      row(
        subject,
        { value: tryProperty(subject, 'value') },
        /^(_value|_isScalar|closed|\w*observers|hasError|thrownError)$/i,
        { isStore: true },
      ),
  },
  {
    is: marked('isMobXObservableValue', 'isMobXComputedValue'),
    read: (box) => store(callMethod(box, 'get'), { bookkeeping: OF_MOBX }),
  },
  { is: marked('isMobXObservableMap'), read: (value) => map(value, { bookkeeping: OF_MOBX }) },
  { is: marked('isMobXObservableSet'), read: (value) => ({ shape: 'set', items: items(value), bookkeeping: OF_MOBX }) },
  {
    is: marked('@@__IMMUTABLE_RECORD__@@'),
    read: (value) => record(callMethod(value, 'toObject'), { name: 'Immutable.Record', bookkeeping: OF_IMMUTABLE }),
  },
  {
    is: marked('@@__IMMUTABLE_ITERABLE__@@'),
    read: (value) => ({ ...readImmutable(value), bookkeeping: OF_IMMUTABLE }),
  },
]

const ATOMS: readonly Kind[] = [
  // Reading most of Luxon's getters fills caches, and Moment keeps how it was parsed.
  {
    is: marked('isLuxonDateTime'),
    read: (at) =>
      atom(String(at), {
        name: 'DateTime',
        bookkeeping: OF_LUXON,
        fields: { zoneName: at.zoneName, locale: at.locale },
      }),
  },
  {
    is: marked('isLuxonDuration', 'isLuxonInterval'),
    read: (span) => atom(callMethod(span, 'toISO'), { bookkeeping: OF_LUXON }),
  },
  {
    is: marked('_isAMomentObject'),
    read: (at) =>
      atom(callMethod(at, 'toISOString', true) ?? 'Invalid date', {
        bookkeeping: /^_/,
        fields: { locale: callMethod(at, 'locale') },
      }),
  },
  {
    is: marked('$isDayjsObject'),
    read: (at) =>
      atom(callMethod(at, 'toJSON') ?? 'Invalid Date', {
        name: 'Dayjs',
        bookkeeping: /^\$/,
        fields: { utcOffset: callMethod(at, 'utcOffset'), locale: at.$L },
      }),
  },
  // BSON's ids keep their text in a cache.
  {
    is: having('_bsontype', 'toHexString'),
    read: (id) => atom(callMethod(id, 'toHexString'), { bookkeeping: /^(_|(id|buffer|i\d)$)/ }),
  },
  { is: isDecimalClass, read: byItsText },
  { is: isDateClass, read: byItsText },
]

const COLLECTIONS: readonly Kind[] = [
  { is: tagged('Set'), read: (value) => ({ shape: 'set', items: items(value), hasOwnState: true }) },
  { is: tagged('Map'), read: readMap },
  {
    is: isIterable,
    read: (value) =>
      isMapLike(value) ? map(value, { hasOwnState: true }) : { shape: 'list', items: items(value), hasOwnState: true },
  },
]

export const KNOWN_KINDS: readonly Kind[] = [...LANGUAGE, ...WEB, ...ROWS, ...STORES, ...ATOMS, ...COLLECTIONS]

function bytesOf(value: object): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  const buffer = value as ArrayBuffer
  // A detached buffer cannot be viewed.
  return buffer.byteLength === 0 ? new Uint8Array() : new Uint8Array(buffer)
}

function readDate(date: Fields): Reading {
  const time = Number(callMethod(date, 'getTime'))
  return atom(time, {
    hasOwnState: true,
    printed: () => (Number.isNaN(time) ? 'Invalid Date' : dateAt(time).toISOString()),
  })
}

function readMap(value: Fields): Reading {
  const entries = value as unknown as ReadonlyMap<unknown, unknown>
  return { shape: 'map', entries, valuesAt: (key) => (entries.has(key) ? [entries.get(key)] : []), hasOwnState: true }
}

function modelNameOf(document: Fields): string {
  const name = propertyOf(classOf(document), 'modelName')
  return typeof name === 'string' ? name : 'Document'
}

function readImmutable(value: Fields): Reading {
  const has = (marker: string) => value[`@@__IMMUTABLE_${marker}__@@`] === true
  const ordered = has('ORDERED') ? 'Ordered' : ''
  if (has('KEYED')) return map(value, { name: `Immutable.${ordered}Map`, isOrdered: has('ORDERED') })
  if (has('SET')) return { shape: ordered ? 'list' : 'set', items: items(value), name: `Immutable.${ordered}Set` }
  return { shape: 'list', items: items(value), name: has('LIST') ? 'Immutable.List' : 'Immutable.Seq' }
}
