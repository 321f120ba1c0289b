import { describe, expect, it } from '#runner'
import { compound } from '../../../src/core/compound.ts'
import { inDoubt, unlessInDoubt, unlessRevoked } from '../../../src/core/doubt.ts'
import { FAILED, HELD, wrongKind } from '../../../src/core/outcome.ts'
import { judgeSubject, negate } from '../../../src/core/rule.ts'
import { printPhrase } from '../../../src/report/print.ts'
import { revoked } from '../support.js'

const giving = (outcome, verb = 'be') => ({ name: verb, verb, judge: () => outcome })
const doubt = (word) => inDoubt(() => ({ but: [word] }))

describe('joined rules', () => {
  it('are briefly all of them, or one', () => {
    expect(['and', 'or'].map((operator) => compound(operator, giving(HELD), giving(HELD)).brief)).toEqual([
      'meet all of these',
      'meet one of these',
    ])
  })

  it('bracket a negation unless it is the last', () => {
    const [a, b] = ['a', 'b'].map((verb) => negate(giving(HELD, verb)))
    expect(printPhrase(compound('and', a, b).describe())).toBe('(not a) and not b')
  })

  it('are the wrong kind only if none gave an answer, and in doubt if any of those was', () => {
    const either = (one, other) => compound('or', giving(one), giving(other)).judge(1)
    expect(either(wrongKind('text'), FAILED)).toMatchObject({ wrongKind: false, isInDoubt: false })
    expect(either(wrongKind('text'), doubt('a'))).toMatchObject({ wrongKind: true, isInDoubt: true })
  })
})

describe('a doubt', () => {
  const onTheWayTo = (outcome) => () => {
    doubt('inner')
    return outcome()
  }

  it('undoes a question that holds when nothing matches', () => {
    const outcome = unlessInDoubt(onTheWayTo(() => HELD))
    expect([outcome.held, outcome.wrongKind, outcome.explain()]).toEqual([false, true, { but: ['inner'] }])
    expect(unlessInDoubt(onTheWayTo(() => FAILED))).toBe(FAILED)
    expect(unlessInDoubt(onTheWayTo(() => ({ held: false, isInDoubt: true }))).explain()).toEqual({})
  })

  it('undoes a negation, but not a plain question or a negation of a negation', () => {
    const rule = { judge: onTheWayTo(() => HELD) }
    const verdicts = [judgeSubject(rule, 1, true), judgeSubject(rule, 1, false), judgeSubject(negate(rule), 1, true)]
    expect(verdicts.map(({ held }) => held)).toEqual([false, true, true])
  })

  it('is what a revoked proxy gives', () => {
    expect(printPhrase(unlessRevoked(revoked()).explain().but)).toContain('it is a revoked proxy')
  })
})
