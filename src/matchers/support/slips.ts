// What `strict` suspects when a negation is about to pass: another common reading of its argument, which finds it.
import { ownRule } from '../../patterns/recognise.js'
import { isArray } from '../../values/basics.js'
import { entriesOf, type Entries } from '../../values/entries.js'
import { after, type MaybeAsync } from '../../verdict/async.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { expected, received, say } from '../../verdict/phrase.js'
import { ifHolds, slipIfHolds, unlessSlip, type Slip } from '../../verdict/strict.js'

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

const furtherArguments = (anyMore: string): Slip => ({
  but: ['it differs only by further arguments, which the patterns leave out'],
  hint: `To ignore those, ${anyMore}. For "not exactly these", write the last pattern as eq(…).`,
})

/**
 * Compares the arguments of a call. Under a negation, it also tries them without those that have no pattern, and
 * against the items of a lone list.
 *
 * @param usage The method that took the patterns, and how to say that further arguments do not count.
 */
export function unlessArgumentsSlip(
  patterns: readonly unknown[],
  args: readonly unknown[],
  expectation: Expectation,
  compare: (patterns: readonly unknown[], args: readonly unknown[]) => MaybeAsync<Outcome>,
  usage: { readonly name: string; readonly anyMore: string },
): MaybeAsync<Outcome> {
  const [first] = patterns
  const isExact = patterns.length === 0 || ownRule(patterns.at(-1))?.name === 'eq'
  if (!expectation.seeksSlips || isExact) return compare(patterns, args)
  const compared =
    args.length > patterns.length
      ? after(compare(patterns, args.slice(0, patterns.length)), (outcome) =>
          slipIfHolds(outcome, furtherArguments(usage.anyMore)),
        )
      : compare(patterns, args)
  const isLoneList = patterns.length === 1 && isArray(first) && first.length > 0
  return unlessSlip(compared, expectation, () =>
    isLoneList ? ifHolds(compare(first, args), () => listForItems(usage.name)) : undefined,
  )
}
