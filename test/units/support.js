import * as comparison from '../../src/comparison/comparison.ts'
import { snapshot as takeSnapshot } from '../../src/changes/snapshot.ts'
import { expecting } from '../../src/verdict/expectation.ts'
import { choose, explanationOf, passes } from '../../src/verdict/outcome.ts'
import { host, setHost } from '../../src/verdict/host.ts'
import { LIMITS } from '../../src/usage/limits.ts'
import { printPhrase } from '../../src/report/print.ts'

const stepAsText = (step) => (typeof step === 'object' ? `get(${step.mapKey})` : String(step))

const findingAsText = ({ path, kind, text }) =>
  [path.map(stepAsText).join('.'), text ? printPhrase(text) : kind].filter(Boolean).join(' ')

/** The same function, as it is called within an expectation. */
export const inExpectation =
  (work) =>
  (...args) =>
    expecting(undefined, (expectation) => work(...args, expectation))

export const compare = inExpectation(comparison.compare)
export const compareEqual = inExpectation(comparison.compareEqual)
export const comparePartially = inExpectation(comparison.comparePartially)
export const compareVisibly = inExpectation(comparison.compareVisibly)
export const snapshot = inExpectation(takeSnapshot)

/** An outcome on one line: "held", or each finding with its path, then a question mark if it is unknown. */
export function outcomeAsText(outcome) {
  if (passes(outcome)) return 'held'
  const findings = explanationOf(outcome).findings.map(findingAsText).join(', ')
  return findings + choose(outcome, { unknown: '?', no: '', wrongKind: '' })
}

export const hintOf = (outcome) => explanationOf(outcome).hint?.join('')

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
