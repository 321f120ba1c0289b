import { after, inTurn, sequenceOf } from './async.js'
import { blockRule } from './block.js'
import { asAction, asPart, describe } from './description.js'
import { HELD, type Explanation, type Outcome } from './outcome.js'
import { joined, say } from './phrase.js'
import { judgeForMessage, type Rule } from './rule.js'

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
  const needsAll = operator === 'and'
  const isHeld = (outcome: Outcome) => outcome.held

  const conclude = (actual: unknown, outcomes: readonly Outcome[]): Outcome => {
    if (needsAll ? outcomes.every(isHeld) : outcomes.some(isHeld)) return HELD
    const explain = (): Explanation => {
      const clauses = parts.map((rule, index) => {
        return { rule, actual, negated: false, outcome: outcomes[index] ?? judgeForMessage(rule, actual) }
      })
      return { findings: [{ kind: 'clauses', path: [], operator, clauses }] }
    }
    const wrongKind = outcomes.every((outcome) => outcome.held || outcome.wrongKind)
    const isInDoubt = wrongKind && outcomes.some((outcome) => outcome.isInDoubt)
    return { held: false, wrongKind, isInDoubt, explain }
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
        const results = blocks.map((enlist) => enlist(stage, false))
        return () =>
          conclude(
            undefined,
            results.map((result) => result()),
          )
      },
    })
  }
  return {
    ...rule,
    judge(actual) {
      const outcomes: Outcome[] = []
      const asked = inTurn(
        sequenceOf(parts),
        (part) => part.judge(actual, false),
        (outcome) => {
          outcomes.push(outcome)
          return needsAll ? outcome.held : !outcome.held
        },
      )
      return after(asked, () => conclude(actual, outcomes))
    },
  }
}
