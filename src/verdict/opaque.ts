// The type of an outcome, apart from outcome.ts because the facts of a failure hold outcomes too.

declare const OPAQUE: unique symbol

/** Combine outcomes with logic.ts and tally.ts. To branch on one, use `choose`, which needs all four cases. */
export interface Outcome {
  readonly [OPAQUE]: true
}
