// Checks that each relative link of a page leads to a file, and to a heading in it.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { lineAt } from './pages.mjs'

const withoutCode = (text) => text.replace(/```[^]*?```/g, (code) => code.replace(/./g, ' '))

const anchorsOf = (file) =>
  [...withoutCode(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

/** @param root The folder that the page's path starts from. */
export function brokenLinks(root, { path, text }) {
  const prose = withoutCode(text).replace(/`[^`\n]*`/g, (code) => ' '.repeat(code.length))
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
    ({ 0: link, 1: file, 2: anchor, index }) => {
      const target = join(root, file ? join(dirname(path), file) : path)
      const resolves = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
      return resolves ? [] : [`${path}:${lineAt(text, index)}: the link ${link.slice(1)} leads nowhere.`]
    },
  )
}
