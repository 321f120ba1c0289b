// The `Outcome` type. It is not in outcome.ts because explanation.ts needs it too.

declare const OPAQUE: unique symbol

/** Combine outcomes with logic.ts and tally.ts. To branch on one, use `choose`, which needs all four cases. */
export interface Outcome {
  readonly [OPAQUE]: true
}
