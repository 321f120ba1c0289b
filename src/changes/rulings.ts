import { host } from '../verdict/host.js'
import { orElse } from '../values/basics.js'
import { identityOf } from './looks.js'
import { Reviver } from './revive.js'
import { Copy } from './snapshot.js'

/** What the user's equality testers say of an earlier value and a later one. Their word is final. */
export class Rulings {
  private readonly reviver: Reviver

  constructor(isIntact: (copy: Copy) => boolean) {
    this.reviver = new Reviver(isIntact)
  }

  /** Undefined where none has a view, or where one needs private state that is gone. */
  on(before: unknown, after: unknown): boolean | undefined {
    const wasMutated = before instanceof Copy && before.source === identityOf(after)
    const earlier = () => (wasMutated ? this.reviver.rebuild(before) : this.reviver.revive(before))
    return orElse(() => host().askTesters(identityOf(after), earlier()), undefined)
  }

  /** Whether one tells two objects apart that look the same. The first question is the cheaper, and seldom leads on. */
  deny(before: Copy, after: Copy): boolean {
    return (
      orElse(() => host().askTesters(after.source, before.source), undefined) === false &&
      this.on(before, after) === false
    )
  }

  /** By the runner's equality, which takes the testers to any depth. */
  areEqual(before: unknown, after: unknown): boolean {
    return orElse(() => host().equals(identityOf(after), this.reviver.revive(before)), false)
  }
}
