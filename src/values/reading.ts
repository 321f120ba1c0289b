// What a value holds. Equality, snapshots, searches, the index and the printer all go by this.
import type { Fields } from './basics.js'

interface Common {
  /** What its users call it, where that is not the name of its class. */
  readonly name?: string
  /** How it prints, where that is not by its shape. */
  readonly printed?: () => string
  /** It may be of a user's class, so its own fields and getters are state too, and none is taken for bookkeeping. */
  readonly hasOwnState?: boolean
  /** The own fields that its package keeps for itself, or that the reading has already. Any other has been added. */
  readonly bookkeeping?: RegExp
  /** How to get at its text, if someone who searches it for a string most likely means that. */
  readonly textAt?: string
}

export interface ListReading extends Common {
  readonly shape: 'list' | 'set'
  /** There may be no end to them. */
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
  /** It is there to hold one value, and someone who searches it most likely means that. */
  readonly isStore?: boolean
  /** Which of a union's members it is, where its class does not tell: `Some` or `None`. */
  readonly variant?: unknown
  /** The runners have a rule of their own for it, and two may be equal by that though their fields differ. */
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
  /** Tells it from others of its class. It is a primitive, and need not be a string. */
  readonly text: unknown
  /** What else it holds, which its text leaves out. */
  readonly fields?: Fields
}

/** It has state, but offers no way to read it. */
export interface ClosedReading extends Common {
  readonly shape: 'closed'
  /** It stands for work under way, so no other is equal to it. */
  readonly isUnique?: boolean
}

/** An instance of a class that was given to `readAs`. */
export interface TaughtReading extends Common {
  readonly shape: 'taught'
  /** The class, which may be above the instance's own. */
  readonly owner: unknown
  readonly value: unknown
}

export type Reading =
  ListReading | MapReading | RecordReading | BytesReading | AtomReading | ClosedReading | TaughtReading

/** A kind of value, and how to read one. */
export interface Kind {
  /** Is asked once for each class, so it must not depend on what one instance holds. */
  is(value: Fields, tag: string): boolean
  read(value: Fields): Reading
}
