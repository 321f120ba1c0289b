// Words where something is in a text, or how near the text comes to having it.
import { expected, inFull, say, type Phrase } from '../../verdict/phrase.js'
import { nearestStretch, type Stretch } from '../../pairing/near-misses/text-likeness.js'
import { lineAt } from '../../report/diff.js'
import { search, statelessCopy } from '../../values/regexp.js'
import { note, type Explanation, type Finding } from '../../verdict/explanation.js'

const CONTEXT = 30
const HIT = 200

/** The start and the end of the first match, if there is one. */
export function findIn(text: string, part: string | RegExp, from = 0): Stretch | undefined {
  if (typeof part === 'string') {
    const start = text.indexOf(part, from)
    return start < 0 ? undefined : { start, end: start + part.length }
  }
  const found =
    from === 0 ? search(part, text) : Object.assign(statelessCopy(part, 'g'), { lastIndex: from }).exec(text)
  return found ? { start: found.index, end: found.index + found[0].length } : undefined
}

function placeIn(text: string, { start, end }: Stretch): Phrase {
  const where = text.includes('\n') ? `on line ${lineAt(text, start).number}` : `at index ${start}`
  const [from, to] = [Math.max(0, start - CONTEXT), Math.min(end, start + HIT) + CONTEXT]
  if (from === 0 && to >= text.length && !text.includes('\n')) return [where]
  return say`${where}: ${inFull(`${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`)}`
}

/** For text that should not be there. */
export const hitIn = (text: string, part: string | RegExp, hit: Stretch, verb = 'is'): Finding =>
  note([], say`${expected(part)} ${verb} ${placeIn(text, hit)}`)

/** The longest plain text that any match of a RegExp is likely to have. */
function plainPartOf({ source }: RegExp): string {
  const runs = source.replace(/\\[a-z]|\[[^\]]*\]|\{[^}]*\}|\(\?<?\w*[:=!>]/gi, '.').split(/(?<!\\)[.^$*+?()|]/)
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest)).replaceAll('\\', '')
}

/** For text that should be there: the stretch that is most like it, if any is. */
export function nearMissIn(text: string, part: string | RegExp): Finding | undefined {
  const sought = typeof part === 'string' ? part : plainPartOf(part)
  const nearest = text.length > 2 * CONTEXT && sought.length > 2 ? nearestStretch(text, sought) : undefined
  return nearest && note([], say`${expected(part)} is missing; the nearest is ${placeIn(text, nearest)}`)
}

export function sampleOfText(text: string): Phrase {
  const lines = text.split('\n').length
  return say`there ${lines > 1 ? `are ${lines} lines` : `are ${text.length} characters`}: ${inFull(text)}`
}

/** Why a text does, or does not, have a part. */
export function explainSearch(text: string, part: string | RegExp): Explanation {
  if (text.length <= 2 * CONTEXT) return {}
  const hit = findIn(text, part)
  const finding = hit ? hitIn(text, part, hit) : nearMissIn(text, part)
  if (finding) return { findings: [finding] }
  return { findings: [{ kind: 'missing', path: [], expected: part, times: 1 }], sample: sampleOfText(text) }
}
