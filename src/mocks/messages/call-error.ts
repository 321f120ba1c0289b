import { Table } from '../../report/rows.js'
import { MESSAGE_LIMIT, clip, indent, paragraphs } from '../../report/text.js'
import { word } from '../../report/wording.js'
import { errorOfStub } from '../../usage/errors.js'
import type { Explanation } from '../../verdict/explanation.js'

const LABEL = 2000

/** The error for a call, which is thrown into the code that made it. */
export function callError(explanation: Explanation, label: string | undefined): Error {
  const table = new Table().addAll(explanation)
  const hints = [...table.hints].map((hint) => `Hint: ${hint}`)
  const message = paragraphs(
    label && clip(label, LABEL),
    word(explanation.headline ?? []),
    indent(table.toString(), '  '),
    ...hints,
  )
  return errorOfStub(clip(message, MESSAGE_LIMIT))
}
