// What the compiler says of a slip. A parameter's type becomes one of these sentences, which no argument fits.

/** The same as the `Block` of matcher.ts, which imports this file. */
type Block = (...args: never[]) => unknown

/** Takes any argument, as `unknown` does, but does not swallow the other members of a union. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is meant to take primitives too
export type Anything = {} | null | undefined

/** What must be chained before it is a matcher. */
export interface Unfinished<Advice extends string> {
  /** For the compiler only; absent at run time. */
  readonly '~unfinished'?: Advice
}

/** Why something is no matcher at all. */
export type NoMatcher<Given> = '~unfinished' extends keyof Given
  ? `this matcher is unfinished: ${Given['~unfinished' & keyof Given] & string}`
  : [Given] extends [(...args: never[]) => infer Made]
    ? ('asymmetricMatch' | '~unfinished') & keyof Made extends never
      ? 'a function is not a matcher: write satisfy(predicate)'
      : 'this matcher must be called: add ()'
    : [Given] extends [{ matches: unknown }]
      ? 'matches() must take this subject and give a boolean; nested, it needs a failureMessage'
      : 'a value is not a matcher: write eq(value) or match(pattern)'

type IsMatcher<Given> = [Given] extends [{ asymmetricMatch: unknown } | { matches: unknown; failureMessage: unknown }]
  ? true
  : false

/** The words, as a parameter. The first branch is never taken: it is where the compiler infers `Given`. */
export type Refusing<Given, Words> = [Given] extends [never] ? Given : NoInfer<Words>

/** The parameter of `and`, `or` and `not`. The test is of `false`, so that it passes while `Given` is a type parameter. */
export type Joinable<Given, Accepted> = [IsMatcher<Given>] extends [false]
  ? Refusing<Given, NoMatcher<Given>>
  : Accepted

type ItemIn<Wanted> = Wanted extends Iterable<infer Item> ? Item : never

/** The depth at which nothing is said of items or results. */
type Shallow = [0, 0]

type EachItem<Item, Depth extends unknown[]> = unknown extends (Depth extends Shallow ? unknown : Item)
  ? 'a collection'
  : `a collection in which each item is ${Needed<Item, [...Depth, 0]>}`

type Giving<Value, Depth extends unknown[]> = unknown extends (Depth extends Shallow ? unknown : Value)
  ? 'a function, as in expect(() => …)'
  : `a function that gives ${Needed<Value, [...Depth, 0]>}`

/** A matcher's subject, in words. */
export type Needed<Wanted, Depth extends unknown[] = []> = string extends Wanted
  ? object extends Wanted
    ? 'a string, a collection or an object'
    : never[] extends Wanted
      ? 'a string or a collection'
      : number extends Wanted
        ? 'a string or a number'
        : 'a string'
  : number extends Wanted
    ? 'a number'
    : object extends Wanted
      ? 'an object'
      : Date extends Wanted
        ? 'a date'
        : [Extract<Wanted, Block>] extends [never]
          ? [ItemIn<Wanted>] extends [never]
            ? 'a value of another type'
            : EachItem<ItemIn<Wanted>, Depth>
          : Giving<Awaited<ReturnType<Extract<Wanted, Block>>>, Depth>

type KindOf<Subject> = [Subject] extends [string]
  ? 'a string'
  : [Subject] extends [number]
    ? 'a number'
    : [Subject] extends [boolean]
      ? 'a boolean'
      : [Subject] extends [PromiseLike<unknown>]
        ? 'a promise: is resolves missing?'
        : never

/** Why a matcher of `Wanted` does not fit. */
export type WrongSubject<Wanted, Subject> = [KindOf<NonNullable<Subject>>] extends [never]
  ? `this matcher needs ${Needed<Wanted>}`
  : `this matcher needs ${Needed<Wanted, Shallow>}, but the subject is ${KindOf<NonNullable<Subject>>}`
