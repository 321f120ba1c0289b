// Under `rejects`, the subject is an error that has been thrown already.
import { isFunction } from '../values/basics.js'
import type { Explanation } from '../verdict/explanation.js'
import { YES, explained, explanationOf } from '../verdict/outcome.js'
import type { Enlist, Rule } from '../verdict/rule.js'
import { after } from '../verdict/async.js'
import { perform } from '../subjects/block.js'
import { toAction } from '../verdict/description.js'
import { say } from '../verdict/phrase.js'

function isAboutError({ isAboutError: isItself, opposite, definedAs, compound }: Rule): boolean {
  const inner = opposite ?? definedAs
  return !!isItself || (inner ? isAboutError(inner) : !!compound?.parts.every(isAboutError))
}

/** Applies a rule about a block's error to the rejection's reason. Negate the rule before this, not after. */
export function aboutRejection(rule: Rule, reason: unknown): Rule {
  const { enlist } = rule
  if (!enlist || isFunction(reason) || !isAboutError(rule)) return rule
  const expectingAnError: Enlist = (stage) => {
    // An error is expected, so a negated rule must not rethrow one of another kind.
    stage.watch(() => ({ catches: 'any', finish: () => YES }))
    return enlist(stage)
  }
  const reject = () => {
    throw reason
  }
  const ofPromise = ({ but, ...rest }: Explanation): Explanation => {
    const claim = say`expected the promise ${toAction(rule)}`
    return { ...rest, headline: but ? say`${claim}, but ${but}` : claim }
  }
  return {
    ...rule,
    judge: (_, expectation) =>
      after(perform(expectingAnError, reject, expectation), (outcome) =>
        explained(outcome, () => ofPromise(explanationOf(outcome))),
      ),
  }
}
