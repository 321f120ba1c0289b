// A fault is a text that says what cannot match, or `never`. It is built from the inside out: ` cannot be 5` becomes
// `.qty cannot be 5`, and then `[].qty cannot be 5`. A template with `never` in it is `never`, so no fault stays none.
import type { IsStrict } from './switch.js'

/** One of several alternatives: its fault, or `true` if it has none. */
export type Alternative<Fault> = [Fault] extends [never] ? true : Fault

/** A union of alternatives has a fault only if every one of them does. */
export type UnlessOneFits<Alternatives> = true extends Alternatives ? never : Alternatives & string

/** A fault as a sentence. It starts with the path of keys, or if there is none with the `Noun`. */
export type Worded<Fault, Noun extends string> = Fault extends `.${infer Path}`
  ? Path
  : Fault extends `[]${infer Rest}`
    ? Worded<Rest, 'an item'>
    : Fault extends `()${infer Rest}`
      ? Worded<Rest, 'an argument'>
      : Fault extends `: ${infer Whole}`
        ? Whole
        : `${Noun}${Fault & string}`

/** The same as a parameter's type. The `infer` keeps the compiler from working on it before there is a fault. */
type Sentence<Fault, Noun extends string> = NoInfer<[Fault] extends [infer Known] ? Worded<Known, Noun> : never>

/** Whether there is no fault. */
export type IsSound<Fault> = [Fault] extends [never] ? true : false

/**
 * A parameter that takes what is `Accepted`, unless strict types find a fault. The test is of `false`, since the
 * compiler then lets an argument pass while the fault depends on a type parameter.
 */
export type Checked<Accepted, Fault, Noun extends string = 'the subject'> = IsStrict extends true
  ? [IsSound<Fault>] extends [false]
    ? Sentence<Fault, Noun>
    : Accepted
  : Accepted

/** The same for a rest parameter. */
export type CheckedRest<Accepted extends unknown[], Fault, Noun extends string = 'the subject'> = IsStrict extends true
  ? [IsSound<Fault>] extends [false]
    ? Sentence<Fault, Noun>[]
    : Accepted
  : Accepted

/** A value's kind, in words. */
export type KindOf<Value> = Value extends string
  ? 'a string'
  : Value extends number
    ? 'a number'
    : Value extends boolean
      ? 'a boolean'
      : Value extends bigint
        ? 'a bigint'
        : Value extends symbol
          ? 'a symbol'
          : Value extends null | undefined
            ? `${Value}`
            : KindOfObject<Value>

/** The same for an object. */
type KindOfObject<Value> = Value extends readonly unknown[]
  ? 'an array'
  : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes too
    Value extends Function
    ? 'a function'
    : Value extends Date
      ? 'a Date'
      : Value extends RegExp
        ? 'a RegExp'
        : Value extends ReadonlyMap<unknown, unknown>
          ? 'a Map'
          : Value extends ReadonlySet<unknown>
            ? 'a Set'
            : Value extends PromiseLike<unknown>
              ? 'a promise'
              : 'an object'
