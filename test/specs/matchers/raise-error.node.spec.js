import { runInNewContext } from 'node:vm'
import { describe, expect, it } from '#runner'
import { change, raiseError } from 'expect-rspec'
import { bothWays, throwing } from '../support/blocks.js'
import { verdictOf } from '../support/outcomes.js'

describe('block matchers across realms', () => {
  it('raiseError knows a built-in error class', () => {
    const block = throwing(runInNewContext('new TypeError("far")'))
    for (const wanted of [Error, TypeError, new TypeError('far')]) {
      expect(bothWays(block, raiseError(wanted))).toBe('pass/fail')
    }
    expect(verdictOf(() => expect(block).to(raiseError(RangeError)))).toBe('fail')
  })

  it('raiseError waits for a promise', async () => {
    expect(await bothWays(() => runInNewContext('Promise.reject(1)'), raiseError())).toBe('pass/fail')
  })

  it('change takes an equal value as no change, and sees into it', () => {
    let value = { list: [1], set: new Set([1]), date: new Date(0) }
    const far = runInNewContext('({ list: [1], set: new Set([1]), date: new Date(0) })')
    expect(() => (value = far)).not.to(change(() => value))
    expect(() => far.set.add(2)).to(change(() => value))
  })
})
