// Turns findings into rows: a path, and what is wrong there. Nested findings are followed down to their leaves.
import { fieldsOf, isArray, isObject, isRecord } from '../core/kinds.js'
import { SHOWN } from '../core/limits.js'
import { note, type Clause, type Explanation, type Finding, type Judgement, type Path } from '../core/outcome.js'
import { expected, received, say } from '../core/phrase.js'
import { asAction, describe } from '../core/rule.js'
import { quoteError } from './assertion.js'
import { contrast } from './contrast.js'
import { isMultiline, printDiff } from './diff.js'
import { print, printField } from './print.js'
import { indent, paint, withoutColour } from './text.js'
import { printLocation, printPath, word } from './wording.js'

interface Row {
  readonly path: Path
  /** Stands in the path's column when there is no path. */
  readonly tag?: string
  readonly text: string
  /** Which item this is about. */
  aside?: string
}

const PATH_COLUMN = 40
const TEXT_COLUMN = 60
// Ten quoted failures have to share one message.
const QUOTED = 800
const CLAUSES = 20

const times = (count: number): string => (count > 1 ? ` (${count} times)` : '')

/** A rule that only negates or names another is explained as that one. */
export function underlying({ rule, negated, ...rest }: Judgement): Judgement {
  if (rule.opposite) return underlying({ ...rest, rule: rule.opposite, negated: !negated })
  return rule.definedAs ? underlying({ ...rest, rule: rule.definedAs, negated }) : { ...rest, rule, negated }
}

export class Table {
  readonly hints = new Set<string>()
  private readonly rows: Row[] = []
  private more = 0

  /** @param diffShown The caller shows the diff of the whole subject, so no row should. */
  constructor(
    private readonly diffShown = false,
    private readonly room = { rows: SHOWN as number },
  ) {}

  addAll({ findings = [], more = 0, hint }: Explanation, prefix: Path = []): this {
    for (const finding of findings) {
      if (this.room.rows > 0) this.add(finding, [...prefix, ...finding.path])
      else this.more++
    }
    this.more += more
    if (hint) this.hints.add(word(hint))
    return this
  }

  /** The rows as findings that later mutation of the values cannot alter. */
  toExplanation(): Explanation {
    const findings = this.rows.map(({ path, tag, text }) => note(path, [tag ? `${tag} ${text}` : text]))
    return { findings, more: this.more, ...(this.hints.size > 0 && { hint: [[...this.hints].join(' ')] }) }
  }

  toString(): string {
    const cells = this.rows.map(({ path, tag, text, aside }) => {
      const place = printPath(path)
      return { place: place || (tag ?? ''), text: place && tag ? `${tag} ${text}` : text, aside }
    })
    const widest = (texts: string[], limit: number) =>
      Math.max(0, ...texts.map((text) => text.length).filter((width) => width <= limit))
    const placeWidth = widest(
      cells.map((cell) => cell.place),
      PATH_COLUMN,
    )
    const textWidth = widest(
      cells.flatMap((cell) => (cell.aside ? withoutColour(cell.text) : [])),
      TEXT_COLUMN,
    )
    const lines = cells.map(({ place, text, aside }) => {
      const [first = '', ...rest] = text.split('\n')
      const lead = place || placeWidth ? `${place.padEnd(placeWidth)}   ` : ''
      const gap = ' '.repeat(Math.max(0, textWidth - withoutColour(first).length) + 5)
      const below = rest.map((line) => indent(line, ' '.repeat(lead ? placeWidth + 3 : 0)))
      return [`${lead}${first}${aside ? gap + paint('dim', aside) : ''}`, ...below].join('\n')
    })
    if (this.more > 0) lines.push(`… and ${this.more} more`)
    return lines.join(this.rows.some((row) => row.text.includes('\n\n')) ? '\n\n' : '\n')
  }

  private push(path: Path, text: string, tag?: string): void {
    this.room.rows--
    this.rows.push({ path, text, ...(tag && { tag }) })
  }

  private add(finding: Finding, path: Path): void {
    switch (finding.kind) {
      case 'unequal':
        return this.push(path, this.unequal(finding.expected, finding.actual, path))
      case 'absent':
        return this.push(path, word(say`is missing; expected ${expected(finding.expected)}`))
      case 'unexpected':
        return this.push(path, word(say`is not expected; received ${received(finding.actual)}`))
      case 'missing':
        return this.push(path, word(expected(finding.expected)) + times(finding.times), 'missing')
      case 'extra':
        return this.push(path, `[${finding.index}] ${word(received(finding.actual))}${times(finding.times)}`, 'extra')
      case 'assertion':
        return this.push(
          path,
          [finding.about && word(finding.about), quoteError(finding.error, QUOTED)].filter(Boolean).join('\n'),
        )
      case 'origin': {
        const location = printLocation(finding.error)
        return location ? this.push(path, `thrown ${location}`) : undefined
      }
      case 'note':
        return this.push(path, word(finding.text))
      case 'clauses':
        return this.push(path, this.clauses(finding.operator, finding.clauses, path))
      case 'unmet':
        return this.unmet(finding.judgement, path, finding.showsItem)
    }
  }

  private unequal(wanted: unknown, actual: unknown, path: Path): string {
    const isText =
      typeof wanted === 'string' && typeof actual === 'string' && (isMultiline(wanted) || isMultiline(actual))
    const diff = isText && !(this.diffShown && path.length === 0) ? printDiff(wanted, actual) : undefined
    return diff ? `the text differs\n${diff}` : contrast(wanted, actual)
  }

  private unmet(judgement: Judgement, path: Path, showsItem = false): void {
    const explanation = judgement.outcome.explain?.() ?? {}
    const start = this.rows.length
    const { findings = [], headline, but } = explanation
    if (findings.length === 0 || but) this.push(path, headline ? word(headline) : unmetSentence(judgement, explanation))
    this.addAll(explanation, path)
    const first = this.rows[start]
    if (showsItem && first && first.path.length > path.length)
      first.aside ??= whichItem(judgement.actual, this.rows.slice(start), path.length)
  }

  private clauses(operator: string, clauses: readonly Clause[], path: Path): string {
    const lines = clauses.slice(0, CLAUSES).map((clause, index) => {
      const { rule, outcome } = clause
      const title = `${index > 0 ? `${operator} ` : ''}${word(asAction(rule))}`
      if (!outcome) return `${paint('dim', '-')} ${title} ${paint('dim', '(not checked)')}`
      if (outcome.held) return `${paint('expected', '✓')} ${title}`
      const explanation = outcome.explain?.() ?? {}
      const table = new Table(false, this.room).addAll(explanation)
      for (const hint of table.hints) this.hints.add(hint)
      const { headline, but } = explanation
      const detail = [headline && word(headline), table.toString()].filter(Boolean).join('\n')
      return `${paint('received', '✗')} ${title}${but ? `, but ${word(but)}` : ''}${detail && `\n${indent(detail, '    ')}`}`
    })
    const [first] = clauses
    const subject =
      first && !first.rule.enlist && path.length > 0 ? [word(say`received ${received(first.actual)}`)] : []
    return [...subject, ...lines, ...(clauses.length > CLAUSES ? [`… and ${clauses.length - CLAUSES} more`] : [])].join(
      '\n',
    )
  }
}

function unmetSentence(judgement: Judgement, { but }: Explanation): string {
  const { rule, negated, actual } = underlying(judgement)
  const wanted = rule.noun && !negated ? describe(rule) : say`${negated ? 'not ' : ''}to ${asAction(rule)}`
  const subject = rule.enlist && !judgement.outcome.wrongKind ? [] : say`, received ${received(actual)}`
  return word(say`expected ${wanted}${subject}${but ? say`${subject.length > 0 ? ':' : ', but'} ${but}` : ''}`)
}

/** `in { sku: "B-7", … }`: a field of the item that is not at fault, to know it by. */
function whichItem(item: unknown, rows: readonly Row[], depth: number): string {
  if (isArray(item) || !isRecord(item)) return `in ${print(item, 40)}`
  const keys = fieldsOf(item)
  const sound = keys.filter((key) => !rows.some((row) => row.path[depth] === key))
  const key = sound.find((its) => /^(id|key|sku|name)$/i.test(String(its))) ?? sound.find((its) => !isObject(item[its]))
  return key === undefined
    ? `in ${print(item, 40)}`
    : `in { ${printField(item, key, 40)}${keys.length > 1 ? ', …' : ''} }`
}
