// A function's source, as a description shows it.

const COUNTER = /cov_\w+\(\)\.\w(?:\[\d+\])+\+\+/.source

/** A branch that a coverage tool has made `(counter, branch)`, with brackets up to two deep inside it. */
const COUNTED_BRANCH = `\\(\\s*${COUNTER},\\s*((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)`

/** The source as it was before Istanbul put its counters in, as nearly as can be told. */
function withoutCoverage(source: string): string {
  if (!new RegExp(COUNTER).test(source)) return source
  const unwrap = (code: string): string =>
    code.replace(new RegExp(COUNTED_BRANCH, 'g'), (_, branch: string) =>
      branch.includes(' ? ') ? `(${unwrap(branch)})` : unwrap(branch),
    )
  return unwrap(source.replaceAll(/\/\* istanbul ignore next \*\/\s*/g, ''))
    .replace(new RegExp(`${COUNTER}[;,]?\\s*`, 'g'), '')
    .replace(/return \(\n([^;]*)\);/g, 'return $1;')
    .replace(/(?<=\()\s+|\s+(?=[);])/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ else \{ ?\}/g, '')
    .replace(/=> \{ return ([^;{][^;]*); \}/g, '=> $1')
}

/** A function's source on one line, without a leading `() =>`; undefined when it is too long to read in a message. */
export function sourceOf(code: (...args: never[]) => unknown): string | undefined {
  const source = withoutCoverage(Function.prototype.toString.call(code))
    // What the runners' module transforms put into the source.
    .replace(/\(0, ?__vi(?:te_ssr)?_import_\d+__\.([\w$]+)\)/g, '$1')
    .replace(/(?:__vi_import_\d+__|__vite_ssr_import_\d+__)\./g, '')
    .replace(/\(0, ?([\w$.]+)\)\(/g, '$1(')
    .replace(/\s+/g, ' ')
    .replace(/^(?:async )?\(\) ?=> ?(?:\{ return ([^;]*);? \}$)?/, '$1')
  return source.length <= 80 && !source.includes('[native code]') ? source : undefined
}
