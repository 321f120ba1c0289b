// `.ordered()`: the calls of each ordered expectation come after those of the ones that were written before it.
import type { Count } from '../../verdict/counts.js'
import type { Expectation } from '../../verdict/expectation.js'
import type { Explanation } from '../../verdict/explanation.js'
import { UNPLACED, type Call } from './calls.js'
import { explainOrder, type Happening, type Step } from '../messages/explain-order.js'
import type { Arguments } from './wanted.js'

interface CountedStep extends Step {
  readonly count: Count
  readonly times: number
}

/** The order of `receive` and `beCalled`, which is checked as each call comes. */
export class ExpectedOrder {
  isBroken = false
  private readonly steps: CountedStep[] = []
  private readonly happened: Happening[] = []
  /** The furthest step that has had a call. */
  private reached = 0

  add(step: CountedStep): void {
    this.steps.push(step)
  }

  /** Records a call, and explains it if it is the first to break the order. Later breaks only follow from that one. */
  take(step: CountedStep, args: Arguments): Explanation | undefined {
    if (this.isBroken) return undefined
    const happening = { step, args }
    this.happened.push(happening)
    const at = this.steps.indexOf(step)
    const skipped = this.steps.slice(this.reached, at).find(({ count, times }) => times < (count.least ?? 0))
    this.isBroken = skipped !== undefined || at < this.reached
    this.reached = at
    return this.isBroken ? explainOrder(this.steps, this.happened, happening, skipped) : undefined
  }
}

/** An ordered `haveReceived` or `haveBeenCalled`, with the calls that it counted. */
export interface Claim extends Step {
  readonly expectation: Expectation
  readonly calls: readonly Call[]
}

/** The order of `haveReceived` and `haveBeenCalled`. Each is checked against the claims that have held before it. */
export class ReceivedOrder {
  private claims: Claim[] = []

  /** Explains the claim if its calls do not all come after the earlier claims' calls. */
  take(claim: Claim): (() => Explanation) | undefined {
    // `eventually` asks one matcher many times, which counts as one claim.
    const again = this.claims.findIndex(
      (other) =>
        other.wanted === claim.wanted &&
        other.callee.object === claim.callee.object &&
        other.expectation === claim.expectation,
    )
    const earlier = again < 0 ? this.claims : this.claims.slice(0, again)
    const [first] = claim.calls
    const last = earlier.flatMap(({ calls }) => calls.slice(-1)).at(-1)
    if (first && last && !isAfter(first, last)) return () => explainClaims([...earlier, claim], first)
    this.claims = [...earlier, claim]
    return undefined
  }
}

const isAfter = (call: Call, other: Call): boolean => other.order !== UNPLACED && call.order > other.order

function explainClaims(claims: readonly Claim[], early: Call): Explanation {
  // A call that two claims count happened once.
  const byOrder = new Map(claims.flatMap((step) => step.calls.map((call) => [call.order, { ...call, step }] as const)))
  const happened = [...byOrder.values()].sort((one, other) => one.order - other.order)
  return explainOrder(claims, happened, byOrder.get(early.order) as Happening)
}
