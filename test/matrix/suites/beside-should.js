/** The tests of fixtures/should/beside.js that must fail. */
export const BESIDE_SHOULD = {
  'fails by ours': /expected 1 to be even/,
  'fails by ours, negated': /expected 1 not to be odd/,
  'fails by ours, later': /expected 1 to satisfy/,
  'fails by ours, in an aggregate': /expected 1 to be even/,
  forgets: /await is missing/,
}
