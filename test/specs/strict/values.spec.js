// The slips that need no negation.
import * as library from 'expect-rspec'
import { double } from 'expect-rspec/mocks'
import { describe, expect, it } from '#runner'
import { messagesOf, swallow } from '../support/inner-test.js'
import { needing } from '../support/needing.js'
import { refusalOf } from '../support/outcomes.js'
import { isSlip, isSound, strictly } from '../support/strict.js'

const { ExpectationNotMetError, MatcherUsageError, all, anything, be, beA, beNil, beTruthy, beWithin } = library
const { change, configure, consistently, containExactly, each, eq, eventually, haveAttributes, include } = library
const { matchPartially, matchSchema, not, raiseError, readAs, satisfy } = library

describe('a promise for its value', () => {
  const promise = Promise.resolve(false)
  const anyObject = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }

  it.each([
    ['beTruthy', beTruthy()],
    ['not(beNil())', not(beNil())],
    ['satisfy', satisfy((user) => !user.banned)],
    ['matchSchema', matchSchema(anyObject)],
  ])('is a slip for %s', async (_, matcher) => {
    await isSlip(() => expect(promise).to(matcher))
    await isSlip(() => expect({ user: promise }).to(matchPartially({ user: matcher })))
  })

  it('is meant by be, beA and a predicate about promises', async () => {
    for (const matcher of [be(promise), beA(Promise), satisfy((value) => value instanceof Promise)])
      await isSound(() => expect(promise).to(matcher))
  })
})

describe('a method for its value', () => {
  class User {
    onSave = () => {}

    isActive() {
      return false
    }
  }

  it('is a slip', async () => {
    await isSlip(() => expect(new User()).to(haveAttributes({ isActive: beTruthy() })))
    await isSlip(() => expect(new User().isActive).not.to(beNil()))
  })

  it('is meant by beA, and a function in a field is a value', async () => {
    await isSound(() => expect(new User()).to(haveAttributes({ isActive: beA(Function), onSave: not(beNil()) })))
  })
})

describe('an answer that is not weighed', () => {
  it.each([null, 0, '', NaN])('is a slip in each: %p', (answer) => isSlip(() => expect([1]).to(each(() => answer))))

  it('is undefined only beside true', async () => {
    await isSlip(() => expect([{ ok: true }, {}]).to(each((row) => row.ok)))
    await isSlip(() => expect([{}, { ok: true }]).to(each(async (row) => row.ok)))
    await isSound(() => expect([1, 2]).to(each((number) => expect(number).toBeGreaterThan(0))))
    await isSound(() => expect([]).to(all(beNil())))
  })

  it('is a slip in a polled function that has no return', async () => {
    const state = { reads: 0 }
    const read = () => {
      state.reads++
    }
    await isSlip(() => expect(read).to(consistently(beNil(), { timeout: 0 })))
    await isSlip(() => expect(read).not.to(eventually(eq('failed'), { timeout: 0 })))
    await isSound(() => expect(read).to(eventually(not(raiseError()))))
  })

  it('is not one in a polled function that asserts, or throws', async () => {
    const asserting = () => {
      expect(1).toBe(1)
    }
    const broken = () => {
      throw new RangeError('broken')
    }
    await isSound(() => expect(asserting).to(eventually(beNil(), { retryErrors: true })))
    await expect(strictly(() => expect(broken).to(eventually(anything())))).rejects.toThrow(RangeError)
  })
})

describe('state that nothing shows', () => {
  const accountClass = () =>
    class Account {
      id = 1
      #cents

      constructor(cents) {
        this.#cents = cents
      }

      deposit(cents) {
        return (this.#cents += cents)
      }
    }
  const Account = accountClass()

  it('makes two objects not equal', async () => {
    await isSlip(() => expect(new Account(5)).to(eq(new Account(9))))
    await isSlip(() => expect([{ account: new Account(5) }]).to(containExactly({ account: new Account(9) })))
    await isSlip(() => expect(new Blob(['a'])).to(eq(new Blob(['b']))))
  })

  it('makes one not unchanged', () => {
    const account = new Account(5)
    return isSlip(() => expect(() => account.deposit(1)).not.to(change(() => account)))
  })

  it('does not matter for the very same object, for a part of one, or where they differ', async () => {
    const account = new Account(5)
    await isSound(() => expect([account]).to(include(account)))
    await isSound(() => expect(account).to(matchPartially({ id: 1 })))
    await isSound(() => expect(account).not.to(eq(Object.assign(new Account(5), { id: 2 }))))
    await isSound(() => expect(new Blob([])).to(eq(new Blob([]))))
  })

  it('is shown by a getter, or by readAs', async () => {
    class Shown {
      id = 1
      #cents = 5

      get cents() {
        return this.#cents
      }
    }
    const Taught = accountClass()
    readAs(Taught, (account) => ({ cents: account.deposit(0) }))
    await isSound(() => expect(new Shown()).to(eq(new Shown())))
    await isSound(() => expect(new Taught(5)).to(eq(new Taught(5))))
  })
})

describe('raiseError', () => {
  const misuse = () => expect(1).to(beWithin(1))

  it('does not catch a MatcherUsageError unless it names that class', async () => {
    await isSlip(() => expect(misuse).to(raiseError()))
    await isSlip(() => expect(misuse).to(raiseError(Error)))
    await isSound(() => expect(misuse).to(raiseError(MatcherUsageError, /unfinished/)))
  })

  needing('mocks')("does not catch a stub's error unless it names that class", async () => {
    const sending = (matcher) => () => {
      configure({ strictStubs: false })
      expect(() => double('Mailer').send()).to(matcher)
    }
    await isSlip(sending(raiseError()))
    await isSound(sending(raiseError(ExpectationNotMetError)))
  })

  it('catches a failed expectation', () => isSound(() => expect(() => library.failWith('no')).to(raiseError())))
})

describe('configure', () => {
  needing('mocks')('turns strictStubs on with strict, unless that is given', async () => {
    const failures = () => messagesOf(() => swallow(double().send)).length
    const withoutStrictStubs = () => {
      configure({ strict: true, strictStubs: false })
      return failures()
    }
    expect([await strictly(failures), await strictly(withoutStrictStubs), failures()]).toEqual([1, 0, 0])
  })

  it('takes only a boolean', () => {
    expect(refusalOf(() => configure({ strict: 'yes' }))).toBe('strict must be true or false.')
  })
})

describe('an instance with a private field, in a partial or unordered pattern', () => {
  class Account {
    #balance
    tags = ['new']
    constructor(balance) {
      this.#balance = balance
    }
    covers(amount) {
      return amount <= this.#balance
    }
  }

  it('is not taken to match another', async () => {
    await isSlip(() => expect({ account: new Account(1) }).to(matchPartially({ account: new Account(2) })))
    await isSlip(() => library.theOne([new Account(1)], new Account(2)))
  })

  it('matches itself', () => {
    const account = new Account(1)
    return isSound(() => expect({ account }).to(library.match({ account }).inAnyOrder()))
  })
})

describe('an attribute that no item has', () => {
  const events = [{ type: 'start' }, { type: 'stop' }]

  it('is no slip where another attribute rules each item out', () =>
    isSound(() => expect(events).not.to(include(haveAttributes({ type: 'error', code: 5 })))))

  it('is a slip where an item has the others', () =>
    isSlip(() => expect(events).not.to(include(haveAttributes({ type: 'stop', coed: 5 })))))
})
