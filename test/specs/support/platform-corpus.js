// Values of the language and the platform, and classes as users write them.
//
// `make(n)` gives a new value, equal for the same n and different otherwise. The rest is optional:
//   shows(n)         text by which its users know it
//   set(value, n)    makes it equal to `make(n)`, in place
//   use(value)       does something that leaves it as it was
//   entry(n)         a key and a value that a search can find
//   ordered          a greater n gives a greater value
//   step             the distance from n to n + 1
export const DAY = 86_400_000

export const dayOf = (n) => new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10)

export const textOf = (n) => `text-${n}.`

export const named = { shows: textOf, entry: (n) => ['name', textOf(n)] }

export function setName(value, n) {
  value.name = textOf(n)
}

class Account {
  id = 1
  #name
  constructor(name) {
    this.#name = name
  }
  get name() {
    return this.#name
  }
  set name(name) {
    this.#name = name
  }
}

class Redacted {
  constructor(name) {
    this.name = name
  }
  toJSON() {
    return '[hidden]'
  }
}

class Counter {
  constructor(count) {
    this._count = count
  }
}

class Memoizing {
  constructor(name) {
    this.name = name
  }
  get upper() {
    this.cache ??= this.name.toUpperCase()
    return this.cache
  }
}

class Rejection extends Error {}

const setEntry = (value, n) => value.set('name', textOf(n))

function formWith(name) {
  const data = new FormData()
  data.set('name', name)
  return data
}

export const CLASSES = {
  'a private field': { make: (n) => new Account(textOf(n)), set: setName, entry: named.entry },
  'a field that toJSON redacts': { make: (n) => new Redacted(textOf(n)), set: setName, ...named },
  'a field with an underscore': {
    make: (n) => new Counter(n),
    set: (value, n) => Object.assign(value, { _count: n }),
    entry: (n) => ['_count', n],
  },
  'a getter that fills a cache': { make: (n) => new Memoizing(textOf(n)), set: setName, ...named },
}

export const PLATFORM = {
  Date: {
    make: (n) => new Date(dayOf(n)),
    set: (date, n) => date.setTime(Date.parse(dayOf(n))),
    shows: dayOf,
    ordered: true,
    step: DAY,
  },
  RegExp: { make: (n) => new RegExp(`a{${n}}`), shows: (n) => `/a{${n}}/` },
  Error: { make: (n) => new Rejection(textOf(n)), shows: textOf },
  DOMException: { make: (n) => new DOMException('same', `Error${n}`), shows: (n) => `Error${n}` },
  Set: { make: (n) => new Set([{ name: textOf(n) }, 1]), shows: textOf },
  Map: { make: (n) => new Map([['name', textOf(n)]]), set: setEntry, ...named },
  Uint8Array: { make: (n) => new Uint8Array([1, n]), set: (bytes, n) => bytes.set([1, n]) },
  Float64Array: { make: (n) => new Float64Array([n + 0.5]), shows: (n) => `${n}.5` },
  ArrayBuffer: { make: (n) => new Uint8Array([n]).buffer, set: (buffer, n) => new Uint8Array(buffer).set([n]) },
  DataView: { make: (n) => new DataView(new Uint8Array([n]).buffer), set: (view, n) => view.setUint8(0, n) },
  URL: {
    make: (n) => new URL(`https://example.com/?page=${n}`),
    set: (url, n) => url.searchParams.set('page', n),
    use: (url) => [...url.searchParams],
    shows: (n) => `https://example.com/?page=${n}`,
  },
  URLSearchParams: { make: (n) => new URLSearchParams({ name: textOf(n) }), set: setEntry, ...named },
  Headers: { make: (n) => new Headers({ Name: textOf(n) }), set: setEntry, use: (headers) => [...headers], ...named },
  FormData: { make: (n) => formWith(textOf(n)), set: setEntry, ...named },
  Blob: { make: (n) => new Blob(['a'], { type: `text/v${n}` }), shows: (n) => `text/v${n}` },
  File: { make: (n) => new File(['a'], textOf(n), { lastModified: 0 }), ...named },
}

export const NODE = {
  Buffer: { make: (n) => Buffer.from([1, n]), set: (bytes, n) => bytes.writeUInt8(n, 1) },
  Response: {
    make: (n) => new Response(null, { status: 400 + n }),
    shows: (n) => String(400 + n),
    entry: (n) => ['status', 400 + n],
  },
  Request: { make: (n) => new Request(`https://example.com/${n}`), shows: (n) => `https://example.com/${n}` },
}
