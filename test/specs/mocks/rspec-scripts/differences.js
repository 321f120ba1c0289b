// The differences from RSpec that were chosen. Each is named by the words that start its row in docs/from-rspec.md,
// and says whether it accounts for the first step at which a script's results part from RSpec's.

const PATTERNS = {
  Number: (arg) => typeof arg === 'number',
  String: (arg) => typeof arg === 'string',
  odd: (arg) => arg === 1,
}

const isSameMethod = (one, other) => one.on === other.on && one.name === other.name

function fits(use, call) {
  if (!isSameMethod(use, call)) return false
  if (!use.with) return true
  const patterns = use.with.filter((pattern) => pattern !== 'anyArgs')
  const args = patterns.length < use.with.length ? call.args.slice(0, patterns.length) : call.args
  const matches = (pattern, at) => PATTERNS[pattern]?.(args[at]) ?? pattern === args[at]
  return args.length === patterns.length && patterns.every(matches)
}

const isBan = (use) => use.do === 'forbid' || use.count?.[0] === 'never'
const isStub = (use) => use.do === 'allow'
const hasSeveralAnswers = (use) => use.do === 'expect' && use.answers?.length > 1
const hasOpenCount = (use) => use.ordered && (/^at/.test(use.count?.[0]) || hasSeveralAnswers(use))

const DIFFERENCES = {
  '`.atLeast` under `allow` is refused': ({ step, ours }) => ours === 'refused' && step.count[0] === 'atLeast',

  'A forbidden call fails': ({ fitting, message }) => /must not happen/.test(message) && fitting.some(isBan),

  'A call that nothing fits throws': ({ message, earlier, step }) =>
    /which no [a-z ]+ fits/.test(message) && earlier.some((use) => isBan(use) && isSameMethod(use, step)),

  'A `spy()` returns itself': ({ ours, theirs, fitting }) =>
    ours === 'itself' && theirs === null && !fitting.some(isStub),

  'A call too many throws at once': ({ message, verdict }) => /once too often/.test(message) && verdict === 'fail',

  'A full expectation does not fall back': ({ message, fitting, kind }) =>
    /once too often/.test(message) && (kind === 'spy' || fitting.some(isStub)),

  'A later stub answers': ({ fitting, ours, theirs }) =>
    ![ours, theirs].includes('fail') &&
    fitting.some((use, at) => use.do === 'expect' && fitting.slice(at).some(isStub)),

  'An order holds for every count': ({ earlier, step, message, theirs }) =>
    [...earlier, step].some((use) => use && hasOpenCount(use)) &&
    (/out of order/.test(message) || (theirs === 'fail' && step !== undefined)),

  'Several answers': ({ step, earlier, fitting }) => (step ? fitting : earlier).some(hasSeveralAnswers),
}

export const LATEST_FIRST = 'Of unordered expectations that fit a call, the latest'

export const NAMES = [LATEST_FIRST, ...Object.keys(DIFFERENCES)]

/** 'same', the name of a difference, or 'unexplained'. */
export function compare({ objects, steps, rspec, latestFirst }, { results, failures }) {
  const partsAt = (recorded) => recorded.findIndex((result, at) => result !== results[at])
  if (partsAt(rspec) < 0) return 'same'
  const recorded = latestFirst ?? rspec
  const at = partsAt(recorded)
  if (at < 0) return LATEST_FIRST

  const [earlier, step] = [steps.slice(0, at), steps[at]]
  const parting = {
    step,
    earlier,
    kind: objects[step?.on],
    fitting: step?.do === 'call' ? earlier.filter((use) => use.do !== 'call' && fits(use, step)) : [],
    ours: results[at],
    message: results[at] === 'fail' ? failures[0].message : '',
    theirs: recorded[at],
    verdict: recorded.at(-1),
  }
  return Object.keys(DIFFERENCES).find((name) => DIFFERENCES[name](parting)) ?? 'unexplained'
}
