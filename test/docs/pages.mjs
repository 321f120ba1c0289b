// Reads the manual: the blocks of each Markdown page, and the @example of each doc comment.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const read = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n')

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort()

export const lineAt = (text, offset) => text.slice(0, offset).split('\n').length

const BLOCK = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$|^<!-- (setup|vitest)\n([^]*?)^-->$/gm

/** Fenced blocks and the two kinds of comment. `line` is that of the first line of `code`. */
function blocksOf(path, text) {
  return [...text.matchAll(BLOCK)].map(({ 0: whole, 3: info, 4: fenced, 5: comment, 6: hidden, index }) => {
    const [language = '', ...words] = comment ? ['comment', comment] : info.trim().split(/\s+/)
    const code = (fenced ?? hidden).replace(/\n$/, '')
    return { path, language, words, code, line: lineAt(text, index) + 1, start: index, end: index + whole.length }
  })
}

function markdownPage(path) {
  const text = read(path)
  const blocks = blocksOf(path, text)
  const earlier = []
  const examples = []
  const files = []
  for (const block of blocks) {
    const { language, words } = block
    if (language === 'comment' && words[0] === 'setup') earlier.push(block)
    else if (words[0] === 'file') files.push(block)
    else if (['ts', 'tsx', 'typescript'].includes(language) && words[0] !== 'excerpt') {
      examples.push({ ...block, earlier: [...earlier], outputs: {} })
      earlier.push(block)
    } else if (language === 'comment' || words[0] === 'failure') {
      const outputs = examples.at(-1)?.outputs
      const key = words.includes('vitest') ? 'vitest' : 'shown'
      if (!outputs || outputs[key]) throw new Error(`${path}:${block.line}: this output follows no example of its own.`)
      outputs[key] = block
    }
  }
  return { path, text, blocks, examples, files }
}

function sourceExamples(path) {
  const text = read(path)
  return [...text.matchAll(/\* @example *(\n?)([^]*?)(?=\s*\*\/|\n *\* @(?!ts-))/g)].map((found) => ({
    path,
    words: [],
    code: found[2].replace(/^ *\* ?/gm, ''),
    line: lineAt(text, found.index) + found[1].length,
    earlier: [],
    outputs: {},
  }))
}

/** The pages whose paths contain one of the filters, or all of them. The doc comments together are one page. */
export function readPages(filters) {
  const isWanted = (path) => filters.length === 0 || filters.some((filter) => path.includes(filter))
  const markdown = [...readdirSync(ROOT).filter((name) => name.endsWith('.md')), ...filesIn('docs', '.md')]
  const examples = filesIn('src', '.ts').filter(isWanted).flatMap(sourceExamples)
  const comments = examples.length > 0 ? [{ path: 'src', text: '', blocks: [], examples, files: [] }] : []
  return [...markdown.filter(isWanted).map(markdownPage), ...comments]
}
