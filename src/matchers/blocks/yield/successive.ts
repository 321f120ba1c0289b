import { align } from '../../../comparison/alignment/alignment.js'
import { findingFor, summaryOf } from '../../../comparison/alignment/edits.js'
import type { Yielding } from '../../../typing/subjects.js'
import { PRINTED_AS } from '../../../verdict/phrase.js'
import { tallyOf } from '../../../verdict/tally.js'
import {
  EVERY,
  NO,
  YES,
  after,
  askForMessage,
  checkPattern,
  choose,
  compare,
  either,
  expected,
  failingWith,
  failure,
  isArray,
  isThenable,
  list,
  mapInTurn,
  note,
  patternRule,
  received,
  say,
  timesAsWords,
  unmet,
  type Claim,
  type Expectation,
  type Explanation,
  type Finding,
  type IfStrict,
  type Matcher,
  type MaybeAsync,
  type Outcome,
  type PatternTiming,
  type Watcher,
} from '../../kit.js'
import { compareByPosition } from '../../support/call-arguments.js'
import { argumentsAsWords, atThisMoment, yielding } from './yielding.js'

/** An entry is the first argument; or, as an array, the whole list of a call that has none or several. */
function judgeEntry(entry: unknown, args: readonly unknown[], expectation: Expectation): MaybeAsync<Outcome> {
  if (args.length === 0 && !isArray(entry)) {
    return entry === undefined
      ? YES
      : failure(() => ({ findings: [note([], say`expected ${expected(entry)}, received no arguments`)] }))
  }
  if (!isArray(entry) || args.length === 1) return compare(entry, args[0], expectation)
  const asList = () => compareByPosition(entry, args, expectation)
  return isArray(args[0]) ? either(compare(entry, args[0], expectation), asList) : asList()
}

interface ProbeCall {
  readonly args: readonly unknown[]
  /** Against the entry in its place, if there is one. */
  readonly judged?: MaybeAsync<Outcome>
  /** Its first argument as it was then, for a call that the message may have to show. */
  readonly shown?: unknown
}

const callAt = (index: number) => ({ label: `call ${index + 1}` })

// How many calls past the entries are kept, to line the two up and to show.
const SURPLUS = 1000

/** Lines the calls up with the entries. One that is in its own place has been judged already, at its moment. */
function explainYields(
  entries: readonly unknown[],
  calls: readonly ProbeCall[],
  outcomes: readonly Outcome[],
  expectation: Expectation,
): Explanation {
  const judge = (entry: number, call: number): Outcome | undefined => {
    if (entry === call) return outcomes[call]
    return askForMessage(
      { name: 'match', verb: 'match', judge: () => judgeEntry(entries[entry], calls[call]?.args ?? [], expectation) },
      undefined,
      expectation,
    )
  }
  const edits = align({
    patterns: entries,
    items: calls.map(({ args }) => args[0]),
    fits: (entry, call) => choose(judge(entry, call) ?? NO, { yes: true, no: false, unknown: false, wrongKind: false }),
  })
  const shown = calls.map((call) => call.shown ?? call.args[0])
  const summary = summaryOf(edits)
  const findings = edits.flatMap((edit): Finding[] => {
    if (edit.kind === 'inserted')
      return [note([callAt(edit.item)], say`inserted: a call with ${received(shown[edit.item])}`)]
    if (edit.kind === 'removed')
      return [note([callAt(edit.pattern)], say`removed: no call with ${expected(entries[edit.pattern])}`)]
    if (edit.kind === 'moved') return [findingFor(edit, entries, shown, callAt)]
    const outcome = judge(edit.pattern, edit.item)
    return outcome ? [unmet([callAt(edit.item)], patternRule(entries[edit.pattern]), undefined, outcome)] : []
  })
  return { findings: summary ? [summary.finding, ...findings] : findings }
}

function watchSuccessive(entries: readonly unknown[], expectation: Expectation): Watcher {
  const calls: ProbeCall[] = []
  let times = 0
  let wrong = false
  let stopped = false

  const called = (args: unknown[]) => {
    const index = times++
    if (index >= entries.length + SURPLUS) return
    const judged = index < entries.length ? atThisMoment(judgeEntry(entries[index], args, expectation)) : undefined
    wrong ||=
      !judged || (!isThenable(judged) && choose(judged, { yes: false, no: true, unknown: false, wrongKind: true }))
    const shown = wrong ? { [PRINTED_AS]: argumentsAsWords(args.slice(0, 1)) } : undefined
    calls.push({ args, shown, ...(judged && { judged }) })
  }
  const explain = (outcomes: readonly Outcome[]): Explanation => ({
    // A generator is left at its first wrong value, so nothing is known of the entries after that.
    ...explainYields(stopped ? entries.slice(0, times) : entries, calls, outcomes, expectation),
    more: times - calls.length,
    ...((stopped ? times > entries.length : times !== entries.length) && {
      but: say`it yielded ${stopped ? 'at least ' : ''}${timesAsWords(times)}`,
    }),
  })

  return {
    probe: {
      called,
      hasSeenEnough() {
        stopped = wrong
        return stopped
      },
    },
    finish: () =>
      after(
        mapInTurn(calls.slice(0, entries.length), (call) => call.judged ?? NO),
        (outcomes) => {
          return failingWith(times === entries.length ? tallyOf(EVERY, outcomes).outcome() : NO, () =>
            explain(outcomes),
          )
        },
      ),
  }
}

/**
 * The block calls the probe once for each entry, in order. An entry matches the call's first argument; an array also
 * matches the whole argument list of a call that has none or several.
 *
 * @example
 * expect((probe: Probe) => [1, 2, 3].forEach(probe)).to(yieldSuccessiveArgs(1, 2, 3))
 */
export function yieldSuccessiveArgs<const Entries extends unknown[]>(
  ...entries: Entries
): Matcher<Yielding, 'block' | PatternTiming<Entries[number]>, IfStrict<Claim<'yieldEach', Entries>>> {
  checkPattern(entries)
  const details = () => (entries.length > 0 ? list(entries) : ['nothing'])
  return yielding('yieldSuccessiveArgs', 'yield successively', details, (expectation) =>
    watchSuccessive(entries, expectation),
  )
}
