// Searches that are bound to find nothing, so that their negation would always pass.
import { after } from '../../core/async.js'
import { itemsOf, type Items } from '../../core/collection.js'
import { unanswerable, type Outcome } from '../../core/outcome.js'
import type { Rule } from '../../core/rule.js'
import { isStream } from '../../core/stream.js'
import { isCollection, isDomNode, isTypedArray } from '../../values/kinds.js'
import { isTextual } from '../../values/regexp.js'

export const neverThere = (advice: string): Outcome =>
  unanswerable(() => ({ but: ['nothing of that kind can be in it'], hint: [advice] }))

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

/** What a stream gives is known only once it has been read. */
export function unlessBytes({ pull, seen }: Items, patterns: readonly unknown[], outcome: Outcome): Outcome {
  if (!pull || seen.length === 0 || !seen.every(isTypedArray) || !patterns.some(isTextual)) return outcome
  return neverThere(
    'Its items are chunks of bytes. To search its text, write expect(await new Response(stream).text()).',
  )
}

/** The same, for a rule that reads the items itself. */
export const mindingBytes = (rule: Rule, patterns: readonly unknown[]): Rule => ({
  ...rule,
  judge(actual, negated) {
    if (!isStream(actual)) return rule.judge(actual, negated)
    const items = itemsOf(actual)
    return after(rule.judge(actual, negated), (outcome) => unlessBytes(items, patterns, outcome))
  },
})
