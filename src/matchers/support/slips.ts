// What `strict` suspects when a negation is about to pass: another common reading of its argument, which finds it.
import { isArray } from '../../values/basics.js'
import { entriesOf, type Entries } from '../../values/entries.js'
import { expected, received, say } from '../../verdict/phrase.js'
import type { Slip } from '../../verdict/strict.js'

function valuesAtPath(entries: Entries | undefined, [step, ...rest]: readonly string[]): readonly unknown[] {
  const values = entries?.valuesAt(step) ?? []
  const entriesIn = (value: unknown) => entriesOf(isArray(value) ? { ...value } : value)
  return rest.length === 0 ? values : values.flatMap((value) => valuesAtPath(entriesIn(value), rest))
}

/** What there is under a key such as `user.roles[0]`, if that is read as a path. */
export function atPath(entries: Entries, key: unknown): readonly unknown[] {
  const steps = typeof key === 'string' ? key.split(/[.[\]]+/).filter(Boolean) : []
  return steps.length > 1 ? valuesAtPath(entries, steps) : []
}

export const keyAsPath = (key: unknown): Slip => ({
  but: say`${expected(key)} is read as one key, and is there as a path`,
  hint: 'For a path, nest the patterns: include({ user: haveKey("name") }). For a key with a dot in it, write haveKey(eq(key)).',
})

export const valueForKey = (pattern: unknown): Slip => ({
  but: say`${expected(pattern)} is sought among its keys, and is one of its values`,
  hint: 'For a value, write haveValue(…). For a key, write haveKey(…).',
})

export const textForRegExp = (text: string): Slip => ({
  but: say`${expected(text)} is read as a regular expression, and is there as plain text`,
  hint: 'For plain text, write include(text). For a regular expression, write it between slashes.',
})

export const listForItems = (name: string): Slip => ({
  but: ['the one list is taken for one item, and its items are there'],
  hint: `For its items, write ${name}(...list). For the list as one item, write ${name}(eq(list)).`,
})

export const partOfOutput = (text: string): Slip => ({
  but: say`it printed ${received(text)}, and a string must be the whole output`,
  hint: 'For a part of the output, write output(include(text)). For "not exactly this", write output(eq(text)).',
})
