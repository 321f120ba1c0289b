import { statelessCopy } from '../../../values/regexp.js'
import {
  asItIs,
  doesNotApply,
  fitsCount,
  forEveryPart,
  found,
  isCounted,
  isRegExp,
  isTextual,
  refuse,
  verdict,
  type MaybeAsync,
  type Outcome,
} from '../../kit.js'
import { explainSearch, findIn, hitIn, nearMissIn, sampleOfText } from '../../support/text-search.js'
import { explainCount, type Sought } from './sought.js'

function timesIn(text: string, part: string | RegExp): number {
  if (part === '') refuse('The empty string cannot be counted. Give include() the text to count.')
  let times = 0
  if (isRegExp(part)) for (const matches = text.matchAll(statelessCopy(part, 'g')); !matches.next().done;) times++
  else for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) times++
  return times
}

export function inText(text: string, { patterns, count, want }: Sought): MaybeAsync<Outcome> {
  const parts = patterns.filter(isTextual)
  const [first = ''] = parts
  if (parts.length < patterns.length)
    return doesNotApply(() => ({ but: ['a string can include only a string or a RegExp'] }))
  if (isCounted(count)) {
    const times = timesIn(text, first)
    return want(verdict(fitsCount(count, times), () => explainCount(times)))
  }
  if (parts.length === 1 && want === asItIs) return verdict(!!findIn(text, first), () => explainSearch(text, first))
  const judge = (part: string | RegExp): Outcome => {
    const hit = findIn(text, part)
    if (hit) return found(true, () => hitIn(text, part, hit))
    return found(false, () => nearMissIn(text, part) ?? { kind: 'missing', path: [], expected: part, times: 1 })
  }
  return forEveryPart(parts, want, judge, () => sampleOfText(text))
}
