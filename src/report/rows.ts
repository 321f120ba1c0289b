// Turns findings into rows: a path, and what is wrong there. Nested findings are followed down to their leaves.
import { timesAsWords } from '../core/counts.js'
import { asPart } from '../core/description.js'
import { SHOWN } from '../core/limits.js'
import { note, type Clause, type Explanation, type Finding, type Judgement, type Path } from '../core/outcome.js'
import { expected, received, say } from '../core/phrase.js'
import { fieldsOf, isRecord } from '../values/kinds.js'
import { quoteError } from './assertion.js'
import { contrast, tellApart } from './contrast.js'
import { areTexts, printDiff } from './diff.js'
import { layOut, type Row } from './layout.js'
import { print, printField } from './print.js'
import { rowSentence } from './sentences.js'
import { indent, paint } from './text.js'
import { printPlace, word } from './wording.js'

// The characters that a list's quoted failures share, each having as many again for its diff.
const QUOTED = 3500
const CLAUSES = 20

const times = (count: number): string => (count > 1 ? ` (${timesAsWords(count)})` : '')

function leavesOf(finding: Finding): number {
  if (finding.kind !== 'unmet') return finding.kind === 'origin' ? 0 : 1
  const { findings = [], more = 0 } = finding.judgement.outcome.explain?.() ?? {}
  return Math.max(
    1,
    findings.reduce((sum, inner) => sum + leavesOf(inner), more),
  )
}

export class Table {
  readonly hints = new Set<string>()
  private readonly rows: Row[] = []
  /** The missing values by how they print, so that an extra one that prints alike can be told apart. */
  private readonly missing = new Map<string, unknown>()
  private more = 0

  /**
   * @param diffShown The caller shows the diff of the whole subject, so no row should.
   * @param room Is shared with the tables inside a compound's clauses.
   */
  constructor(
    private readonly diffShown = false,
    private readonly room: { rows: number } = { rows: SHOWN },
  ) {}

  addAll({ findings = [], more = 0, hint, diff }: Explanation, prefix: Path = []): this {
    for (const finding of findings) {
      if (this.room.rows > 0) this.add(finding, [...prefix, ...finding.path], QUOTED / findings.length)
      else this.more += leavesOf(finding)
    }
    this.more += more
    if (hint) this.hints.add(word(hint))
    const printed = diff?.printed && this.wantsDiffAt(prefix) && printDiff(diff.expected, diff.actual)
    if (printed) this.rows.push({ path: prefix, text: printed })
    return this
  }

  /** The rows as findings that later mutation of the values cannot alter. */
  toExplanation(): Explanation {
    const findings = this.rows.map(({ path, tag, text }) => note(path, [tag ? `${tag} ${text}` : text]))
    return { findings, more: this.more, ...(this.hints.size > 0 && { hint: [[...this.hints].join(' ')] }) }
  }

  toString(): string {
    return layOut(this.rows, this.more)
  }

  private wantsDiffAt(path: Path): boolean {
    return !this.diffShown || path.length > 0
  }

  private push(path: Path, text: string, tag?: string): void {
    this.room.rows--
    this.rows.push({ path, text, tag })
  }

  private add(finding: Finding, path: Path, quoted: number): void {
    switch (finding.kind) {
      case 'unequal': {
        const { expected, actual } = finding
        const diff = areTexts(expected, actual) && this.wantsDiffAt(path) && printDiff(expected, actual)
        return this.push(path, contrast(expected, actual, finding.loose) + (diff ? `\n${diff}` : ''))
      }
      case 'absent':
        return this.push(path, word(say`is missing; expected ${expected(finding.expected)}`))
      case 'unexpected':
        return this.push(path, word(say`is not expected; received ${received(finding.actual)}`))
      case 'missing':
        this.missing.set(print(finding.expected), finding.expected)
        return this.push(path, word(expected(finding.expected)) + times(finding.times), 'missing')
      case 'extra':
        return this.push(path, this.extra(finding.actual, finding.index) + times(finding.times), 'extra')
      case 'assertion':
        return this.push(path, (finding.about ? `${word(finding.about)}\n` : '') + quoteError(finding.error, quoted))
      case 'origin': {
        const place = printPlace(finding.error)
        return place ? this.push(path, paint('dim', `thrown at ${place}`)) : undefined
      }
      case 'note':
        return this.push(path, word(finding.text))
      case 'clauses':
        return this.push(path, this.clauses(finding.operator, finding.clauses, path))
      case 'unmet':
        return this.unmet(finding.judgement, path, finding.showsItem)
    }
  }

  private extra(item: unknown, index: number | undefined): string {
    const twin = this.missing.get(print(item))
    const remark = twin === undefined ? '' : ` (${tellApart(twin, item)})`
    return `${index === undefined ? '' : `[${index}] `}${word(received(item))}${remark}`
  }

  private unmet(judgement: Judgement, path: Path, showsItem = false): void {
    const explanation = judgement.outcome.explain?.() ?? {}
    const { findings = [], headline, but } = explanation
    const start = this.rows.length
    // Findings about parts speak for themselves. A user's own message is kept above the assertion that it quotes.
    const isUsersMessage = headline && findings[0]?.kind === 'assertion' && findings[0].path.length === 0
    if (findings.length === 0 || but || isUsersMessage) this.push(path, rowSentence(judgement, explanation))
    this.addAll(explanation, path)
    const first = this.rows[start]
    if (showsItem && first && first.path.length > path.length) {
      first.aside ??= whichItem(judgement.actual, this.rows.slice(start), path.length)
    }
  }

  private clauses(operator: string, clauses: readonly Clause[], path: Path): string {
    const lines = clauses.slice(0, CLAUSES).map((clause, index) => this.clause(index ? `${operator} ` : '', clause))
    const [first] = clauses
    if (first && !first.rule.enlist && path.length > 0) lines.unshift(word(say`received ${received(first.actual)}`))
    if (clauses.length > CLAUSES) lines.push(`… and ${clauses.length - CLAUSES} more`)
    return lines.join('\n')
  }

  private clause(lead: string, { rule, outcome }: Clause): string {
    const title = lead + word(asPart(rule))
    if (!outcome) return `${paint('dim', '-')} ${title} ${paint('dim', '(not checked)')}`
    if (outcome.held) return `${paint('expected', '✓')} ${title}`
    const explanation = outcome.explain?.() ?? {}
    const table = new Table(false, this.room).addAll(explanation)
    for (const hint of table.hints) this.hints.add(hint)
    const { headline, but } = explanation
    const details = [headline && word(headline), table.toString()].flatMap((text) => (text ? indent(text, '    ') : []))
    return [`${paint('received', '✗')} ${title}${but ? `, but ${word(but)}` : ''}`, ...details].join('\n')
  }
}

/** `in { sku: "B-7", … }`: a field of the item that is not at fault, to know it by. */
function whichItem(item: unknown, rows: readonly Row[], depth: number): string {
  if (!isRecord(item)) return `in ${print(item, 40)}`
  const keys = fieldsOf(item)
  const sound = keys.filter((key) => !rows.some((row) => row.path[depth] === key))
  const key = sound.find((its) => /^(id|key|sku|name)$/i.test(String(its))) ?? sound[0]
  if (key === undefined) return `in ${print(item, 40)}`
  return `in { ${printField(item, key, 40)}${keys.length > 1 ? ', …' : ''} }`
}
