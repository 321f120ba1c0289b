// A function of a double that is a spy. The double may outlive a test, but the calls that the test made do not.
import { hostIfAny, type RunningTest } from '../../verdict/host.js'
import type { Callable } from '../../values/basics.js'
import type { Call } from '../calls/calls.js'
import { Front, type Listener } from '../stubs/front.js'
import type { Arguments } from '../calls/wanted.js'

class Recorder implements Listener {
  readonly showsSymbols = true
  readonly front: Front
  /** A call that no test is known to have made belongs to each that looks, until one of those ends. */
  private log: { readonly call: Call; readonly test: RunningTest | undefined }[] = []
  private readonly followed = new WeakSet<RunningTest>()

  constructor(
    name: PropertyKey,
    private readonly original: Callable,
  ) {
    this.front = new Front(name, original, this)
  }

  called(self: unknown, args: Arguments, isNew = false): unknown {
    const { original } = this
    const call = { self, args, order: NaN }
    this.log.push({ call, test: this.testNow() })
    return this.front.pass(call, isNew, () =>
      isNew ? Reflect.construct(original, args) : Reflect.apply(original, self, args),
    )
  }

  calls(): Call[] {
    const now = this.testNow()
    return this.log.filter(({ test }) => !test || !now || test === now).map(({ call }) => call)
  }

  private testNow(): RunningTest | undefined {
    const test = hostIfAny()?.currentTest()
    if (test && !this.followed.has(test)) {
      this.followed.add(test)
      test.onEnd(() => this.forget(test))
    }
    return test
  }

  private forget(ended: RunningTest): void {
    this.log = this.log.filter(({ test }) => test && test !== ended)
    if (this.log.length === 0) this.front.clear()
  }
}

/** A spy that calls `original`, to be the method `name` of a double. */
export function recording(object: object, name: PropertyKey, original: Callable): Callable {
  const { front } = new Recorder(name, original)
  front.holdPlace(object, () => true)
  return front.proxy
}
