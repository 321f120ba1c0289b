import type { MaybeAsync } from '../../core/async.js'
import { isCounted } from '../../core/counts.js'
import { refuse } from '../../core/errors.js'
import { unanswerable, verdict, type Outcome } from '../../core/outcome.js'
import { isRegExp } from '../../values/kinds.js'
import { isTextual, statelessCopy } from '../../values/regexp.js'
import { forEveryPart, type Fault } from '../support/several.js'
import { explainSearch, findIn, hitIn, nearMissIn, sampleOfText } from '../support/text-search.js'
import { countVerdict, type Sought } from './sought.js'

function timesIn(text: string, part: string | RegExp): number {
  if (part === '') refuse('The empty string cannot be counted. Give include() the text to count.')
  let times = 0
  if (isRegExp(part)) for (const matches = text.matchAll(statelessCopy(part, 'g')); !matches.next().done;) times++
  else for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) times++
  return times
}

export function inText(text: string, { patterns, count, negated }: Sought): MaybeAsync<Outcome> {
  const parts = patterns.filter(isTextual)
  const [first = ''] = parts
  if (parts.length < patterns.length)
    return unanswerable(() => ({ but: ['a string can include only a string or a RegExp'] }))
  if (isCounted(count)) return countVerdict(count, timesIn(text, first), negated)
  if (parts.length === 1 && !negated) return verdict(!!findIn(text, first), false, () => explainSearch(text, first))
  const fault = (part: string | RegExp): Fault => {
    const hit = findIn(text, part)
    if (hit) return negated ? () => hitIn(text, part, hit) : undefined
    return negated ? undefined : () => nearMissIn(text, part) ?? { kind: 'missing', path: [], expected: part, times: 1 }
  }
  return forEveryPart(parts, fault, () => sampleOfText(text))
}
