// Keeps cookies and credentials out of the reply that a failure shows, since that ends up in logs.
import { explained, explanationOf, isArray, isObject, type Explanation, type Finding } from '../../matchers/kit.js'

const MASK = '***'

const DEEPEST = 100

const SECRET_NAME =
  /pass(word|wd|phrase)|secret|token$|(api|access|private)[-_]?key|authorization|cookie|credential|session([-_]?id)?$|signature|jwt/i

/** These are credentials in a query string, and mostly something else in JSON. */
const SECRET_PARAMETER = /^(code|key|sig|sid|auth)$/i

// A text that has been cut may end inside a value.
const JSON_FIELD = /"([^"\\\n]{1,60})"(\s*:\s*)"(?:[^"\\]|\\.)+"?/g
const PARAMETER = /(?<=^|[?&#;\s"])([\w.%[\]-]{1,60})=[^\s&#;"'<]+/g
const USER_IN_URL = /(?<=\/\/)[^\s/?#@"]+(?=@)/g
const TOKEN = /(?<=\bBearer )[\w.~+/-]{16,}=*|\beyJ[\w-]{8,}\.[\w.-]*/g

/** Masks what is a credential by its name or its form, in a URL or a body. */
export const mask = (text: string): string =>
  text
    .replace(JSON_FIELD, (field, name: string, colon: string) =>
      SECRET_NAME.test(name) ? `"${name}"${colon}"${MASK}"` : field,
    )
    .replace(PARAMETER, (parameter, name: string) =>
      SECRET_NAME.test(name) || SECRET_PARAMETER.test(name) ? `${name}=${MASK}` : parameter,
    )
    .replace(USER_IN_URL, MASK)
    .replace(TOKEN, MASK)

/** A cookie keeps its name and its attributes. */
export function maskHeader(name: string, value: string): string {
  if (name === 'set-cookie') return value.replace(/(?<=^|,\s*)([^\s=;,]+\s*=)[^;]+|^[^=;]+(?=;|$)/g, `$1${MASK}`)
  return SECRET_NAME.test(name) && !name.startsWith('access-control-') ? MASK : mask(value)
}

/** A field of parsed JSON, with the credentials in it masked. Parts that are too deep to be printed are left as they are. */
function maskField(name: string, value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return SECRET_NAME.test(name) ? MASK : mask(value)
  if (!isObject(value) || depth > DEEPEST) return value
  if (isArray(value)) return value.map((item) => maskField(name, item, depth + 1))
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, maskField(key, part, depth + 1)]))
}

function maskFinding(finding: Finding): Finding {
  if (finding.kind === 'unexpected')
    return { ...finding, actual: maskField(String(finding.path.at(-1)), finding.actual) }
  if (finding.kind !== 'unmet') return finding
  const { judgement } = finding
  const outcome = explained(judgement.outcome, () => maskUnexpected(explanationOf(judgement.outcome)))
  return { ...finding, judgement: { ...judgement, outcome } }
}

/** Masks the rows for keys that a pattern does not expect, since the pattern is not about their values. */
export const maskUnexpected = (explanation: Explanation): Explanation => ({
  ...explanation,
  findings: explanation.findings?.map(maskFinding) ?? [],
})
