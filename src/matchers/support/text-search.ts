// Words where something is in a text, or how near the text comes to having it.
import { nearestStretch, type Stretch } from '../../pairing/near-misses/text-likeness.js'
import { lineAt } from '../../report/diff.js'
import { harmless } from '../../report/escape.js'
import { areShort } from '../../report/text-contrast.js'
import { clip } from '../../report/text.js'
import { search, statelessCopy } from '../../values/regexp.js'
import { note, type Explanation, type Finding } from '../../verdict/explanation.js'
import { expected, inFull, say, type Phrase } from '../../verdict/phrase.js'

const CONTEXT = 30
const HIT = 200
const LINES = 8
const LOOKED_THROUGH = 100_000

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

const whereIn = (text: string, index: number): string =>
  text.includes('\n') ? `on line ${lineAt(text, index).number}` : `at index ${index}`

function placeIn(text: string, { start, end }: Stretch): Phrase {
  const where = whereIn(text, start)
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

const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu

const asItLooks = (text: string): string => text.normalize('NFKC').replace(IGNORABLE, '').replace(/[‘’]/g, "'")

/** For text that is not there, but seems to be: in another Unicode form, or with a character that does not show. */
export function lookalikeIn(text: string, part: string | RegExp): Finding | undefined {
  if (typeof part !== 'string' || text.length > LOOKED_THROUGH || text.includes(part)) return undefined
  const letters = text.match(/\P{M}\p{M}*/gu) ?? []
  const looks = letters.map(asItLooks)
  const [start, length] = [looks.join('').indexOf(asItLooks(part)), asItLooks(part).length]
  if (start < 0 || length === 0) return undefined
  let at = 0
  const actual = letters.filter((_, index) => {
    const isInside = at >= start && at < start + length
    at += looks[index]?.length ?? 0
    return isInside
  })
  return { kind: 'unequal', path: [{ label: 'the nearest:' }], expected: part, actual: actual.join('') }
}

/** For text that should be there: the stretch that is most like it, if any is. */
export function nearMissIn(text: string, part: string | RegExp): Finding | undefined {
  const lookalike = lookalikeIn(text, part)
  if (lookalike) return lookalike
  const sought = typeof part === 'string' ? part : plainPartOf(part)
  const nearest = text.length > 2 * CONTEXT && sought.length > 2 ? nearestStretch(text, sought) : undefined
  if (nearest && typeof part === 'string' && !areShort(part)) {
    const path = [{ label: `the nearest, ${whereIn(text, nearest.start)}:` }]
    return { kind: 'unequal', path, expected: part, actual: text.slice(nearest.start, nearest.end) }
  }
  return nearest && note([], say`${expected(part)} is missing; the nearest is ${placeIn(text, nearest)}`)
}

/** The text itself, for when nothing in it is like what was sought. Of many lines, the first and the last are shown. */
export function sampleOfText(text: string): Phrase {
  const lines = text.split('\n')
  if (lines.length === 1) return say`there are ${text.length} characters: ${inFull(text)}`
  const ends = lines.length > 2 * LINES ? [lines.slice(0, LINES), lines.slice(-LINES)] : [lines]
  const shown = ends.map((some) => some.map((line) => `  | ${harmless(clip(line, HIT))}`.trimEnd()).join('\n'))
  return [`there are ${lines.length} lines:\n${shown.join(`\n  … ${lines.length - 2 * LINES} more\n`)}`]
}

/** Why a text does, or does not, have a part. */
export function explainSearch(text: string, part: string | RegExp): Explanation {
  const lookalike = lookalikeIn(text, part)
  if (lookalike || text.length <= 2 * CONTEXT) return lookalike ? { findings: [lookalike] } : {}
  const hit = findIn(text, part)
  const finding = hit ? hitIn(text, part, hit) : nearMissIn(text, part)
  if (finding) return { findings: [finding] }
  return { findings: [{ kind: 'missing', path: [], expected: part, times: 1 }], sample: sampleOfText(text) }
}
