// The facts of a failure of `change`.
import { ABSENT, type Change, type Changes } from '../../../changes/changes.js'
import { restore } from '../../../changes/restore.js'
import { areShort } from '../../../report/text-contrast.js'
import { stacks } from '../../../report/text-stacks.js'
import {
  explanationOf,
  inFull,
  isObject,
  note,
  received,
  say,
  type Explanation,
  type Finding,
  type Outcome,
  type Phrase,
} from '../../kit.js'

// A message looks at no more changes once their paths have this many steps, as those in a long chain soon do.
const PATH_STEPS = 500_000

function changeAsWords({ before, after: now }: Change): Phrase {
  if (before === ABSENT) return say`added ${inFull(restore(now))}`
  if (now === ABSENT) return say`removed ${received(restore(before))}`
  const [was, is] = [restore(before), restore(now)]
  const areLong = typeof was === 'string' && typeof is === 'string' && !areShort(was, is)
  return areLong
    ? [`changed\n${stacks(was, is, [], ['from', 'to'])}`]
    : say`changed from ${received(was)} to ${received(is)}`
}

export function explainChanges({ first, count }: Changes): Explanation {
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

export function explainUnreadable(value: unknown, { unreadable: found }: Changes): Explanation {
  const text = say`${received(found?.object ?? value)} has no state that can be read, so a change in it cannot be seen`
  return {
    ...(found?.path.length ? { but: ['that cannot be known:'], findings: [note(found.path, text)] } : { but: text }),
    hint: ['Read a value from it instead, as in change(() => counter.value()), or tell how with readAs(Class, read).'],
  }
}

/** A mismatch of `from` or `to`. For an object the parts that differ are enough; the whole would be noise. */
export function explainEnd(words: string, value: unknown, outcome: Outcome): Explanation {
  const explanation = explanationOf(outcome)
  const hasParts =
    isObject(value) && explanation.findings?.some((finding) => finding.path.length > 0 || finding.kind !== 'unequal')
  if (hasParts) return { ...explanation, but: say`${words} ${received(value)}:` }
  const isLongText = typeof value === 'string' && !areShort(value) && !!explanation.findings?.length
  return isLongText ? { ...explanation, but: [`${words} another text:`] } : { but: say`${words} ${inFull(value)}` }
}
