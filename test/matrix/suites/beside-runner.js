const missingAt = /await is missing[^]*beside-runner\.js:\d+/

/** The tests of fixtures/beside-runner.js that must fail. */
export const BESIDE_RUNNER = {
  'has ours fail inside toEqual': /toEqual/,
  'has ours fail inside not.toEqual': /not\.toEqual/,
  "does not take the runner's complaint of misuse for one": /must be (a )?number/,
  'does not take a fault for one': /JSON/,
  'gathers failures': /Got 3 failures[^]*1 of 1 items? failed[^]*expected 1 to be even/,
  'awaits a failure': /expected 1 to satisfy[^]*beside-runner\.js:\d+/,
  'awaits a refusal': /to\(\) needs a matcher, but got 2/,
  forgets: missingAt,
  'forgets a failure': /await is missing/,
  'forgets a soft one': missingAt,
  'forgets an aggregate': missingAt,
  'forgets a handler of its own': missingAt,
  'fails softly, twice': /expected 1 to be even[^]*expected 2 to be odd/,
  'polls in vain': /expected 1 to be even/,
}
