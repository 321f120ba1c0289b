import { change, consistently, eventually, include, satisfy } from 'expect-rspec'
import { describe, expect, it } from '#runner'
import { refuses } from '../support/checks.js'
import { failureOf, refusalOf } from '../support/outcomes.js'

const QUICK = { retryErrors: true, timeout: 5, interval: 1 }

/** Throws on its first calls, and then gives the value. */
function flaky(errors, value) {
  let calls = 0
  return () => {
    if (++calls <= errors) throw new Error(`busy ${calls}`)
    return value
  }
}

describe('eventually with retryErrors', () => {
  it('counts an error or a rejection as a failed try', async () => {
    const [options, later] = [{ retryErrors: true, interval: 1 }, flaky(2, 1)]
    await expect(flaky(2, 1)).to(eventually(1, options))
    await expect(async () => later()).to(eventually(1, options))
  })

  it('retries a block too', async () => {
    const [step, list] = [flaky(2, 1), []]
    await expect(() => list.push(step())).to(
      eventually(
        change(() => list.length),
        { retryErrors: true, interval: 1 },
      ),
    )
  })

  it('shows the last error', async () => {
    const message = await failureOf(() => expect(flaky(Infinity)).to(eventually(1, QUICK)))
    const [, tries] = /and (\d+) tries/.exec(message)
    expect(message).toContain(`  threw Error("busy ${tries}")\n  thrown at `)
    expect(await failureOf(() => expect(flaky(1, 2)).to(eventually(1, QUICK)))).toContain(
      '  expected 1, received 2\n  an earlier try   threw Error("busy 1")',
    )
  })

  it('does not take an error for a try that passed, when negated', async () => {
    expect(await failureOf(() => expect(flaky(Infinity)).not.to(eventually(1, QUICK)))).toContain(
      'threw Error("busy 1")',
    )
  })

  it("throws on an error from the matcher's own callback, and misuse", async () => {
    await expect(expect(() => 1).to(eventually(satisfy(flaky(1, true)), QUICK))).rejects.toThrow(/^busy 1$/)
    expect(await refusalOf(() => expect(() => include()).to(eventually(1, QUICK)))).toContain('too few arguments')
  })

  it('is refused by consistently, and unless it is a boolean', () => {
    refuses(() => consistently(1, QUICK), 'consistently has no option "retryErrors". Write one of: timeout, interval.')
    refuses(() => eventually(1, { retryErrors: 3 }), 'retryErrors is true or false. Write { retryErrors: true }.')
  })
})
