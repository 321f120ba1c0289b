// Reads the JUnit report of Bun or Playwright into the shape of Jest's JSON.
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

const decode = (text) =>
  text.replace(/<!\[CDATA\[([^]*?)\]\]>|&#(\d+);|&(\w+);/g, (_, raw, code, name) => {
    if (raw !== undefined) return raw
    return code ? String.fromCodePoint(code) : ENTITIES[name]
  })

const attribute = (tag, name) => decode(new RegExp(`\\b${name}="([^"]*)"`).exec(tag)?.[1] ?? '')

function caseOf([, tag, body = '']) {
  const failures = [...body.matchAll(/<(failure|error)\b[^>]*?(?:\/>|>([^]*?)<\/\1>)/g)]
  const unfailed = body.includes('<skipped') ? 'skipped' : 'passed'
  return {
    file: attribute(tag, 'file') || attribute(tag, 'classname'),
    title: attribute(tag, 'name').split(' › ').at(-1),
    ancestorTitles: [],
    status: failures.length > 0 ? 'failed' : unfailed,
    failureMessages: failures.map(([whole, , text]) => decode(text ?? whole)),
  }
}

/** Bun reports a failure outside any test as a test with this title. */
const NO_TEST = '(unnamed)'

export function resultsOfJunit(text) {
  const cases = [...text.matchAll(/<testcase ((?:"[^"]*"|[^">/])*)(?:\/>|>([^]*?)<\/testcase>)/g)].map(caseOf)
  return [...new Set(cases.map(({ file }) => file))].map((name) => {
    const own = cases.filter(({ file }) => file === name)
    return {
      name,
      assertionResults: own.filter(({ title }) => title !== NO_TEST),
      message: own.flatMap(({ title, failureMessages }) => (title === NO_TEST ? failureMessages : [])).join('\n'),
    }
  })
}
