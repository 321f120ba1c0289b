import { compare } from '../../comparison/comparison.js'
import { after, type MaybeAsync } from '../../core/async.js'
import { blockRule } from '../../core/block.js'
import { refuse } from '../../core/errors.js'
import { HELD, failure, note, unanswerable, type Explanation, type Finding, type Outcome } from '../../core/outcome.js'
import { expected, inFull, joined, nameAsWords, received, say, type Phrase } from '../../core/phrase.js'
import type { Rule } from '../../core/rule.js'
import type { Watcher } from '../../core/stage.js'
import { firstDifference } from '../../report/diff.js'
import { wordedNow } from '../../report/render.js'
import { WIDTH } from '../../report/strings.js'
import { ABSENT, Changes, type Change } from '../../snapshots/changes.js'
import { restore } from '../../snapshots/restore.js'
import { snapshot } from '../../snapshots/snapshot.js'
import { isFunction, isObject } from '../../values/kinds.js'
import { measureOf } from '../../values/order.js'
import { judgeAmount, type Amounts } from './amount.js'
import type { Reader } from './reader.js'

/** The chain calls. One that was made is a key here, even if its argument is undefined. */
export interface Terms extends Amounts {
  readonly from?: unknown
  readonly to?: unknown
}

const ORDER = ['from', 'to', 'by', 'byAtLeast', 'byAtMost'] as const

// A message looks at no more changes once their paths have this many steps, as those in a long chain soon do.
const PATH_STEPS = 500_000

const isByAmount = (terms: Terms): boolean => Object.keys(terms).some((term) => term.startsWith('by'))

function changeAsWords({ before, after: now }: Change): Phrase {
  if (before === ABSENT) return say`added ${inFull(restore(now))}`
  if (now === ABSENT) return say`removed ${received(restore(before))}`
  const [was, is] = [restore(before), restore(now)]
  if (typeof was !== 'string' || typeof is !== 'string') return say`changed from ${received(was)} to ${received(is)}`
  // The start of a long text may not show where it changed.
  const start = Math.max(was.length, is.length) > WIDTH ? firstDifference(was, is) - 20 : 0
  const [from, to] = [was, is].map((text) => (start > 0 ? `…${text.slice(start)}` : text))
  return say`changed from ${received(from)} to ${received(to)}`
}

function explainChanges({ first, count }: Changes): Explanation {
  const [only] = first
  if (only && count === 1 && only.path().length === 0 && only.before !== ABSENT && only.after !== ABSENT) {
    return { but: say`it ${changeAsWords(only)}` }
  }
  const findings: Finding[] = []
  let stepsLeft = PATH_STEPS
  for (const change of first) {
    const path = change.path()
    findings.push(note(path, changeAsWords(change)))
    stepsLeft -= path.length
    if (stepsLeft < 0) break
  }
  return { but: ['it changed:'], findings, more: count - findings.length }
}

function unreadable(value: unknown, { unreadable: found }: Changes): Outcome | undefined {
  if (!found && !isFunction(value)) return undefined
  const text = say`${received(found?.object ?? value)} has no state that can be read, so a change in it cannot be seen`
  return unanswerable(() => ({
    ...(found?.path.length ? { but: ['that cannot be known:'], findings: [note(found.path, text)] } : { but: text }),
    hint: ['Read a value from it instead, as in change(() => counter.value()), or tell how with readAs(Class, read).'],
  }))
}

/** A mismatch of `from` or `to`. For an object the parts that differ are enough; the whole would be noise. */
const wrongEnd = (words: string, value: () => unknown, outcome: Outcome): Outcome =>
  failure(() => {
    const explanation = outcome.explain?.() ?? {}
    const hasParts =
      isObject(value()) &&
      explanation.findings?.some((finding) => finding.path.length > 0 || finding.kind !== 'unequal')
    return hasParts
      ? { ...explanation, but: say`${words} ${received(value())}:` }
      : { but: say`${words} ${received(value())}` }
  })

function watchValue(reader: Reader, terms: Terms, negated: boolean, first: unknown): MaybeAsync<Watcher> {
  const before = snapshot(first)
  const concludeChanged = (changes: Changes, last: unknown): MaybeAsync<Outcome> => {
    if (negated) return failure(() => explainChanges(changes))
    if (!('to' in terms)) return HELD
    return after(compare(terms.to, last), (end) => (end.held ? HELD : wrongEnd('it became', () => last, end)))
  }
  const conclude = (start: Outcome, last: unknown): MaybeAsync<Outcome> => {
    if (!start.held) return wrongEnd('it started as', () => restore(before), start)
    const now = snapshot(last)
    const changes = new Changes(before, now)
    if (changes.count === 0) {
      return unreadable(last, changes) ?? (negated ? HELD : failure(() => ({ but: say`it stayed ${received(last)}` })))
    }
    if (changes.count > changes.replacedUnreadables) return concludeChanged(changes, last)
    // Only what cannot be read gave way to another such object, which says nothing if every read makes a new one.
    return after(reader.read(), (again) =>
      new Changes(now, snapshot(again)).count > 0
        ? (unreadable(last, changes) as Outcome)
        : concludeChanged(changes, last),
    )
  }
  return after('from' in terms ? compare(terms.from, first) : HELD, (judged) => {
    const start = isObject(first) ? wordedNow(judged) : judged
    return { finish: () => after(reader.read(), (last) => conclude(start, last)) }
  })
}

function watchAmount(reader: Reader, terms: Terms, first: unknown): Watcher {
  const measure = measureOf(first)
  const before = { measure, shown: measure ? restore(snapshot(first)) : first }
  return { finish: () => after(reader.read(), (last) => judgeAmount(terms, before, last)) }
}

export function changeRule(reader: Reader, terms: Terms): Rule {
  const start = (negated: boolean): MaybeAsync<Watcher> => {
    const wasAbsent = reader.absence?.()
    const watching = after(reader.read(), (first) =>
      isByAmount(terms) ? watchAmount(reader, terms, first) : watchValue(reader, terms, negated, first),
    )
    return after(watching, (watcher) => ({
      finish: (run) => (wasAbsent && reader.absence?.() ? refuse(wasAbsent) : watcher.finish(run)),
    }))
  }
  return blockRule({
    name: 'change',
    verb: 'change',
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
    enlist: (stage, negated) => stage.watch(() => start(negated)),
  })
}
