// A user's subclass of a kind, in the form that platform-corpus.js describes.
import { textOf } from './platform-corpus.js'

function withField(Base, args) {
  class Labelled extends Base {
    label = ''
  }
  const set = (value, n) => Object.assign(value, { label: textOf(n) })
  return { make: (n) => set(new Labelled(...args()), n), set }
}

function withPrivateGetter(Base, args) {
  class Labelled extends Base {
    #label
    get label() {
      return this.#label
    }
    relabel(label) {
      this.#label = label
      return this
    }
  }
  const set = (value, n) => value.relabel(textOf(n))
  return { make: (n) => set(new Labelled(...args()), n), set }
}

/** @param bases By name: each class, and a function that gives the arguments of its constructor. */
export const subclassesOf = (bases) =>
  Object.fromEntries(
    Object.entries(bases).flatMap(([name, [Base, args = () => []]]) => [
      [`a subclass of ${name} with a field`, withField(Base, args)],
      [`a subclass of ${name} with a private getter`, withPrivateGetter(Base, args)],
    ]),
  )

export const PLATFORM_BASES = {
  Array: [Array, () => [1, 2]],
  Set: [Set, () => [[1]]],
  Map: [Map, () => [[['a', 1]]]],
  Date: [Date, () => [0]],
  RegExp: [RegExp, () => ['a']],
  Number: [Number, () => [1]],
  String: [String, () => ['a']],
  Error: [Error, () => ['a']],
  Uint8Array: [Uint8Array, () => [2000]],
  ArrayBuffer: [ArrayBuffer, () => [2]],
  DataView: [DataView, () => [new ArrayBuffer(2)]],
  URL: [URL, () => ['https://example.com/']],
  URLSearchParams: [URLSearchParams, () => ['a=1']],
  Headers: [Headers, () => [{ a: '1' }]],
  FormData: [FormData],
  Blob: [Blob, () => [['a']]],
  Request: [Request, () => ['https://example.com/']],
  Response: [Response],
  'an iterable': [
    class {
      *[Symbol.iterator]() {
        yield 1
      }
    },
  ],
}
