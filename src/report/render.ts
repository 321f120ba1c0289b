// The message of a failed expectation.
import { isThenable } from '../core/async.js'
import { failure, type Explanation, type Judgement, type Outcome } from '../core/outcome.js'
import { received, say } from '../core/phrase.js'
import { asAction, type Rule } from '../core/rule.js'
import { isMultiline, isPortable, printDiff, settings } from './diff.js'
import { Table, underlying } from './rows.js'
import { MESSAGE_LIMIT, clip, indent, paint, paragraphs } from './text.js'
import { word } from './wording.js'

/** How the user wrote the expectation. */
export interface Call {
  /** `resolves`, `not` and the handler's name, in order. */
  readonly chain: readonly string[]
  /** The handler takes a matcher, rather than the matcher's arguments. */
  readonly takesMatcher: boolean
  readonly label?: string | undefined
  /** The runner adds a diff of its own to a failure that has `expected` and `actual`. */
  readonly runnerAddsDiff: boolean
}

export interface Report {
  readonly message: string
  /** For editors' diff views. */
  readonly values?: { readonly expected: unknown; readonly actual: unknown }
}

function callOf(rule: Rule): string {
  const [first, ...rest] = rule.name === rule.compound?.operator ? rule.compound.parts : []
  if (first) return callOf(first) + `.${rule.name}(…)`.repeat(Math.min(rest.length, 3))
  return `${rule.name}(${rule.name === 'not' && rule.opposite ? callOf(rule.opposite) : rule.details?.().length === 0 || !(rule.details ?? rule.describe) ? '' : '…'})`
}

function header({ chain, takesMatcher }: Call, rule: Rule): string {
  const argument = takesMatcher ? callOf(rule) : rule.details?.().length ? '…' : ''
  return `${paint('dim', 'expect(')}${paint('received', 'received')}${paint('dim', ')')}.${chain.join('.')}${paint('dim', '(')}${argument && paint('expected', argument)}${paint('dim', ')')}`
}

function sentence({ rule, negated, actual, outcome }: Judgement, { headline, but, findings }: Explanation): string {
  if (headline && !rule.definedAs) return word(headline)
  if (rule.name === 'not' && rule.opposite) {
    return sentence(
      { rule: rule.opposite, negated: !negated, actual, outcome },
      { ...(but && { but }), ...(findings && { findings }) },
    )
  }
  const subject =
    (rule.enlist ?? rule.waits) && !outcome.wrongKind && typeof actual === 'function' ? ['the block'] : received(actual)
  const claim = say`expected ${subject} ${negated ? 'not ' : ''}to ${asAction(rule)}`
  if (headline) return `${word(claim)}\n${word(headline)}`
  if (but) return word(say`${claim}, but ${but}`)
  const meaning = underlying({ rule, negated, actual, outcome })
  if (!rule.definedAs || findings?.length) return word(claim)
  return word(say`${claim}, that is, ${meaning.negated ? 'not ' : ''}to ${asAction(meaning.rule)}`)
}

/** The two values whose diff would help: those that the matcher names, or two texts of several lines. */
function diffOf({ diff, findings = [] }: Explanation): Explanation['diff'] {
  const [only] = findings
  if (
    only?.kind === 'unequal' &&
    only.path.length === 0 &&
    typeof only.expected === 'string' &&
    typeof only.actual === 'string'
  ) {
    if (isMultiline(only.expected) || isMultiline(only.actual)) return { ...only, printed: true }
  }
  return diff
}

export function render(call: Call, judgement: Judgement): Report {
  const explanation = judgement.outcome.explain?.() ?? {}
  const diff = diffOf(explanation)
  const { differ } = settings()
  const portable = diff && isPortable(diff.expected) && isPortable(diff.actual) && !(differ && call.runnerAddsDiff)
  const leftToRunner = portable && call.runnerAddsDiff
  const printed = diff && (diff.printed || differ) && !leftToRunner ? printDiff(diff.expected, diff.actual) : undefined

  const table = new Table(!!diff).addAll(explanation)
  if (isThenable(judgement.actual))
    table.hints.add('The subject is a promise. Await it, or write await expect(promise).resolves.to(…).')
  const rows = table.toString()
  // A lone difference in the subject itself needs no sentence above it.
  const isWhole =
    explanation.findings?.length === 1 &&
    explanation.findings[0]?.kind === 'unequal' &&
    explanation.findings[0].path.length === 0
  const standsAlone =
    isWhole && !explanation.headline && !explanation.but && !judgement.rule.definedAs && !judgement.rule.enlist
  const message = paragraphs(
    header(call, judgement.rule),
    call.label && clip(call.label, 2000),
    standsAlone ? rows : paragraphs(sentence(judgement, explanation), indent(rows, '  ')),
    printed,
    ...[...table.hints].map((hint) => `Hint: ${hint}`),
  )
  return {
    message: clip(message, MESSAGE_LIMIT),
    ...(portable && { values: { expected: diff.expected, actual: diff.actual } }),
  }
}

/** Words a failure now, for values that the block may go on to mutate. */
export function wordedNow(outcome: Outcome): Outcome {
  if (outcome.held) return outcome
  const explanation = new Table().addAll(outcome.explain?.() ?? {}).toExplanation()
  return failure(() => explanation)
}
