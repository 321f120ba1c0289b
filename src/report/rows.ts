// Turns findings into rows: a path, and what is wrong there.
import { closest } from '../pairing/near-misses/likeness.js'
import { SHOWN } from '../usage/limits.js'
import { fieldsOf, isObject, orElse } from '../values/basics.js'
import { timesAsWords } from '../verdict/counts.js'
import { asPart, subjectNameOf } from '../verdict/description.js'
import { note, type Clause, type Explanation, type Finding, type Path } from '../verdict/explanation.js'
import { explanationOf, passes } from '../verdict/outcome.js'
import { expected, inFull, received, say, type Phrase } from '../verdict/phrase.js'
import { quoteError } from './assertion.js'
import { contrast, tellApart } from './contrast.js'
import { areTexts, printDiff } from './diff.js'
import type { PlacedExhibit } from './exhibits.js'
import { layOut, type Row } from './layout.js'
import { Leaves, loneDifference, type Leaf } from './leaves.js'
import { print } from './print.js'
import { findRepeats, repeatAsWords, type Repeat } from './repeats.js'
import { rowSentence } from './sentences.js'
import { indent, paint, withoutColour } from './text.js'
import { whichItem } from './which-item.js'
import { printPath, printPlace, word } from './wording.js'

// The characters shared by a list's quoted failures. Each gets the same amount again for its diff.
const QUOTED = 3500
const CLAUSES = 20

const times = (count: number): string => (count > 1 ? ` (${timesAsWords(count)})` : '')

/** True if the explanation only contrasts two short values, which the clause's title already shows. */
function addsNothing(explanation: Explanation): boolean {
  const lone = loneDifference(explanation)
  return (
    !!lone && !explanation.hint && !/\n|\)$|…/.test(withoutColour(contrast(lone.expected, lone.actual, lone.loose)))
  )
}

export class Table {
  readonly hints = new Set<string>()
  readonly exhibits: PlacedExhibit[] = []
  /** The values that the message has printed whole. */
  readonly shown = new Set<unknown>()
  private readonly rows: Row[] = []
  /** The missing values by how they print, so that an extra one that prints alike can be told apart. */
  private readonly missing = new Map<string, unknown>()
  private more = 0

  /**
   * @param diffShown The caller shows the diff of the whole subject, so no row should.
   * @param room The rows left, shared with the tables inside a compound's clauses.
   */
  constructor(
    private readonly diffShown = false,
    private readonly room: { rows: number } = { rows: SHOWN },
  ) {}

  addAll(explanation: Explanation, prefix: Path = []): this {
    const { all, hints, more, exhibits } = new Leaves().add(explanation, prefix)
    for (const exhibit of exhibits) this.exhibits.push(exhibit)
    const leaves = all.filter(({ finding, path }) => finding.kind !== 'diff' || this.wantsDiffAt(path))
    const repeats = findRepeats(leaves, this.room.rows)
    for (const repeat of repeats) {
      const { leaf, others } = repeat
      // These only add to the rows above them.
      const isExtra = ['origin', 'diff', 'sample'].includes(leaf.finding.kind)
      if (this.room.rows <= 0) this.more += isExtra ? 0 : 1 + others.length
      else this.addRow(repeat, isExtra, QUOTED / Math.min(repeats.length, SHOWN))
    }
    this.more += more
    for (const hint of hints) this.hints.add(hint)
    return this
  }

  /** The rows as findings that later mutation of the values cannot alter. */
  toExplanation(): Explanation {
    const findings = this.rows.map(({ path, tag, text }) => note(path, [tag ? `${tag} ${text}` : text]))
    const [exhibit] = this.exhibits
    const hint = this.hints.size > 0 && [[...this.hints].join(' ')]
    return { findings, more: this.more, ...(hint && { hint }), ...(exhibit && { exhibit }) }
  }

  toString(): string {
    return layOut(this.rows, this.more)
  }

  private wantsDiffAt(path: Path): boolean {
    return !this.diffShown || path.length > 0
  }

  private addRow(repeat: Repeat, isExtra: boolean, quoted: number): void {
    const { path, finding, item } = repeat.leaf
    const text = this.textOf(repeat.leaf, quoted)
    if (!text) return
    if (!isExtra) this.room.rows--
    const tag = finding.kind === 'missing' || finding.kind === 'extra' ? finding.kind : undefined
    const rest = repeat.others.length > 0 && !isExtra ? `\n${paint('dim', repeatAsWords(repeat))}` : ''
    this.rows.push({
      path,
      tag,
      text: text + rest,
      ...(item && !this.shown.has(item.value) && { aside: whichItem(item) }),
    })
  }

  private textOf({ finding, path, explanation = {} }: Leaf, quoted: number): string | undefined {
    switch (finding.kind) {
      case 'unequal': {
        const { expected, actual } = finding
        const diff = areTexts(expected, actual) && this.wantsDiffAt(path) && printDiff(expected, actual)
        return contrast(expected, actual, finding.loose) + (diff ? `\n${diff}` : '')
      }
      case 'absent':
        return word(say`is missing; expected ${expected(finding.expected)}${this.holderOf(finding.holder, path)}`)
      case 'unexpected':
        return word(say`is not expected; received ${inFull(finding.actual)}`)
      case 'inserted':
        return word(say`inserted ${inFull(finding.actual)}`)
      case 'removed':
        return word(say`removed ${expected(finding.expected)}`)
      case 'moved':
        return word(say`moved from ${printPath([finding.from])}: ${received(finding.actual)}`)
      case 'missing':
        this.missing.set(print(finding.expected), finding.expected)
        return word(expected(finding.expected)) + times(finding.times)
      case 'extra':
        return this.extra(finding) + times(finding.times)
      case 'assertion':
        return (finding.about ? `${word(finding.about)}\n` : '') + quoteError(finding.error, quoted)
      case 'origin': {
        const place = printPlace(finding.error)
        return place && paint('dim', `thrown at ${place}`)
      }
      case 'note':
      case 'sample':
        return word(finding.text)
      case 'diff':
        return printDiff(finding.expected, finding.actual)
      case 'clauses':
        return this.clauses(finding.operator, finding.clauses, path)
      case 'unmet':
        return rowSentence(finding.judgement, explanation)
    }
  }

  /** A line showing the object that lacks a key. Skipped if there is an exhibit, which shows it with secrets masked. */
  private holderOf(holder: unknown, path: Path): Phrase {
    if (!isObject(holder) || this.shown.has(holder) || this.exhibits.length > 0) return []
    this.shown.add(holder)
    const keys = orElse(() => fieldsOf(holder), [])
    const similar = closest(path.at(-1), keys, keys.keys(), 1).map(({ item }) => keys[item] as PropertyKey)
    return say`\n${printPath(path.slice(0, -1)) || 'the value'} is ${inFull(holder, similar)}`
  }

  private extra({ actual, index, repeats }: Extract<Finding, { kind: 'extra' }>): string {
    const lookalike = this.missing.get(print(actual))
    const repeat = repeats !== undefined && `a repeat${index === undefined ? '' : ` of [${repeats}]`}`
    const remark = lookalike === undefined ? repeat : tellApart(lookalike, actual)
    return `${index === undefined ? '' : `[${index}] `}${word(inFull(actual))}${remark ? ` (${remark})` : ''}`
  }

  private clauses(operator: string, clauses: readonly Clause[], path: Path): string {
    const lines = clauses
      .slice(0, CLAUSES)
      .map((clause, index) => this.clause(index ? `${operator} ` : '', clause, path))
    const [first] = clauses
    const isPrinted = first && !first.rule.enlist && !subjectNameOf(first.rule)
    // A failed clause with no details below it makes sense only if the value is shown.
    const needsValue = lines.some((line) => /^✗[^\n]*$/.test(withoutColour(line))) && !this.shown.has(first?.actual)
    if (isPrinted && (needsValue || path.length > 0))
      lines.unshift(word(say`received ${needsValue ? inFull(first.actual) : received(first.actual)}`))
    if (clauses.length > CLAUSES) lines.push(`… and ${clauses.length - CLAUSES} more`)
    return lines.join('\n')
  }

  private clause(lead: string, { rule, outcome }: Clause, path: Path): string {
    const title = lead + word(asPart(rule))
    if (!outcome) return `${paint('dim', '-')} ${title} ${paint('dim', '(not checked)')}`
    if (passes(outcome)) return `${paint('expected', '✓')} ${title}`
    const explanation = explanationOf(outcome)
    const table = new Table(false, this.room).addAll(addsNothing(explanation) ? {} : explanation)
    for (const hint of table.hints) this.hints.add(hint)
    for (const exhibit of table.exhibits) this.exhibits.push({ ...exhibit, path: [...path, ...exhibit.path] })
    const { headline, but } = explanation
    const details = [headline && word(headline), table.toString()].flatMap((text) => (text ? indent(text, '    ') : []))
    return [`${paint('received', '✗')} ${title}${but ? `, but ${word(but)}` : ''}`, ...details].join('\n')
  }
}
