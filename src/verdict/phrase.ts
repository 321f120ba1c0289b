/** Words with values between them. The values are printed only if a message needs them. */
export type Phrase = readonly Piece[]

export type Piece = string | Shown

export interface Shown {
  readonly value: unknown
  readonly side: 'expected' | 'received'
  /** Marks the value at fault. It is printed at greater length, with these keys first. */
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
