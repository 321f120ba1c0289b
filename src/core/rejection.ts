// Under `rejects`, the subject is an error that has been thrown already.
import { isFunction } from '../values/kinds.js'
import { after } from './async.js'
import { blockRule } from './block.js'
import { asAction } from './description.js'
import { HELD, type Explanation } from './outcome.js'
import { say } from './phrase.js'
import type { Rule } from './rule.js'

function isAboutError({ isAboutError: isItself, opposite, definedAs, compound }: Rule): boolean {
  const inner = opposite ?? definedAs
  return !!isItself || (inner ? isAboutError(inner) : !!compound?.parts.every(isAboutError))
}

/** A rule that asks only what a block throws then asks it of the subject. Any other stays as it is. */
export function aboutRejection(rule: Rule, reason: unknown): Rule {
  const { enlist } = rule
  if (!enlist || isFunction(reason) || !isAboutError(rule)) return rule
  const { judge } = blockRule({
    ...rule,
    enlist(stage, negated) {
      // Some error is expected, so a negation does not throw on one of another kind.
      stage.watch(() => ({ catches: 'any', finish: () => HELD }))
      return enlist(stage, negated)
    },
  })
  const reject = () => {
    throw reason
  }
  const ofPromise = ({ but, ...rest }: Explanation, negated: boolean): Explanation => {
    const claim = say`expected the promise ${negated ? 'not ' : ''}to ${asAction(rule, negated)}`
    return { ...rest, headline: but ? say`${claim}, but ${but}` : claim }
  }
  return {
    ...rule,
    judge: (_, negated) =>
      after(judge(reject, negated), (outcome) => ({
        ...outcome,
        explain: () => ofPromise(outcome.explain?.() ?? {}, negated),
      })),
  }
}
