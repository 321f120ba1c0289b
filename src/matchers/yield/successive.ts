import { compare } from '../../comparison/comparison.js'
import { patternRule } from '../../comparison/pattern.js'
import { after, isThenable, mapInTurn, type MaybeAsync } from '../../core/async.js'
import { timesAsWords } from '../../core/counts.js'
import { SHOWN } from '../../core/limits.js'
import type { Matcher, PatternTiming } from '../../core/matcher.js'
import { HELD, failure, negatedIf, note, unmet, type Finding, type Outcome } from '../../core/outcome.js'
import { expected, list, say } from '../../core/phrase.js'
import { checkPattern } from '../../core/scan.js'
import type { Watcher } from '../../core/stage.js'
import { isArray } from '../../values/kinds.js'
import { argumentsAsWords, atThisMoment, yielding, type Yielding } from './yielding.js'

/** An entry is the first argument; or, as an array, the whole list of a call that has none or several. */
function judgeEntry(entry: unknown, args: readonly unknown[]): MaybeAsync<Outcome> {
  if (args.length === 0 && !isArray(entry)) {
    return entry === undefined
      ? HELD
      : failure(() => ({ findings: [note([], say`expected ${expected(entry)}, received no arguments`)] }))
  }
  if (!isArray(entry) || args.length === 1) return compare(entry, args[0])
  if (!isArray(args[0]))
    return args.length === entry.length
      ? compare(entry, args)
      : failure(() => ({ findings: [{ kind: 'unequal', path: [], expected: entry, actual: args }] }))
  return after(compare(entry, args[0]), (first) =>
    first.held || args.length !== entry.length
      ? first
      : after(compare(entry, args), (whole) => (whole.held ? whole : first)),
  )
}

function watchSuccessive(entries: readonly unknown[], negated: boolean): Watcher {
  const judged: MaybeAsync<Outcome>[] = []
  const surplus: Finding[] = []
  let times = 0
  let wrong = false
  let stopped = false
  const callAt = (index: number) => [{ label: `call ${index + 1}` }]

  const explain = (outcomes: readonly Outcome[]) => {
    const findings = [
      ...outcomes.flatMap((outcome, index) =>
        outcome.held ? [] : unmet(callAt(index), patternRule(entries[index]), undefined, outcome),
      ),
      ...(stopped ? [] : entries.slice(times)).map((entry, index) =>
        note(callAt(times + index), say`was not made; expected ${expected(entry)}`),
      ),
      ...surplus,
    ]
    const but =
      times === entries.length || (stopped && times < entries.length)
        ? undefined
        : say`it yielded ${stopped ? 'at least ' : ''}${timesAsWords(times)}`
    return { findings, more: Math.max(0, times - entries.length - surplus.length), ...(but && { but }) }
  }

  return {
    probe: {
      called(args) {
        const index = times++
        if (index < entries.length) {
          const outcome = atThisMoment(judgeEntry(entries[index], args), negated)
          wrong ||= !isThenable(outcome) && !outcome.held
          judged.push(outcome)
        } else if (!negated && surplus.length < SHOWN)
          surplus.push(note(callAt(index), [`is not expected; received ${argumentsAsWords(args.slice(0, 1))}`]))
      },
      hasSeenEnough() {
        stopped = wrong || times > entries.length
        return stopped
      },
    },
    finish: () =>
      after(
        mapInTurn(judged, (outcome) => outcome),
        (outcomes) => {
          const matches = times === entries.length && outcomes.every((outcome) => outcome.held)
          return negatedIf(negated, matches ? HELD : failure(() => explain(outcomes)))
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
export function yieldSuccessiveArgs<Entries extends unknown[]>(
  ...entries: Entries
): Matcher<Yielding, 'block' | PatternTiming<Entries[number]>> {
  checkPattern(entries)
  const details = () => (entries.length > 0 ? list(entries) : ['nothing'])
  return yielding('yieldSuccessiveArgs', 'yield successively', details, (negated) => watchSuccessive(entries, negated))
}
