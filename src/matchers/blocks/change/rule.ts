import { changesBetween } from '../../../changes/changes.js'
import { restore } from '../../../changes/restore.js'
import { snapshot } from '../../../changes/snapshot.js'
import { unshownStateSlip } from '../../../comparison/slips.js'
import { wordedNow } from '../../../report/render.js'
import { readerOfClosure } from '../../../values/guesses.js'
import { measureOf } from '../../../values/order/order.js'
import type { Enlist } from '../../../verdict/rule.js'
import { outcomeOfSlip } from '../../../verdict/strict.js'
import {
  EVERY,
  NO,
  SOME,
  YES,
  after,
  asItIs,
  blockRule,
  both,
  cannotTell,
  choose,
  compare,
  either,
  expected,
  failingWith,
  failure,
  inFull,
  isFunction,
  isObject,
  joined,
  nameAsWords,
  opposite,
  refuse,
  say,
  verdict,
  type Callable,
  type Expectation,
  type MaybeAsync,
  type Outcome,
  type Rule,
  type Want,
  type Watcher,
} from '../../kit.js'
import { poll, type Schedule } from '../waiting/poll.js'
import { tryCatching } from '../waiting/tries.js'
import { hasStayed, judgeAmount, type Amounts } from './amount.js'
import { explainChanges, explainEnd, explainUnreadable } from './explain.js'
import type { Reader } from './reader.js'

/** The chain calls. One that was made is a key here, even if its argument is undefined. */
export interface Terms extends Amounts {
  readonly from?: unknown
  readonly to?: unknown
}

const ORDER = ['from', 'to', 'by', 'byAtLeast', 'byAtMost'] as const

const isByAmount = (terms: Terms): boolean => Object.keys(terms).some((term) => term.startsWith('by'))

/** One use of `change`, in one expectation. */
interface Watch {
  readonly reader: Reader
  readonly terms: Terms
  readonly want: Want
  readonly expectation: Expectation
  /** Given by `.eventually()`. */
  readonly schedule: Schedule | undefined
}

/** Reads the value once the block has run, or with a schedule again and again, and judges what it reads. */
function judgingAfterwards(
  { reader, want, schedule }: Watch,
  judge: (last: unknown) => MaybeAsync<Outcome>,
): MaybeAsync<Outcome> {
  if (!schedule) return after(reader.read(), judge)
  const read = () => reader.read()
  const tryWith = (reading: Callable) => after(after(reading(), judge), (outcome) => ({ outcome }))
  const makeTry = () => (schedule.retryErrors ? tryCatching(read, tryWith) : tryWith(read))
  return poll(makeTry, want === asItIs ? SOME : EVERY, schedule)
}

/** Whether the value `last` differs from the snapshot `before`. */
function judgeChanged({ reader, expectation }: Watch, before: unknown, last: unknown): MaybeAsync<Outcome> {
  const now = snapshot(last, expectation)
  const changes = changesBetween(before, now, expectation)
  const changed = verdict(true, () => explainChanges(changes))
  const unreadable = cannotTell(() => explainUnreadable(last, changes))
  if (changes.count === 0) {
    if (changes.unreadable || (isFunction(last) && !readerOfClosure(last))) return unreadable
    const slip = changes.unshown && unshownStateSlip(changes.unshown)
    return slip ? outcomeOfSlip(slip) : failure(() => ({ but: say`it stayed ${inFull(last)}` }))
  }
  if (changes.count > changes.replacedUnreadables) return changed
  // One unreadable object has replaced another. That says nothing if every read makes a new one.
  return after(reader.read(), (again) =>
    changesBetween(now, snapshot(again, expectation), expectation).count > 0 ? unreadable : changed,
  )
}

/** Where something must hold on every try, what was read on the first. A change between two tries shows against that. */
function firstReading<Reading>({ terms, expectation: { firstReadings } }: Watch, reading: Reading): Reading {
  if (firstReadings && !firstReadings.has(terms)) firstReadings.set(terms, reading)
  return firstReadings ? (firstReadings.get(terms) as Reading) : reading
}

function watchValue(watch: Watch, first: unknown): MaybeAsync<Watcher> {
  const { terms, want, expectation } = watch
  const before = snapshot(first, expectation)
  const earliest = want === asItIs ? before : firstReading(watch, before)

  const judgeChange = (last: unknown) =>
    both(after(judgeChanged(watch, before, last), want), () =>
      earliest === before ? YES : after(judgeChanged(watch, earliest, last), want),
    )
  const judgeEnd = (last: unknown) =>
    after('to' in terms ? compare(terms.to, last, expectation) : YES, (end) =>
      failingWith(end, () => explainEnd('it became', last, end)),
    )

  return after('from' in terms ? compare(terms.from, first, expectation) : YES, (judged) => {
    const worded = isObject(first) ? wordedNow(judged) : judged
    const start = failingWith(worded, () => explainEnd('it started as', restore(before), worded))
    const conclude = (last: unknown) => both(judgeChange(last), () => judgeEnd(last))
    const finish = () => both(start, () => judgingAfterwards(watch, conclude))
    const isNoChange = want !== asItIs && !watch.schedule
    return { finish, ...(isNoChange && { afterWait: (earlier) => both(earlier, finish) }) }
  })
}

/**
 * A bound such as `byAtMost(1)` also holds while nothing has happened yet. So where there is a wait, a value that has not
 * moved is judged only when the wait is over.
 */
function watchAmount(watch: Watch, first: unknown): Watcher {
  const { terms, expectation, schedule } = watch
  const measure = measureOf(first)
  const before = { measure, shown: measure ? restore(snapshot(first, expectation)) : first }
  const earliest = firstReading(watch, before)
  let unmoved: MaybeAsync<Outcome> | undefined
  const conclude = (last: unknown) => {
    const isStill = hasStayed(before, last)
    // If the block itself left the value alone, any amount is one that came between the tries.
    const judged = judgeAmount(terms, isStill ? earliest : before, last, expectation)
    unmoved = isStill ? judged : undefined
    return isStill && schedule ? both(judged, () => NO) : judged
  }
  const judge = () => judgingAfterwards(watch, conclude)
  const whenTimeIsUp = (polled: Outcome) =>
    choose(polled, { no: either(polled, () => unmoved ?? NO), yes: polled, unknown: polled, wrongKind: polled })
  if (schedule) return { finish: () => after(judge(), whenTimeIsUp) }
  return { finish: judge, afterWait: (earlier) => (unmoved ? both(earlier, judge) : earlier) }
}

function startWatching(watch: Watch): MaybeAsync<Watcher> {
  const { reader, terms, schedule } = watch
  const wasAbsent = reader.absence?.()
  const watching = after(reader.read(), (first) =>
    isByAmount(terms) ? watchAmount(watch, first) : watchValue(watch, first),
  )
  const checkPresent = () => (wasAbsent && reader.absence?.() ? refuse(wasAbsent) : undefined)
  return after(watching, (watcher) => ({
    ...watcher,
    waits: !!schedule,
    finish: (run) => after(watcher.finish(run), (outcome) => checkPresent() ?? outcome),
  }))
}

export function changeRule(reader: Reader, terms: Terms, schedule?: Schedule): Rule {
  const enlistTo =
    (want: Want): Enlist =>
    ({ watch, expectation }) =>
      watch(() => startWatching({ reader, terms, want, expectation, schedule }))
  return blockRule({
    name: 'change',
    verb: schedule ? 'eventually change' : 'change',
    waits: !!schedule,
    details() {
      const clauses = ORDER.filter((term) => term in terms).map(
        (term) => say`${nameAsWords(term)} ${expected(terms[term])}`,
      )
      return joined([[reader.label()], joined(clauses, isByAmount(terms) ? ' and ' : ' ')], ' ')
    },
    misuse(negated) {
      const term = ORDER.find((name) => name !== 'from' && name in terms)
      if (!negated || !term) return undefined
      return `Negating change().${term}() is ambiguous. Write .not.to(change(…)) for no change at all, or say what does happen with .to(change(…).${term}(…)).`
    },
    enlist: enlistTo(asItIs),
    // Negated, `from` must still hold.
    enlistNegated: enlistTo(opposite),
  })
}
