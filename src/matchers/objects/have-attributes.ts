import type { Recorded } from '../../typing/claims.js'
import type { AttributesHint } from '../../typing/hints.js'
import { isRecord } from '../../values/basics.js'
import { hiddenPartOf } from '../../values/entries.js'
import { asNoCandidate } from '../../verdict/strict.js'
import {
  Comparison,
  after,
  checkArity,
  checkPattern,
  choose,
  compare,
  createMatcher,
  doesNotApply,
  expected,
  explanationOf,
  failingWith,
  fieldsOf,
  forEveryPart,
  hasProperty,
  inFull,
  isFunction,
  isMatcher,
  isNil,
  note,
  opposite,
  patternRule,
  refuse,
  say,
  tryProperty,
  unmet,
  wrongKind,
  type Claim,
  type Expectation,
  type Fields,
  type Matcher,
  type MaybeAsync,
  type Offering,
  type Outcome,
  type PatternTiming,
  type Phrase,
} from '../kit.js'
import { withFinding } from '../support/several.js'

const NO_OBJECT = wrongKind('an object')

const attributeOf = (actual: unknown, key: PropertyKey): unknown =>
  hiddenPartOf(actual, key) ?? tryProperty(actual, key)

const missingFrom = (actual: unknown, fields: Fields): PropertyKey[] =>
  fieldsOf(fields).filter((key) => !hasProperty(actual, key) && !hiddenPartOf(actual, key))

function compareAll(fields: Fields, actual: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  const missing = missingFrom(actual, fields)
  const comparison = new Comparison()
  let hint: Phrase | undefined
  for (const key of fieldsOf(fields)) {
    const pattern = fields[key]
    if (missing.includes(key)) comparison.report({ kind: 'absent', path: [key], expected: pattern, holder: actual })
    else {
      const value = attributeOf(actual, key)
      if (isFunction(value) && !isFunction(pattern) && !isMatcher(pattern))
        hint = say`${String(key)} is a method, and haveAttributes does not call methods.`
      comparison.at(key, pattern, value)
    }
  }
  return after(comparison.outcome(expectation), (outcome) => {
    const explain = () => ({ ...explanationOf(outcome), ...(hint && { hint }) })
    if (missing.length === 0) return failingWith(outcome, explain)
    return expectation.seeksSlips ? lacking(fields, actual, doesNotApply(explain), expectation) : doesNotApply(explain)
  })
}

/** A missing attribute suggests a typo, unless another attribute rules the value out, as the `type` of an event does. */
function lacking(fields: Fields, actual: unknown, outcome: Outcome, expectation: Expectation): MaybeAsync<Outcome> {
  const others = { ...fields }
  for (const key of missingFrom(actual, fields)) delete others[key]
  return after(compareAll(others, actual, expectation), (rest) =>
    choose(rest, { no: asNoCandidate(outcome), yes: outcome, unknown: outcome, wrongKind: outcome }),
  )
}

function compareNone(fields: Fields, actual: unknown, expectation: Expectation): MaybeAsync<Outcome> {
  const missing = missingFrom(actual, fields)
  if (missing.length > 0)
    return doesNotApply(() => ({
      findings: missing.map((key) => note([key], ['is missing, which fails either way'])),
      sample: say`the value is ${inFull(actual)}`,
    }))
  return forEveryPart(fieldsOf(fields), opposite, (key) => {
    const value = attributeOf(actual, key)
    return after(compare(fields[key], value, expectation), (outcome) =>
      withFinding(
        outcome,
        () => note([key], say`is ${inFull(value)}`),
        () => unmet([key], patternRule(fields[key]), value, outcome),
      ),
    )
  })
}

/**
 * The subject's properties and getters, inherited ones too, match the patterns. Methods are not called. Negated, none
 * of them matches. A missing one fails both ways.
 *
 * @example
 * expect(new URL('https://example.com/a')).to(haveAttributes({ protocol: 'https:', pathname: /a$/ }))
 */
export function haveAttributes<const Attributes extends object, Subject = unknown, Never extends never = never>(
  attributes: Attributes | AttributesHint<Subject>,
): Offering<Matcher<unknown, PatternTiming<Attributes>, Claim<'attributes', Recorded<Attributes>>>, Subject, Never> {
  checkArity('haveAttributes({ name: pattern })', arguments, 1)
  if (!isRecord(attributes) || isMatcher(attributes) || fieldsOf(attributes).length === 0) {
    refuse('haveAttributes needs an object with at least one attribute. Write haveAttributes({ name: pattern }).')
  }
  const fields = checkPattern({ ...attributes }) as Fields
  return createMatcher({
    name: 'haveAttributes',
    verb: 'have attributes',
    brief: 'have the attributes',
    details: () => expected(fields),
    fields,
    judge: (actual, expectation) => (isNil(actual) ? NO_OBJECT : compareAll(fields, actual, expectation)),
    judgeNegated: (actual, expectation) => (isNil(actual) ? NO_OBJECT : compareNone(fields, actual, expectation)),
  })
}
