import { areShort } from '../../report/text-contrast.js'
import { drain } from '../../subjects/collection.js'
import { isIterator, isTypedArray } from '../../values/basics.js'
import { statelessCopy } from '../../values/regexp.js'
import {
  Comparison,
  SHOWN,
  after,
  checkArity,
  checkPattern,
  classOf,
  collectionOf,
  createMatcher,
  doesNotApply,
  either,
  expected,
  explanationOf,
  failingWith,
  failure,
  isArray,
  isCollection,
  isRegExp,
  isTextual,
  itemsOf,
  list,
  lookingInside,
  plural,
  reaching,
  received,
  say,
  standingFor,
  verdict,
  wrongKind,
  type Claim,
  type Expectation,
  type IfStrict,
  type Explanation,
  type Items,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type PatternTiming,
} from '../kit.js'
import { neverAmong, unlessBytes } from '../support/never-there.js'
import { lookalikeIn } from '../support/text-search.js'

type End = 'start' | 'end'

const SHOWN_WHOLE = 100

function explainEndOfText(end: End, text: string, part: string, found: string): Explanation {
  const lookalike = lookalikeIn(text, part)
  if (lookalike) return { findings: [lookalike] }
  if (!areShort(part))
    return { but: [`it ${end}s otherwise:`], findings: [{ kind: 'unequal', path: [], expected: part, actual: found }] }
  return text.length > SHOWN_WHOLE ? { but: say`it ${end}s with ${received(found)}` } : {}
}

function atEndOfText(end: End, text: string, patterns: readonly unknown[]): Outcome {
  const [part] = patterns
  if (patterns.length === 1 && typeof part === 'string') {
    const found = () => (end === 'start' ? text.slice(0, part.length) : text.slice(-part.length))
    const holds = end === 'start' ? text.startsWith(part) : text.endsWith(part)
    return failingWith(verdict(holds), () => explainEndOfText(end, text, part, found()))
  }
  if (patterns.length === 1 && isRegExp(part)) {
    // Neither ^ nor $ would do: under the m flag they match at every line.
    const anchored = end === 'start' ? statelessCopy(part, 'y') : statelessCopy(part, '', `(?:${part.source})(?![^])`)
    return verdict(anchored.test(text))
  }
  return doesNotApply(() => ({
    but: say`a string can ${end} only with one string or one RegExp`,
    ...(patterns.length > 1 && { hint: say`For alternatives, write ${end}With(a).or(${end}With(b)).` }),
  }))
}

function atEndOfItems(
  end: End,
  items: Items,
  sequence: readonly unknown[],
  expectation: Expectation,
): MaybeAsync<Outcome> {
  const tooShort = !items.has(sequence.length - 1)
  // The items next to the stretch are for a message, which lines the two up.
  const reach = 2 * sequence.length + SHOWN
  const offset = end === 'start' ? 0 : Math.max(0, drain(items).length - reach)
  const near = items.seen.slice(offset, offset + reach)
  const outcome = new Comparison()
    .atEnd(sequence, near, { offset, open: end === 'start' ? 'end' : 'start' })
    .outcome(expectation)
  if (!tooShort) return outcome
  const but = say`it has ${items.seen.length === 0 ? 'no items' : `only ${plural(items.seen.length, 'item')}`}`
  return after(outcome, (judged) => failure(() => ({ ...(near.length > 1 && explanationOf(judged)), but })))
}

/** One list may be meant as a sequence: an array, bytes for bytes, or a list of the subject's own class. */
function sequenceIn(pattern: unknown, collection: object, expectation: Expectation): readonly unknown[] | undefined {
  if (!isCollection(pattern) || isIterator(pattern)) return undefined
  const isAlike = isTypedArray(pattern) ? isTypedArray(collection) : classOf(pattern) === classOf(collection)
  if (!isArray(pattern) && !isAlike) return undefined
  const sequence = drain(itemsOf(pattern, expectation))
  // An empty sequence would start everything, so an empty list can only be an item.
  return sequence.length > 0 ? sequence : undefined
}

function atEnd<Result>(end: End, patterns: readonly unknown[]): Result {
  checkArity(`${end}With(first, second)`, checkPattern(patterns), 1, Infinity)
  const [only] = patterns
  return createMatcher(
    lookingInside({
      name: `${end}With`,
      verb: `${end} with`,
      details: () => (patterns.length === 1 ? expected(only) : list(patterns)),
      seeksText: true,
      judge(subject, expectation) {
        const actual = standingFor(subject)
        if (typeof actual === 'string') return atEndOfText(end, actual, patterns)
        const collection = collectionOf(actual)
        if (!collection) return wrongKind('a string or a collection')
        const ruledOut = neverAmong(collection, patterns.filter(isTextual))
        if (ruledOut) return ruledOut
        const items = itemsOf(collection, expectation)
        const sequence = patterns.length === 1 ? sequenceIn(only, collection, expectation) : undefined
        const last = end === 'start' ? (sequence ?? patterns).length - 1 : Infinity
        const asSequence = reaching(items, last, () => atEndOfItems(end, items, sequence ?? patterns, expectation))
        const asItem = () => atEndOfItems(end, items, patterns, expectation)
        const likelier = (ofSequence: Outcome, ofItem: Outcome) =>
          isArray(items.seen[0]) && !isArray(sequence?.[0]) ? ofItem : ofSequence
        const judged = sequence ? either(asSequence, asItem, likelier) : asSequence
        return after(judged, (outcome) => unlessBytes(items, sequence ?? patterns, outcome))
      },
    }),
  )
}

/**
 * A string starts with the text, or a collection with the items. One array is tried as a sequence, then as an item.
 *
 * @example
 * expect('this string').to(startWith('this'))
 * expect([0, 1, 2]).to(startWith(0, beOdd()))
 */
export function startWith<const Patterns extends unknown[]>(
  ...patterns: Patterns
): Matcher<Iterable<unknown>, PatternTiming<Patterns[number]>, IfStrict<Claim<'end', Patterns>>> {
  return atEnd('start', patterns)
}

/**
 * A string ends with the text, or a collection with the items. One array is tried as a sequence, then as an item.
 *
 * @example
 * expect([0, 1, 2]).to(endWith(1, 2))
 */
export function endWith<const Patterns extends unknown[]>(
  ...patterns: Patterns
): Matcher<Iterable<unknown>, PatternTiming<Patterns[number]>, IfStrict<Claim<'end', Patterns>>> {
  return atEnd('end', patterns)
}
