/* eslint-disable @typescript-eslint/no-explicit-any -- every real signature of such a name must fit these, both ways */

/**
 * Chain methods that only some matchers have, and that their types did not always have. Every `Matcher` declares them in a
 * form that cannot be called, so that `let m = matchPartially(…); m = m.and(…)` goes on compiling.
 */
export interface AbsentChains {
  /** @deprecated Only `match` and `matchPartially` have this. */
  inAnyOrder(this: never, ...args: any[]): any
  /** @deprecated Only `change` has this. To wait for a value, write `eventually(matcher)`. */
  eventually(this: never, ...args: any[]): any
  /** @deprecated Only `beSorted` has this. */
  using(this: never, ...args: any[]): any
}
