import { compare } from '../../comparison/comparison.js'
import { after, type MaybeAsync } from '../../core/async.js'
import { blockRule } from '../../core/block.js'
import { refuse } from '../../core/errors.js'
import { HELD, failure, note, unanswerable, type Explanation, type Finding, type Outcome } from '../../core/outcome.js'
import { expected, joined, nameAsWords, received, say, type Phrase } from '../../core/phrase.js'
import type { Rule } from '../../core/rule.js'
import type { Watcher } from '../../core/stage.js'
import { wordedNow } from '../../report/render.js'
import { ABSENT, Changes, type Change } from '../../snapshots/changes.js'
import { restore } from '../../snapshots/restore.js'
import { snapshot } from '../../snapshots/snapshot.js'
import { isDate, isFunction, isObject } from '../../values/kinds.js'
import { dateAt } from '../../values/numbers.js'
import { judgeAmount, type Amounts } from './amount.js'
import type { Reader } from './reader.js'

/** The chain calls. One that was made is a key here, even if its argument is undefined. */
export interface Terms extends Amounts {
  readonly from?: unknown
  readonly to?: unknown
}

const ORDER = ['from', 'to', 'by', 'byAtLeast', 'byAtMost'] as const

const isByAmount = (terms: Terms): boolean => Object.keys(terms).some((term) => term.startsWith('by'))

function changeAsWords({ before, after: now }: Change): Phrase {
  if (before === ABSENT) return say`added ${received(restore(now))}`
  if (now === ABSENT) return say`removed ${received(restore(before))}`
  return say`changed from ${received(restore(before))} to ${received(restore(now))}`
}

function explainChanges({ first, count }: Changes): Explanation {
  const [only] = first
  if (only && count === 1 && only.path.length === 0 && only.before !== ABSENT && only.after !== ABSENT) {
    return { but: say`it ${changeAsWords(only)}` }
  }
  const findings = first.map((change): Finding => note(change.path, changeAsWords(change)))
  return { but: ['it changed:'], findings, more: count - first.length }
}

function unreadable(value: unknown, { unreadable: found }: Changes): Outcome | undefined {
  if (!found && !isFunction(value)) return undefined
  const text = say`${received(found?.object ?? value)} has no state that can be read, so a change in it cannot be seen`
  return unanswerable(() => ({
    ...(found?.path.length ? { but: ['that cannot be known:'], findings: [note(found.path, text)] } : { but: text }),
    hint: ['Read a value from it instead, as in change(() => counter.value()).'],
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
  const conclude = (start: Outcome, last: unknown): MaybeAsync<Outcome> => {
    if (!start.held) return wrongEnd('it started as', () => restore(before), start)
    const changes = new Changes(before, snapshot(last))
    if (changes.count === 0) {
      return unreadable(last, changes) ?? (negated ? HELD : failure(() => ({ but: say`it stayed ${received(last)}` })))
    }
    if (negated) return failure(() => explainChanges(changes))
    if (!('to' in terms)) return HELD
    return after(compare(terms.to, last), (end) => (end.held ? HELD : wrongEnd('it became', () => last, end)))
  }
  return after('from' in terms ? compare(terms.from, first) : HELD, (judged) => {
    const start = isObject(first) ? wordedNow(judged) : judged
    return { finish: () => after(reader.read(), (last) => conclude(start, last)) }
  })
}

function watchAmount(reader: Reader, terms: Terms, first: unknown): Watcher {
  const before = isDate(first) ? dateAt(first.getTime()) : first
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
