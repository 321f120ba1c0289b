// Whether two URLs, either of which may be relative, name one place.
import { cannotTell, verdict, type Outcome } from '../matchers/kit.js'
import { resolveUrl } from './platform.js'

// These stand in for a URL that is not known, and are never requested. What is the same from both is so from any.
const SOMEWHERE = 'http://one.invalid/~1/~2/~3/~4/~5/~6/~7'
const ELSEWHERE = 'https://other.invalid/~a/~b/~c/~d/~e/~f/~g'

/** In a query, `next=/admin` and `next=%2Fadmin` are the same. So are the two spellings of `:`, `?`, `@` and `,`. */
const withPlainQuery = (url: string): string =>
  url.replace(/\?[^#]*/, (query) => query.replace(/%(2F|3A|3F|40|2C)/gi, (code) => decodeURIComponent(code)))

const areSameFrom = (base: string, one: string, other: string): boolean =>
  withPlainQuery(resolveUrl(one, base) ?? one) === withPlainQuery(resolveUrl(other, base) ?? other)

/** Whether some base would make `relative` lead to `other`. */
function mayLeadTo(relative: string, other: string): boolean {
  const target = resolveUrl(other, SOMEWHERE)
  if (!target || resolveUrl(relative)) return false
  if (/^[/?#]|^$/.test(relative)) return areSameFrom(target, relative, other)
  const ending = resolveUrl(relative, 'http://one.invalid/')?.slice('http://one.invalid'.length)
  return !!ending && target.endsWith(ending)
}

const NO_BASE = cannotTell(() => ({
  but: ['they may or may not be one place'],
  hint: ['The reply has no URL to resolve a relative one against. Write the Location as it is sent.'],
}))

/** @param base The URL of the reply, where that is known. */
export function isSamePlace(one: string, other: string, base: string | undefined): Outcome {
  const bases = base && resolveUrl(base) ? [base] : [SOMEWHERE, ELSEWHERE]
  if (bases.every((its) => areSameFrom(its, one, other))) return verdict(true)
  return bases.length > 1 && (mayLeadTo(one, other) || mayLeadTo(other, one)) ? NO_BASE : verdict(false)
}
