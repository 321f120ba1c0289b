import { finished } from '../../report/escape.js'
import { Table } from '../../report/rows.js'
import { indent, paragraphs } from '../../report/text.js'
import { printLabel, word } from '../../report/wording.js'
import { errorOfStub } from '../../usage/errors.js'
import type { Explanation } from '../../verdict/explanation.js'

/** The error for a call, which is thrown into the code that made it. */
export function callError(explanation: Explanation, label: string | undefined): Error {
  const table = new Table().addAll(explanation)
  const hints = [...table.hints].map((hint) => `Hint: ${hint}`)
  const message = paragraphs(
    printLabel(label),
    word(explanation.headline ?? []),
    indent(table.toString(), '  '),
    ...hints,
  )
  return errorOfStub(finished(message))
}
