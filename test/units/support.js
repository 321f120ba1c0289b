import { host, setHost } from '../../src/core/host.ts'
import { LIMITS } from '../../src/core/limits.ts'
import { printPhrase } from '../../src/report/print.ts'

const stepAsText = (step) => (typeof step === 'object' ? `get(${step.mapKey})` : String(step))

const findingAsText = ({ path, kind, text }) =>
  [path.map(stepAsText).join('.'), text ? printPhrase(text) : kind].filter(Boolean).join(' ')

/** An outcome on one line: "held", or each finding with its path, then whether it is in doubt. */
export function outcomeAsText(outcome) {
  if (outcome.held) return 'held'
  const findings = outcome.explain().findings.map(findingAsText).join(', ')
  return outcome.isInDoubt ? `${findings}?` : findings
}

export const hintOf = (outcome) => outcome.explain().hint?.join('')

/** An instance of a class of its own, with these inherited members and own fields. */
export const instance = (members, fields) =>
  Object.assign(Object.create(Object.assign(class Thing {}.prototype, members)), fields)

export const withBroken = (fields, key = 'broken') =>
  Object.defineProperty(fields, key, { get: () => decodeURI('%'), enumerable: true })

export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

export const upTo = (count, make = (index) => index) => Array.from({ length: count }, (_, index) => make(index))

/** Runs `work` as in a file that has no setup line. */
export function withoutSetup(work) {
  const runner = host()
  setHost(undefined)
  try {
    return work()
  } finally {
    setHost(runner)
  }
}

/** Runs `work` under lower limits. */
export function underLimits(limits, work) {
  const usual = { ...LIMITS }
  Object.assign(LIMITS, limits)
  try {
    return work()
  } finally {
    Object.assign(LIMITS, usual)
  }
}
