// Checks the parts of a page that do not run: links, excerpts of source files, and configuration.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { lineAt, read, ROOT } from './pages.mjs'

const ENTRIES = Object.keys(JSON.parse(read('package.json')).exports).map((key) => `expect-rspec${key.slice(1)}`)

const withoutCode = (text) => text.replace(/```[^]*?```/g, (code) => code.replace(/./g, ' '))

const anchorsOf = (path) =>
  [...withoutCode(read(path)).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

function brokenLinks({ path, text }) {
  const prose = withoutCode(text).replace(/`[^`\n]*`/g, (code) => ' '.repeat(code.length))
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
    ({ 0: link, 1: file, 2: anchor, index }) => {
      const target = file ? join(dirname(path), file) : path
      const resolves = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
      return resolves ? [] : [`${path}:${lineAt(text, index)}: the link ${link.slice(1)} leads nowhere.`]
    },
  )
}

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
  ...brokenLinks(page),
  ...page.blocks.flatMap((block) => {
    const problem = blockProblem(block)
    return problem ? [`${page.path}:${block.line}: ${problem}`] : []
  }),
]
