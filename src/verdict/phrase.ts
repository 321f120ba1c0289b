/** Words with values between them. The values are printed only if a message needs them. */
export type Phrase = readonly Piece[]

export type Piece = string | Shown

export interface Shown {
  readonly value: unknown
  readonly side: 'expected' | 'received'
  /** The value is itself the fault, so it gets more room, and these keys come first. */
  readonly telling?: readonly PropertyKey[]
}

/** An object with a text or a reading under this key is printed as that. */
export const PRINTED_AS = Symbol.for('expect-rspec.printedAs')

/** Builds a phrase from text and other phrases. Wrap a value in `expected` or `received`. */
export function say(text: TemplateStringsArray, ...parts: (Phrase | string | number)[]): Phrase {
  return text.flatMap((words, index) => {
    const part = parts[index] ?? ''
    return [words, ...(typeof part === 'object' ? part : [String(part)])]
  })
}

export const expected = (value: unknown): Phrase => [{ value, side: 'expected' }]

export const received = (value: unknown): Phrase => [{ value, side: 'received' }]

export const inFull = (value: unknown, telling: readonly PropertyKey[] = []): Phrase => [
  { value, side: 'received', telling },
]

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export const joined = (phrases: readonly Phrase[], separator: string): Phrase =>
  phrases.filter((phrase) => phrase.length > 0).flatMap((phrase, index) => (index ? [separator, ...phrase] : phrase))

const LISTED = 8

/** `1`, `1 and 2`, `1, 2, and 3`. A long list ends with a count. */
export function list(values: readonly unknown[], conjunction = 'and', side = expected): Phrase {
  const items = values.slice(0, LISTED).map((value) => side(value))
  if (values.length > LISTED) items.push([`${values.length - LISTED} more`])
  const last = items.pop() ?? []
  return joined([joined(items, ', '), last], `${items.length > 1 ? ',' : ''} ${conjunction} `)
}

/** `beAMultipleOf` and `be_a_multiple_of` both become `be a multiple of`. Acronyms keep their capitals. */
export const nameAsWords = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .replace(/\b[A-Z](?![A-Z])/g, (initial) => initial.toLowerCase())

const COUNTER = /cov_\w+\(\)\.\w(?:\[\d+\])+\+\+/.source

/** A branch that a coverage tool has made `(counter, branch)`, with brackets up to two deep inside it. */
const COUNTED_BRANCH = `\\(\\s*${COUNTER},\\s*((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)`

/** The source as it was before Istanbul put its counters in, as nearly as can be told. */
function withoutCoverage(source: string): string {
  if (!new RegExp(COUNTER).test(source)) return source
  const unwrap = (code: string): string =>
    code.replace(new RegExp(COUNTED_BRANCH, 'g'), (_, branch: string) =>
      branch.includes(' ? ') ? `(${unwrap(branch)})` : unwrap(branch),
    )
  return unwrap(source.replaceAll(/\/\* istanbul ignore next \*\/\s*/g, ''))
    .replace(new RegExp(`${COUNTER}[;,]?\\s*`, 'g'), '')
    .replace(/return \(\n([^;]*)\);/g, 'return $1;')
    .replace(/(?<=\()\s+|\s+(?=[);])/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ else \{ ?\}/g, '')
    .replace(/=> \{ return ([^;{][^;]*); \}/g, '=> $1')
}

/** A function's source on one line, without a leading `() =>`; undefined when it is too long to read in a message. */
export function sourceOf(code: (...args: never[]) => unknown): string | undefined {
  const source = withoutCoverage(Function.prototype.toString.call(code))
    // What the runners' module transforms put into the source.
    .replace(/(?:__vi_import_\d+__|__vite_ssr_import_\d+__)\./g, '')
    .replace(/\(0, ?([\w$.]+)\)\(/g, '$1(')
    .replace(/\s+/g, ' ')
    .replace(/^(?:async )?\(\) ?=> ?(?:\{ return ([^;]*);? \}$)?/, '$1')
  return source.length <= 80 && !source.includes('[native code]') ? source : undefined
}
