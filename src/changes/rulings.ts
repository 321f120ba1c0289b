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

  /** Undefined if no tester rules, or if one needs private state that is gone. */
  on(before: unknown, after: unknown): boolean | undefined {
    const wasMutated = before instanceof Copy && before.source === identityOf(after)
    const earlier = () => (wasMutated ? this.reviver.rebuild(before) : this.reviver.revive(before))
    return orElse(() => host().askTesters(identityOf(after), earlier()), undefined)
  }

  /** Whether a tester finds two same-looking objects unequal. The cheap check on the live objects comes first. */
  deny(before: Copy, after: Copy): boolean {
    return (
      orElse(() => host().askTesters(after.source, before.source), undefined) === false &&
      this.on(before, after) === false
    )
  }

  /** Uses the runner's equality, which applies the testers at any depth. */
  areEqual(before: unknown, after: unknown): boolean {
    return orElse(() => host().equals(identityOf(after), this.reviver.revive(before)), false)
  }
}
