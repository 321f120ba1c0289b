// Checks the parts of a page that do not run: links, excerpts of source files, and configuration.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { brokenLinks } from './links.mjs'
import { read, ROOT } from './pages.mjs'

const ENTRIES = Object.keys(JSON.parse(read('package.json')).exports).map((key) => `expect-rspec${key.slice(1)}`)

function blockProblem({ language, words, code }) {
  if (words[0] === 'excerpt') {
    const isThere = existsSync(join(ROOT, words[1])) && read(words[1]).includes(code)
    return isThere ? undefined : `this excerpt is not in ${words[1]}.`
  }
  if (!['js', 'json', 'jsonc'].includes(language)) return undefined
  // A key is the name of a lint rule.
  const unknown = code.match(/(?<=['"])expect-rspec[\w/-]*(?=['"](?!:))/g)?.find((entry) => !ENTRIES.includes(entry))
  if (unknown) return `${unknown} is not an entry point.`
  if (language !== 'js') return ts.parseConfigFileTextToJson('example.json', code).error?.messageText
  try {
    transformSync(code)
  } catch (error) {
    return error.message
  }
}

export const proseProblems = (page) => [
  ...brokenLinks(ROOT, page),
  ...page.blocks.flatMap((block) => {
    const problem = blockProblem(block)
    return problem ? [`${page.path}:${block.line}: ${problem}`] : []
  }),
]
