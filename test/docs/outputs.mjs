// Compares what each example did with the failure output that its page shows, and rewrites that output.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { ROOT } from './pages.mjs'

const indented = (text) => text.replace(/^/gm, '    ')

/** The messages of a case's errors as a page shows them: no colours, and lines counted within the example. */
export function messageOf({ id, origins, example }, tests) {
  const location = new RegExp(`[^\\s(]*${id}\\.tsx?:(\\d+)(:\\d+)`, 'g')
  const relocate = (_, line, column) =>
    origins[line - 1] >= example.line
      ? `example.test.ts:${origins[line - 1] - example.line + 1}${column}`
      : 'support.ts'
  const messages = tests.flatMap((test) => test.messages).map((message) => stripVTControlCharacters(message).trim())
  return messages.length > 0 ? messages.join('\n\n').replace(location, relocate).replace(/ +$/gm, '') : undefined
}

function isSame({ outputs }, one, other) {
  const steady = (text) => (outputs.shown?.words.includes('varies') ? text.replace(/\d+/g, '0') : text)
  return steady(one) === steady(other)
}

/** What is wrong with an example's result on one runner, if anything. */
export function mismatch(example, runner, message) {
  const shown = example.outputs[runner] ?? example.outputs.shown
  if (!shown) return message === undefined ? undefined : `failed on ${runner}:\n${indented(message)}`
  if (message === undefined) return `passed on ${runner}, but the page shows a failure.`
  if (isSame(example, shown.code, message)) return undefined
  return `the page shows\n${indented(shown.code)}\n  but ${runner} gave (--update rewrites the page)\n${indented(message)}`
}

function editsFor(example, { jest, vitest }) {
  const { shown, vitest: variant } = example.outputs
  const refill = (block, message) => {
    const code = isSame(example, block.code, message) ? block.code : message
    const [open, close] =
      block.language === 'comment'
        ? ['<!-- vitest', '-->']
        : [`\`\`\`${[block.language, ...block.words].join(' ')}`, '```']
    return { ...block, text: `${open}\n${code}\n${close}` }
  }
  const first = jest ?? vitest
  const edits = shown && first !== undefined ? [refill(shown, first)] : []
  if (vitest === undefined) return edits
  const differs = !isSame(example, first, vitest)
  if (variant?.language === 'comment' && !differs)
    return [...edits, { start: variant.start - 2, end: variant.end, text: '' }]
  if (variant) return [...edits, refill(variant, vitest)]
  if (shown && differs) edits[0].text += `\n\n<!-- vitest\n${vitest}\n-->`
  return edits
}

/** @param messages For each example, its message on each runner. */
export function rewrite({ path, text, examples }, messages) {
  const edits = examples.flatMap((example) => editsFor(example, messages.get(example) ?? {}))
  const updated = edits
    .sort((one, other) => other.start - one.start)
    .reduce((last, edit) => last.slice(0, edit.start) + edit.text + last.slice(edit.end), text)
  if (updated !== text) writeFileSync(join(ROOT, path), updated)
}
