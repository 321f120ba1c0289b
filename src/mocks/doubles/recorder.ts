// Makes a spy of a double's function. The double may outlive a test, so each test's calls are dropped when it ends.
import type { RunningTest } from '../../verdict/host.js'
import type { Callable } from '../../values/basics.js'
import { UNPLACED, type Call, type Onlooker } from '../calls/calls.js'
import { callLike, type Construction } from '../calls/construction.js'
import { Front, type Listener } from '../stubs/front.js'
import { sessionIfAny } from '../stubs/session.js'
import type { Arguments } from '../calls/wanted.js'

class Recorder implements Listener {
  readonly showsSymbols = true
  readonly isActive = true
  readonly front: Front
  /** A call made outside any known test is shown to every test, and dropped when a test that used this function ends. */
  private log: { readonly call: Call; readonly test: RunningTest | undefined }[] = []
  private readonly followed = new WeakSet<RunningTest>()
  /** How many of the followed tests have not ended. */
  private running = 0

  constructor(
    object: object,
    name: PropertyKey,
    private readonly original: Callable,
  ) {
    this.front = new Front(object, name, original, this)
  }

  called(self: unknown, args: Arguments, construction?: Construction): unknown {
    const call = { self, args, order: UNPLACED, records: [this.front.record] }
    this.log.push({ call, test: this.testNow() })
    return this.front.pass(call, construction, () => callLike(this.original, self, args, construction))
  }

  calls(onlooker?: Onlooker): Call[] {
    const now = onlooker ? onlooker.test : this.testNow()
    return this.log.filter(({ test }) => !test || !now || test === now).map(({ call }) => call)
  }

  private testNow(): RunningTest | undefined {
    // The session is made first, so that it ends first and can still read the calls.
    const test = sessionIfAny()?.test
    if (test && !this.followed.has(test)) {
      this.followed.add(test)
      this.running++
      test.onEnd(() => this.forget(test))
    }
    return test
  }

  private forget(ended: RunningTest): void {
    this.log = this.log.filter(({ test }) => test && test !== ended)
    // Clearing would also clear the calls of a stub that another test has put over this function.
    if (--this.running === 0 && this.log.length === 0) this.front.clear()
  }
}

/** A spy that calls `original`, to be the method `name` of a double. */
export const recording = (object: object, name: PropertyKey, original: Callable): Callable =>
  new Recorder(object, name, original).front.proxy
