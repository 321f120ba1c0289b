import { joined, say, type Phrase } from './phrase.js'

/** The part of a rule that a message needs. */
export interface Described {
  /** The factory's name: `beWithin`. */
  readonly name: string
  /** The start of the description, which an alias replaces: `be within`. */
  readonly verb: string
  /** The rest of it: `0.1 of 3`. After "not", a list that means "none of these" is joined by "or". */
  readonly details?: (negated?: boolean) => Phrase
  /** Replaces the verb and the details. */
  readonly describe?: (() => Phrase) | undefined
  /** The description without its values. Used when the rows below it show the values. */
  readonly brief?: string | undefined
  /** The description names a thing ("a string starting with") instead of an action. */
  readonly noun?: boolean
  /** What a message calls the subject, such as "the reply", if the rule awaits it and shows it as an exhibit. */
  readonly subjectName?: string

  /** Only block matchers have this. */
  readonly enlist?: unknown
  /** The rule always returns a promise, so it is never run just for a message. */
  readonly waits?: boolean
  readonly definedAs?: Described
  readonly opposite?: Described
  readonly compound?: { readonly operator: 'and' | 'or'; readonly parts: readonly Described[] }
  readonly alternatives?: readonly Described[]
}

export const describe = (rule: Described, negated = false): Phrase =>
  rule.describe?.() ?? joined([rule.verb ? [rule.verb] : [], rule.details?.(negated) ?? []], ' ')

/** The description as it reads after "to". */
export const asAction = (rule: Described, negated = false): Phrase =>
  say`${rule.noun ? 'be ' : ''}${describe(rule, negated)}`

/** The description as a part of a longer one, where `.and` and `.or` need parentheses. */
export const asPart = (rule: Described, words = asAction): Phrase =>
  rule.name === rule.compound?.operator ? say`(${words(rule)})` : words(rule)

/** The rule inside any number of `not()`, and whether they leave it negated. */
export function withoutNot(rule: Described, negated = false): { rule: Described; negated: boolean } {
  return rule.name === 'not' && rule.opposite ? withoutNot(rule.opposite, !negated) : { rule, negated }
}

/** The rules that `not`, `.and`, `.or` or `beOneOf` was given. Any other rule has none. */
export const operandsOf = (rule: Described): readonly Described[] =>
  rule.opposite ? [rule.opposite] : (rule.compound?.parts ?? rule.alternatives ?? [])

/** The name that a rule has for its subject, or that all of its parts have. */
export function subjectNameOf(rule: Described): string | undefined {
  const [first, ...others] = operandsOf(rule).map(subjectNameOf)
  return rule.subjectName ?? (others.every((name) => name === first) ? first : undefined)
}

/** `to be odd`, or `not to be odd`. */
export function toAction(asked: Described): Phrase {
  const { rule, negated } = withoutNot(asked)
  return say`${negated ? 'not ' : ''}to ${asAction(rule, negated)}`
}
