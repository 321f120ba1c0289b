import {
  SHOWN,
  after,
  cannotTell,
  checkArity,
  createMatcher,
  doesNotApply,
  fieldsOf,
  hasProperty,
  inFull,
  isCollection,
  isFunction,
  isObject,
  isPending,
  isPlainObject,
  isStream,
  itemsOf,
  joined,
  list,
  mapInTurn,
  nameAsWords,
  note,
  print,
  propertyOf,
  reaching,
  read,
  received,
  refuse,
  say,
  standingFor,
  tryProperty,
  verdict,
  type Explanation,
  type Fields,
  type Items,
  type Matcher,
  type MaybeAsync,
  type MemberResult,
  type Outcome,
  type Stream,
  type TimingOf,
} from '../kit.js'

/** The members of a subject that start with a prefix, without it: `isValid` gives `valid`. */
type Unprefixed<Subject, Prefix extends string> = Subject extends unknown
  ? keyof Subject extends infer Key
    ? Key extends `${Prefix}${infer Rest}`
      ? Uncapitalize<Rest>
      : never
    : never
  : never

type BooleanMember<Subject> = Subject extends unknown
  ? {
      [Key in keyof Subject & string]: Awaited<MemberResult<Subject, Key>> extends boolean ? Key : never
    }[keyof Subject & string]
  : never

type Asking<Subject, Member> = Matcher<Subject, TimingOf<MemberResult<Subject, Member>>>

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Asks the members that the subject has, which must all give exactly `true`, or negated exactly `false`. */
function askMembers(actual: unknown, members: readonly string[], args: readonly unknown[]): MaybeAsync<Outcome> {
  const calls: string[] = []
  const answered = mapInTurn(members, (name) => {
    const member = propertyOf(actual, name)
    if (!isFunction(member) && args.length > 0)
      refuse(`${name} is not a method, so it takes no arguments. Leave them out.`)
    calls.push(isFunction(member) ? `${name}(${args.length > 0 ? '…' : ''})` : name)
    return isFunction(member) ? member.apply(actual, [...args]) : member
  })
  return after(answered, (answers) => {
    const told = () =>
      joined(
        answers.map((answer, index) => say`${calls[index] ?? ''} gave ${received(answer)}`),
        ' and ',
      )
    if (answers.some((answer) => typeof answer !== 'boolean'))
      return doesNotApply(() => ({ but: say`${told()}, not true or false` }))
    if (new Set(answers).size > 1) return doesNotApply(() => ({ but: told() }))
    return verdict(answers[0] === true, () => ({ but: told() }))
  })
}

/** @param asked How many of the spellings are asked, when the subject has several. */
function predicate<Result>(
  name: string,
  words: readonly [verb: string, quality?: string],
  spellings: readonly string[],
  args: readonly unknown[],
  asked = 1,
): Result {
  return createMatcher({
    name,
    verb: words[0],
    details: () => joined([words[1] ? [words[1]] : [], list(args)], ' '),
    judge(actual) {
      const members = spellings.filter((spelling) => hasProperty(actual, spelling)).slice(0, asked)
      if (members.length > 0) return askMembers(actual, members, args)
      return doesNotApply(() => ({ but: say`it has no ${spellings.join(' or ')}` }))
    },
  })
}

function checkName(usage: string, name: unknown): string {
  return typeof name === 'string' && name !== '' ? name : refuse(`A predicate needs its name. Write ${usage}.`)
}

/**
 * RSpec's `be_valid`: the method or property `isValid`, or else `valid`, gives exactly `true`. Negated, exactly `false`.
 *
 * @example
 * expect({ isValid: () => true }).to(bePredicate('valid'))
 */
export function bePredicate<Subject = unknown, Name extends string = string>(
  name: Name | Unprefixed<NoInfer<Subject>, 'is'> | BooleanMember<NoInfer<Subject>>,
  ...args: unknown[]
): Asking<Subject, Name | `is${Capitalize<Name>}`> {
  const word = checkName("bePredicate('valid')", name)
  return predicate('bePredicate', ['be', nameAsWords(word)], [`is${capitalised(word)}`, word], args)
}

/**
 * RSpec's `have_role`: the method or property `hasRole` gives exactly `true`. Negated, exactly `false`.
 *
 * @example
 * expect({ hasRole: (role: string) => role === 'admin' }).to(havePredicate('role', 'admin'))
 */
export function havePredicate<Subject = unknown, Name extends string = string>(
  name: Name | Unprefixed<NoInfer<Subject>, 'has'>,
  ...args: unknown[]
): Asking<Subject, `has${Capitalize<Name>}`> {
  const word = checkName("havePredicate('role')", name)
  return predicate('havePredicate', ['have', nameAsWords(word)], [`has${capitalised(word)}`], args)
}

/**
 * The method or property `exists` or `exist` gives exactly `true`. Negated, exactly `false`. If it has both, they must agree.
 *
 * @example
 * expect({ exists: () => false }).not.to(exist())
 */
export function exist<Subject = unknown>(...args: unknown[]): Asking<Subject, 'exists' | 'exist'> {
  return predicate('exist', ['exist'], ['exists', 'exist'], args, 2)
}

const fitsInClaim = (value: unknown): boolean => print(value).length <= 60

/** What should not be there is the whole reason, so each item gets a row. */
function explainItems(items: Items): Explanation {
  if (!items.pull) items.has(SHOWN)
  if (!items.lazy && fitsInClaim(items.seen)) return {}
  const findings = Array.from(items.seen.slice(0, SHOWN), (item, index) => note([index], inFull(item)))
  return { findings, more: items.lazy ? 0 : items.seen.length - findings.length }
}

function explainFields(record: Fields): Explanation {
  if (fitsInClaim(record)) return {}
  const keys = fieldsOf(record)
  const findings = keys.slice(0, SHOWN).map((key) => note([key], inFull(tryProperty(record, key))))
  return { findings, more: keys.length - findings.length }
}

/**
 * A string, collection or plain object with nothing in it, or any other object whose `isEmpty` gives `true`.
 *
 * @example
 * expect(new Map()).to(beEmpty())
 */
export function beEmpty(): Matcher<string | object | Stream> {
  checkArity('beEmpty()', arguments, 0)
  return createMatcher({
    name: 'beEmpty',
    verb: 'be empty',
    judge(subject, expectation) {
      const actual = standingFor(subject)
      if (typeof actual === 'string') return verdict(actual === '')
      const member = ['isEmpty', 'empty'].find((name) => hasProperty(actual, name))
      // A queue that can tell is asked, since reading an empty one would wait for ever.
      if (isCollection(actual) || (isStream(actual) && !member)) {
        const items = itemsOf(actual, expectation)
        return reaching(items, 0, () => verdict(!items.has(0), () => explainItems(items)))
      }
      if (isPlainObject(actual) && !isFunction(actual.isEmpty))
        return verdict(fieldsOf(actual).length === 0, () => explainFields(actual))
      if (member) return askMembers(actual, [member], [])
      const isClosed = isObject(actual) && !isPending(actual) && read(actual).shape === 'closed'
      return (isClosed ? cannotTell : doesNotApply)(() => ({
        but: ['it is not a string, a collection or a plain object, and has no isEmpty'],
      }))
    },
  })
}
