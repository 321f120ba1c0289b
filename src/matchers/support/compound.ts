import { blockRule } from '../../subjects/block.js'
import { after, sequenceOf } from '../../verdict/async.js'
import { asAction, asPart, describe } from '../../verdict/description.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Explanation } from '../../verdict/explanation.js'
import type { Outcome } from '../../verdict/opaque.js'
import { YES, choose, doesNotApply } from '../../verdict/outcome.js'
import { joined, say } from '../../verdict/phrase.js'
import { ask, askForMessage, type Rule } from '../../verdict/rule.js'
import { EVERY, SOME, counted, tallyOf } from '../../verdict/tally.js'

type Operator = 'and' | 'or'

const ADVICE: Record<Operator, string> = {
  and: 'Write .to(not(a).or(not(b))) for "not both", or .to(not(a).and(not(b))) for "neither".',
  or: 'Write .to(not(a).and(not(b))) for "neither".',
}

/** `left.and(right)` or `left.or(right)`. There is no precedence: each call wraps all that came before it. */
export function compound(operator: Operator, left: Rule, right: Rule): Rule {
  const parts = [left, right].flatMap((rule) =>
    rule.compound?.operator === operator && rule.name === operator ? rule.compound.parts : [rule],
  )
  const noun = parts.every((part) => part.noun)
  const blocks = parts.flatMap((part) => part.enlist ?? [])
  const demand = operator === 'and' ? EVERY : SOME

  const conclude = (actual: unknown, outcomes: readonly Outcome[], expectation: Expectation): Outcome => {
    const explain = (): Explanation => {
      const clauses = parts.map((rule, index) => {
        return { rule, actual, outcome: outcomes[index] ?? askForMessage(rule, actual, expectation) }
      })
      return { findings: [{ kind: 'clauses', path: [], operator, clauses }] }
    }
    const whole = tallyOf(demand, outcomes).outcome(explain)
    const doesApply = outcomes.some((part) => choose(part, { no: true, yes: false, unknown: false, wrongKind: false }))
    const miss = doesApply ? whole : doesNotApply(explain)
    return choose(whole, { yes: YES, unknown: whole, no: miss, wrongKind: miss })
  }

  const rule: Omit<Rule, 'judge'> = {
    name: operator,
    verb: '',
    noun,
    waits: parts.some((part) => part.waits),
    compound: { operator, parts },
    brief: `meet ${operator === 'and' ? 'all' : 'one'} of these`,
    describe: () =>
      joined(
        parts.map((part, index) =>
          // A "not" would seem to reach over the clauses after it.
          part.name === 'not' && index < parts.length - 1
            ? say`(${describe(part)})`
            : asPart(part, noun ? describe : asAction),
        ),
        ` ${operator} `,
      ),
    misuse(negated) {
      if (negated) return `Negating .${operator}() is ambiguous. ${ADVICE[operator]}`
      if (blocks.length > 0 && blocks.length < parts.length) {
        const names = [true, false].map((block) => parts.find((part) => !!part.enlist === block)?.name)
        return `${names[0]} runs its subject once as a block, and ${names[1]} does not. Write two expectations.`
      }
      return parts.map((part) => part.misuse?.(false)).find(Boolean)
    },
  }

  if (blocks.length > 0) {
    return blockRule({
      ...rule,
      enlist(stage) {
        const results = blocks.map((enlist) => enlist(stage))
        return () =>
          conclude(
            undefined,
            results.map((result) => result()),
            stage.expectation,
          )
      },
    })
  }
  return {
    ...rule,
    judge(actual, expectation) {
      const outcomes: Outcome[] = []
      const judge = (part: Rule, index: number) =>
        after(ask(part, actual, expectation), (outcome) => {
          outcomes[index] = outcome
          return outcome
        })
      return after(counted(demand, sequenceOf(parts), judge), () => conclude(actual, outcomes, expectation))
    },
  }
}
