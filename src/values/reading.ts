// What a value holds. Equality, snapshots, searches, the index and the printer all go by this.
import type { Fields } from './basics.js'

interface Common {
  /** What its users call it, where that is not the name of its class. */
  readonly name?: string
  /** How it prints, where that is not by its shape. */
  readonly printed?: () => string
  /** The value may be of a user's class, so its own fields and getters count as state too. */
  readonly hasOwnState?: boolean
  /** Matches the own fields that are package internals or already in the reading. Other fields count as added. */
  readonly bookkeeping?: RegExp
  /** Code that reads the value's text, suggested when a user searches the value for a string. */
  readonly textAt?: string
}

export interface ListReading extends Common {
  readonly shape: 'list' | 'set'
  /** May be endless. */
  readonly items: Iterable<unknown>
  /** Reading the items uses them up. */
  readonly isOneShot?: boolean
}

export interface MapReading extends Common {
  readonly shape: 'map'
  readonly entries: Iterable<readonly [unknown, unknown]>
  /** The values under a key, as the map itself finds them: none, one, or in a query string several. */
  valuesAt(key: unknown): readonly unknown[]
  /** The order of its entries counts, as it does to `toEqual`. */
  readonly isOrdered?: boolean
  /** Every key and value is a string. */
  readonly holdsText?: boolean
}

export interface RecordReading extends Common {
  readonly shape: 'record'
  readonly fields: Fields
  /** A holder of one value, such as a ref. A user who searches it most likely means that value. */
  readonly isStore?: boolean
  /** Which of a union's members it is, where its class does not tell: `Some` or `None`. */
  readonly variant?: unknown
  /** The runners compare this kind in their own way, and may find two equal although their fields differ. */
  readonly equalBy?: 'error' | 'runner'
}

export interface BytesReading extends Common {
  readonly shape: 'bytes'
  /** A typed array of any type. */
  readonly items: Uint8Array
}

/** One thing with a text of its own, such as a URL, a decimal or an id. */
export interface AtomReading extends Common {
  readonly shape: 'atom'
  /** A primitive, not always a string, that distinguishes the atom from others of its class. */
  readonly text: unknown
  /** What else it holds, which its text leaves out. */
  readonly fields?: Fields
}

/** It has state, but offers no way to read it. */
export interface ClosedReading extends Common {
  readonly shape: 'closed'
  /** Work in progress, such as a promise, which equals only itself. */
  readonly isUnique?: boolean
}

/** An instance of a class that was given to `readAs`. */
export interface TaughtReading extends Common {
  readonly shape: 'taught'
  /** The class that was given to `readAs`. It may be a superclass of the instance's. */
  readonly owner: unknown
  readonly value: unknown
}

export type Reading =
  ListReading | MapReading | RecordReading | BytesReading | AtomReading | ClosedReading | TaughtReading

/** A kind of value, and how to read one. */
export interface Kind {
  /** The answer is cached for each class, so it must not depend on one instance's contents. */
  is(value: Fields, tag: string): boolean
  read(value: Fields): Reading
}
