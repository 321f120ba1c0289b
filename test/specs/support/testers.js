// A tester cannot be removed, and spec files may share a process. So these have a view only of the classes here.
import { expect } from '#runner'

/** Equal to the same text in any case, bare or wrapped. */
export class Caseless {
  constructor(text) {
    this.text = text
  }
}

/** Equal only to itself. */
export class Sealed {}

const textOf = (value) => (value instanceof Caseless ? value.text : value)

function caseless(one, other) {
  if (!(one instanceof Caseless || other instanceof Caseless)) return undefined
  const texts = [one, other].map(textOf)
  return texts.every((text) => typeof text === 'string') ? texts[0].toLowerCase() === texts[1].toLowerCase() : undefined
}

const sealed = (one, other) => (one instanceof Sealed && other instanceof Sealed ? one === other : undefined)

export const addTesters = () => expect.addEqualityTesters([caseless, sealed])
