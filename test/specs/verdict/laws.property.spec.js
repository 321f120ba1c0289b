// The two laws of verdicts, for every matcher, nested two levels deep.
import fc from 'fast-check'
import * as library from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { allowSlowTests, holdsLater } from '../support/arbitraries.js'
import { BUILT_IN, CUSTOM } from '../support/contract-table.js'
import { NESTINGS, innerExpectations, negated } from '../support/nestings.js'
import { verdictOf } from '../support/outcomes.js'
import { answering, unreadable } from '../support/unknowns.js'

const { match, not } = library

const ANSWERS = ['yes', 'no', 'unknown']

const levels = fc.record({
  nesting: fc.constantFrom(...Object.keys(NESTINGS)),
  /** The answer of the part that stands beside it. */
  beside: fc.constantFrom(...ANSWERS),
  comesFirst: fc.boolean(),
  negation: fc.constantFrom('none', 'own', 'whole'),
})

const plans = fc.record({
  subject: fc.constantFrom('good', 'bad', 'wrong', 'unreadable'),
  /** The row's own nested matcher cannot tell, where it would have said yes. */
  isInnerUnknown: fc.boolean(),
  levels: fc.tuple(levels, levels),
})

/**
 * A row's matcher inside two others, and its subject.
 *
 * @param fall Is given the name of each unknown part, and gives the answer that it is to have.
 * @param delay Gives each answer, at once or later.
 */
function build(name, row, plan, fall, delay = (answer) => answer) {
  const seen = (code) => code
  const one = plan.isInnerUnknown ? fall('inner') : 'yes'
  seen.isOne = answering((n) => delay(n === 1 ? one : 'no'))
  const matcher = row.make(row.factory ?? library[name], seen)
  const which = plan.subject === 'unreadable' ? { yes: 'good', no: 'bad' }[fall('subject')] : plan.subject
  const subject = which ? { it: (row[which] ?? row.bad)(seen) } : unreadable('it')
  return plan.levels.reduce(
    (inner, { nesting, beside, comesFirst, negation }, depth) => {
      const answer = beside === 'unknown' ? fall(depth) : beside
      const other = [answering(() => delay(answer)), 0]
      const isAlone = NESTINGS[nesting].length === 1
      const whole = NESTINGS[nesting](...(comesFirst || isAlone ? [inner, other] : [other, inner]))
      if (negation === 'whole') return negated(whole)
      return negation === 'own' ? [not(whole[0]), whole[1]] : whole
    },
    [match({ it: matcher }), subject],
  )
}

/** 'pass', 'fail', or undefined where there is no verdict: a refusal, or an error that is thrown on. */
async function verdictFor(make) {
  const expectation = () => {
    const [matcher, subject] = make()
    return expect(subject).to(matcher)
  }
  const verdict = await Promise.resolve()
    .then(() => verdictOf(expectation))
    .catch(() => undefined)
  await innerExpectations()
  return verdict === 'refused' ? undefined : verdict
}

const unknown = () => 'unknown'

/** Every way in which the unknown parts of a plan could fall. */
function fallsOf(make) {
  const parts = []
  make((part) => (parts.push(part), 'unknown'))
  return Array.from({ length: 2 ** parts.length }, (_, bits) => (part) => ANSWERS[(bits >> parts.indexOf(part)) & 1])
}

const swapped = (plan) => ({ ...plan, levels: plan.levels.map((its) => ({ ...its, comesFirst: !its.comesFirst })) })

async function afterTicks(ticks, value) {
  for (let tick = 0; tick < ticks; tick++) await undefined
  return value
}

allowSlowTests()

describe.each(Object.entries({ ...BUILT_IN, ...CUSTOM }))('%s', (name, row) => {
  it('has no pass that depends on an unknown part', () =>
    holdsLater(60, name, plans, async (plan) => {
      const make = (fall) => build(name, row, plan, fall)
      if ((await verdictFor(() => make(unknown))) !== 'pass') return
      for (const fall of fallsOf(make)) expect(await verdictFor(() => make(fall))).not.toBe('fail')
    }))

  it('passes or not, whichever part comes first', () =>
    holdsLater(30, name, plans, async (plan) => {
      const written = await verdictFor(() => build(name, row, plan, unknown))
      const reversed = await verdictFor(() => build(name, row, swapped(plan), unknown))
      // An error or a refusal comes only if its part is reached.
      expect(reversed ?? written).toBe(written ?? reversed)
    }))

  it('has the same verdict beside another expectation as alone', () =>
    holdsLater(15, name, plans, plans, fc.nat(6), fc.nat(6), async (plan, otherPlan, ticks, otherTicks) => {
      const runs = [
        () => verdictFor(() => build(name, row, plan, unknown, (answer) => afterTicks(ticks, answer))),
        () =>
          verdictFor(() =>
            build('include', BUILT_IN.include, otherPlan, unknown, (answer) => afterTicks(otherTicks, answer)),
          ),
      ]
      const alone = [await runs[0](), await runs[1]()]
      expect(await Promise.all(runs.map((run) => run()))).toEqual(alone)
    }))
})

describe.each(Object.keys(NESTINGS))('nested in %s', (nesting) => {
  const verdictsFor = (...answers) => {
    const make = () => NESTINGS[nesting](...answers.map((answer) => [answering(() => answer), 0]))
    return Promise.all([verdictFor(make), verdictFor(() => negated(make()))])
  }

  it('an unknown part fails both ways, unless the other part settles the question', async () => {
    for (const beside of ['yes', 'no']) {
      const [ifYes, ifNo] = [await verdictsFor('yes', beside), await verdictsFor('no', beside)]
      expect([ifYes, ifNo].map(([plain, negation]) => plain !== negation)).toEqual([true, true])
      expect(await verdictsFor('unknown', beside)).toEqual(ifYes[0] === ifNo[0] ? ifYes : ['fail', 'fail'])
    }
  })
})
