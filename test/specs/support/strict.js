import { configure } from 'expect-rspec'
import { expect } from '#runner'
import { verdictOf } from './outcomes.js'

export const NOT_UNDER_STRICT = 'Under strict, an expectation that could not have failed does not pass.'

/** Spec files may share a process, so `strict` is on only for as long as `work` takes. */
export async function strictly(work) {
  configure({ strict: true })
  try {
    return await work()
  } finally {
    configure({ strict: false })
  }
}

/** The verdict without `strict`, and with it. */
export const verdictsOf = async (expectation) => [
  await verdictOf(expectation),
  await strictly(() => verdictOf(expectation)),
]

export const isSlip = async (expectation) => expect(await verdictsOf(expectation)).toEqual(['pass', 'fail'])

export const isSound = async (expectation) => expect(await verdictsOf(expectation)).toEqual(['pass', 'pass'])
