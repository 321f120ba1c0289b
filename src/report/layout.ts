import type { Path } from '../verdict/explanation.js'
import { indent, paint, withoutColour } from './text.js'
import { printPath } from './wording.js'

export interface Row {
  readonly path: Path
  /** Shown in the path's column when there is no path. */
  readonly tag?: string | undefined
  readonly text: string
  /** Which item this is about. */
  aside?: string
}

// A longer cell overflows instead of widening its column.
const PATH_COLUMN = 40
const TEXT_COLUMN = 60

const widest = (texts: readonly string[], limit: number): number =>
  Math.max(0, ...texts.map((text) => text.length).filter((width) => width <= limit))

/** Rows in columns, and then how many were left out. */
export function layOut(rows: readonly Row[], more: number): string {
  const cells = rows.map(({ path, tag = '', text, aside }) => {
    const place = printPath(path)
    return { place: place || tag, text: place && tag ? `${tag} ${text}` : text, aside }
  })
  const places = cells.map((cell) => cell.place)
  const textsWithAsides = cells.flatMap((cell) => (cell.aside ? withoutColour(cell.text).replace(/\n[^]*/, '') : []))
  const [placeWidth, textWidth] = [widest(places, PATH_COLUMN), widest(textsWithAsides, TEXT_COLUMN)]

  const lines = cells.map(({ place, text, aside }) => {
    const [first = '', ...rest] = text.split('\n')
    const lead = place && `${place.padEnd(placeWidth)}   `
    const gap = ' '.repeat(Math.max(0, textWidth - withoutColour(first).length) + 5)
    const below = rest.map((line) => indent(line, ' '.repeat(lead.length)))
    return [`${lead}${first}${aside ? gap + paint('dim', aside) : ''}`, ...below].join('\n')
  })
  if (more > 0) lines.push(`… and ${more} more`)
  return lines.join(rows.some((row) => row.text.includes('\n\n')) ? '\n\n' : '\n')
}
