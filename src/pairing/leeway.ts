/** The ways in which an item may differ from a literal pattern, and match all the same. */
export interface Leeway {
  /** A record may have keys that the pattern leaves out. */
  readonly extraKeys?: boolean
  /** A list may have its items in another order. */
  readonly order?: boolean
}
