// A double takes any name, so `receive('user.delete')` is about one method that has a dot in its name. Under `strict`,
// a negation does not pass if it would fail with the name read as a path.
import { print } from '../../report/print.js'
import { isFunction, isPrimitive, orElse, propertyOf } from '../../values/basics.js'
import type { Count } from '../../verdict/counts.js'
import { hostIfAny } from '../../verdict/host.js'
import type { Outcome } from '../../verdict/opaque.js'
import { choose } from '../../verdict/outcome.js'
import { expected, say } from '../../verdict/phrase.js'
import { outcomeOfSlip } from '../../verdict/strict.js'
import { traitsOf } from '../doubles/traits.js'
import { doubleBehind, places } from '../stubs/places.js'
import { judgeCall } from './arguments.js'
import type { Callee } from './callee.js'
import { callsOn, type Call, type Onlooker } from './calls.js'
import { isSpy } from './spies.js'
import type { Wanted } from './wanted.js'

const MAY_FIT = { yes: true, unknown: true, no: false, wrongKind: false }

const step = (holder: unknown, key: string): unknown =>
  isPrimitive(holder) ? undefined : orElse(() => propertyOf(holder, key), undefined)

/** A name with dots, read as a path from a double. */
export class DottedName {
  private readonly onlooker: Onlooker = { test: hostIfAny()?.currentTest() }
  /** The calls up to this position are left out. */
  private since = -1

  private constructor(
    private readonly double: object,
    private readonly path: readonly string[],
    private readonly method: string,
  ) {}

  /** Undefined unless the callee is a double's method, and its name can be read as a path. */
  static of({ object, name }: Callee): DottedName | undefined {
    const steps = typeof name === 'string' && traitsOf(object) ? name.split('.') : []
    if (steps.length < 2 || steps.includes('')) return undefined
    return new DottedName(object, steps.slice(0, -1), steps.at(-1) as string)
  }

  /** Leaves out the calls that have been made so far. */
  fromNowOn(): this {
    for (const { order } of this.calls() ?? []) this.since = Math.max(this.since, order)
    return this
  }

  /** The slip, if the method at the path has had more calls than the count allows, or if its calls cannot be seen. */
  slip(factory: string, wanted: Wanted, count: Count): Outcome | undefined {
    const mayFit = ({ args, order }: Call) =>
      order > this.since && orElse(() => choose(judgeCall(wanted, args, undefined, count), MAY_FIT), true)
    const calls = this.calls()
    if (calls && calls.filter(mayFit).length <= (count.most ?? Infinity)) return undefined
    const name = [...this.path, this.method].join('.')
    const onFunction = factory === 'haveReceived' ? 'haveBeenCalled()' : 'beCalled()'
    return outcomeOfSlip({
      but: say`${expected(name)} is read as one name, and ${calls ? 'was called' : 'is there'} as a path`,
      hint:
        `For a path, write expect(double.${this.path.join('.')}) with ${factory}(${print(this.method)}). ` +
        `For a method with a dot in its name, write expect(double[${print(name)}]) with ${onFunction}.`,
    })
  }

  /** Undefined if the path leads to a plain function, whose calls cannot be seen. */
  private calls(): readonly Call[] | undefined {
    const owner = this.path.reduce(step, this.double)
    const method = step(owner, this.method)
    if (isSpy(method)) return callsOn(doubleBehind(owner as object), this.method, method, this.onlooker)
    // A double's method that has no stub throws when it is called.
    return isFunction(method) && !places().has(method) ? undefined : []
  }
}
