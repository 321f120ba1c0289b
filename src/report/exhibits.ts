// Subjects that take several lines, such as an HTTP reply. They are shown below the rows.
import type { Exhibit, Path } from '../verdict/explanation.js'
import { indent } from './text.js'
import { printPath } from './wording.js'

export interface PlacedExhibit extends Exhibit {
  readonly path: Path
}

const EXHIBITS = 3

/** A paragraph for each of the first subjects. Where several rules show one subject, the fullest text is taken. */
export function printExhibits(exhibits: readonly PlacedExhibit[]): string[] {
  const shown = new Map<object, string>()
  for (const { subject, title, text, path } of exhibits) {
    if (shown.size === EXHIBITS && !shown.has(subject)) continue
    const paragraph = `${title}${path.length > 0 ? ` at ${printPath(path)}` : ''}:\n\n${indent(text(), '  ')}`
    if (paragraph.length > (shown.get(subject)?.length ?? 0)) shown.set(subject, paragraph)
  }
  return [...shown.values()]
}
