// Searches that are bound to find nothing, so that their negation would always pass.
import { isMatcher, ownRule } from '../../patterns/recognise.js'
import { itemsOf, type Items } from '../../subjects/collection.js'
import { isDomNode, isPlainObject, isStream, isTypedArray, type Fields } from '../../values/basics.js'
import { isCollection } from '../../values/collections.js'
import { read } from '../../values/read.js'
import { isTextual } from '../../values/regexp.js'
import { after } from '../../verdict/async.js'
import type { Outcome } from '../../verdict/opaque.js'
import { cannotTell, doesNotApply } from '../../verdict/outcome.js'
import type { Rule } from '../../verdict/rule.js'

export const neverThere = (advice: string): Outcome =>
  doesNotApply(() => ({ but: ['nothing of that kind can be in it'], hint: [advice] }))

/** The outcome, if the kind of collection rules the patterns out. */
export function neverAmong(collection: unknown, patterns: readonly unknown[]): Outcome | undefined {
  if (isTypedArray(collection) && patterns.some((pattern) => isTextual(pattern) || isCollection(pattern))) {
    return neverThere('Its items are numbers. To search its text, write expect(buffer.toString()).')
  }
  if (isDomNode(collection) && patterns.some(isTextual)) {
    return neverThere('Its items are its controls. To search its text, write expect(element.textContent).')
  }
  return undefined
}

/** What to write instead, if the subject is a store and the keys must be those of what it holds. */
export function adviceOnStore(subject: Fields, keys: readonly unknown[], reading = read(subject)): string | undefined {
  if (reading.shape !== 'record' || !reading.isStore) return undefined
  const isAboutStore = keys.every((key) => typeof key === 'string' && (key in reading.fields || key in subject))
  return isAboutStore ? undefined : 'It is a store. To search what it holds, read its value first.'
}

const READ_TEXT = 'To search its text, write expect(await new Response(stream).text()).'

const seeksText = (pattern: unknown): boolean => isTextual(pattern) || !!ownRule(pattern)?.sought?.some(isTextual)

/** A record that no chunk of bytes could match, so it must be meant for what they spell. */
const seeksFields = (pattern: unknown): boolean => isPlainObject(pattern) && !isMatcher(pattern)

/** The text is there, though it is no whole chunk. */
function isInsideChunks(chunks: readonly unknown[], pattern: unknown): boolean {
  return typeof pattern === 'string' && !chunks.includes(pattern) && chunks.join('').includes(pattern)
}

/** What a stream gives is known only once it has been read. */
export function unlessBytes({ pull, seen, isChunked }: Items, patterns: readonly unknown[], outcome: Outcome): Outcome {
  if (!pull || seen.length === 0 || !patterns.some((pattern) => seeksText(pattern) || seeksFields(pattern)))
    return outcome
  if (seen.every(isTypedArray)) return cannotTell(() => ({ but: ['its items are chunks of bytes'], hint: [READ_TEXT] }))
  if (!isChunked || !patterns.some((pattern) => isInsideChunks(seen, pattern))) return outcome
  return cannotTell(() => ({ but: ['its items are whole chunks'], hint: [READ_TEXT] }))
}

/** The same, for a rule that reads the items itself. */
export const mindingBytes = (rule: Rule, patterns: readonly unknown[]): Rule => ({
  ...rule,
  judge(actual, expectation) {
    const judged = rule.judge(actual, expectation)
    return isStream(actual)
      ? after(judged, (outcome) => unlessBytes(itemsOf(actual, expectation), patterns, outcome))
      : judged
  },
})
