// The reply as every failure shows it.
import { harmless } from '../../report/escape.js'
import { clip, paragraphs } from '../../report/text.js'
import { word } from '../../report/wording.js'
import type { Exhibit } from '../../verdict/explanation.js'
import type { Body } from '../body/text.js'
import type { Reply } from '../reply.js'
import { mask, maskHeader } from './mask.js'

const BODY = 1000
const LINE = 200
const HEADERS = 30

const USUAL_HEADERS = ['content-type', 'location']

const asLines = (text: string): string => harmless(text.replaceAll('\r\n', '\n'))

function requestLine({ method, url, wasRedirected }: Reply): string {
  const parts = [method, url && clip(mask(url), LINE), wasRedirected && '(after a redirect)']
  return parts.filter(Boolean).join(' ')
}

function headerLines({ headers }: Reply, showsAll: boolean): string[] {
  const lines = [...headers]
    .filter(([name]) => showsAll || USUAL_HEADERS.includes(name))
    .flatMap(([name, values]) => values.map((value) => clip(`${name}: ${maskHeader(name, value)}`.trimEnd(), LINE)))
    .sort()
  return lines.length > HEADERS ? [...lines.slice(0, HEADERS), `… and ${lines.length - HEADERS} more`] : lines
}

function bodyLines({ text, gap }: Body): string {
  if (text.includes('\0')) return '(the body is not text)'
  if (text === '' && !gap) return '(no body)'
  // Masking shortens the text, so it is given more than will be shown.
  const start = asLines(mask(text.slice(0, 4 * BODY))).trimEnd()
  const isCut = start.length > BODY || text.length > 4 * BODY
  const size = isCut && `(${text.length.toLocaleString('en-US')} characters in all)`
  const remark = gap ? `(the body ${word(gap.reason)})` : size
  return [clip(start, BODY), remark].filter(Boolean).join('\n')
}

export const exhibitOf = (reply: Reply, body: Body, showsAllHeaders: boolean): Exhibit => ({
  subject: reply.source,
  title: 'The reply',
  text() {
    const status = `${reply.status} ${reply.statusText ?? ''}`.trim()
    const head = [requestLine(reply), status, ...headerLines(reply, showsAllHeaders)].filter(Boolean)
    return paragraphs(asLines(head.join('\n')), bodyLines(body))
  },
})
