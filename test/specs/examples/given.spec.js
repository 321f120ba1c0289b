import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from '#runner'
import { context, given, givenNow, subject } from 'expect-rspec/examples'
import { refusalOf } from '../support/outcomes.js'

const tick = () => new Promise((resolve) => setTimeout(resolve, 1))

describe('given', () => {
  let made
  beforeEach(() => void (made = 0))
  const list = given(() => (made++, []))

  it('is not made until it is read', () => {
    expect(made).toBe(0)
    list()
    expect(made).toBe(1)
  })

  it.each([1, 2])('is made once for a test, and afresh for the next (%i)', async (item) => {
    list().push(item)
    await tick()
    expect(list()).toEqual([item])
    expect(made).toBe(1)
  })

  const nothing = given(() => void made++)
  it('keeps undefined too', () => {
    expect([nothing(), nothing(), made]).toEqual([undefined, undefined, 1])
  })

  const later = given(async () => 7)
  it('keeps a promise as it is', async () => {
    expect(later()).toBe(later())
    expect(await later()).toBe(7)
  })

  const broken = given(() => JSON.parse('{'))
  it('lets an error through each time, and does not take that for a cycle', () => {
    expect(broken).toThrow(SyntaxError)
    expect(broken).toThrow(SyntaxError)
  })
})

describe('an override', () => {
  const role = given(() => 'guest')
  const user = given(() => ({ role: role() }))
  let before
  beforeEach(() => void (before = user()))
  afterEach(() => expect(user()).toBe(before))

  const holds = (wanted) =>
    it(`is ${wanted}, for outer hooks and other givens too`, () => {
      expect([role(), user().role, before.role]).toEqual([wanted, wanted, wanted])
    })

  context('before the group', () => holds('guest'))

  context('in a group', () => {
    context('that it is written below', () => holds('owner'))
    context('with an inner one, written first', () => {
      role.is(() => 'root')
      holds('root')
    })
    holds('owner')
    role.is(() => 'owner')
  })

  context('twice in a group', () => {
    role.is(() => 'first')
    role.is(() => 'second')
    holds('second')
  })

  context('in a group whose beforeAll comes first', () => {
    beforeAll(tick)
    role.is(() => 'late')
    holds('late')
  })

  describe.each(['editor', 'viewer'])('in describe.each, as %s', (name) => {
    role.is(() => name)
    holds(name)
  })

  context.each([['a'], ['b']])('in context.each, as %s', (name) => {
    role.is(() => name)
    holds(name)
  })

  context('after the groups', () => holds('guest'))
})

const shared = given(() => ['file'])
let seenByFile
beforeEach(() => void (seenByFile = shared()))
afterEach(() => expect(shared()).toBe(seenByFile))

describe("the file's own hooks", () => {
  shared.is(() => ['group'])
  it('see the override, before the test and after it', () => expect(seenByFile).toEqual(['group']))
})

describe('givenNow', () => {
  let log
  beforeEach(() => void (log = ['hook above']))
  const name = given(() => 'ann')
  const row = givenNow(async () => {
    await tick()
    log.push('row')
    return { name: name() }
  })
  const copy = givenNow(() => ({ ...row() }))
  beforeEach(() => void log.push('hook below'))

  it('is awaited in its turn among the hooks, though the test never reads it', () => {
    expect(log).toEqual(['hook above', 'row', 'hook below'])
  })

  it('gives the resolved value, also to a later givenNow', () => {
    expect([row(), copy()]).toEqual([{ name: 'ann' }, { name: 'ann' }])
    expect(row()).toBe(row())
  })

  context('when a given that it reads is overridden', () => {
    name.is(() => 'bo')
    it('sees that', () => expect(row()).toEqual({ name: 'bo' }))
  })

  context('when it is overridden', () => {
    row.is(async () => ({ name: 'other' }))
    it('awaits the override, and never makes the outer value', () => {
      expect([copy(), log]).toEqual([{ name: 'other' }, ['hook above', 'hook below']])
    })
  })

  context('when a hook above reads it', () => {
    let early, refusal, made
    beforeEach(() => {
      made = 0
      early = atOnce()
      refusal = refusalOf(slow)
    })
    const atOnce = givenNow(() => [++made])
    const slow = givenNow(async () => ++made)

    it('is made then, once, if it is synchronous', () => expect(atOnce()).toBe(early))

    it('is refused if it is async, and still made once', () => {
      expect(refusal).toMatch(/was read before it had been awaited\. Define it above/)
      expect([slow(), made]).toEqual([2, 2])
    })
  })

  context('when its value is a function', () => {
    let calls = 0
    givenNow(() => () => calls++)
    it.each([1, 2])('is not taken for a clean-up (%i)', () => expect(calls).toBe(0))
  })
})

describe('misuse', () => {
  const value = given(() => 1)
  const whileDefining = refusalOf(value)
  const asSetter = refusalOf(() => value(() => 2))
  const withValue = [() => given(1), () => givenNow(1), () => subject(1), () => value.is(1)].map(refusalOf)

  it('is reading while the groups are defined', () => expect(whileDefining).toContain('read outside a test'))

  it('is passing an override to the given itself', () => expect(asSetter).toContain('write .is(() => value)'))

  it('is a value in the place of a function', () => {
    expect(withValue).toEqual(
      ['given', 'givenNow', 'subject', '.is'].map(
        (name) => `${name}() needs a function, but got 1. Write ${name}(() => value).`,
      ),
    )
  })

  it.each([
    ['given', () => given(() => 1)],
    ['givenNow', () => givenNow(() => 1)],
    ['subject', () => subject(() => 1)],
    ['.is', () => value.is(() => 2)],
  ])('is %s inside a test', (name, define) => {
    expect(refusalOf(define)).toContain(`${name}() was called inside a test or a hook`)
    expect(value()).toBe(1)
  })

  context('in beforeAll and afterAll', () => {
    let refusals
    beforeAll(() => void (refusals = [value, () => value.is(() => 2)].map(refusalOf)))
    afterAll(() => expect(refusalOf(value)).toContain('not in beforeAll or afterAll'))

    it('is reading or overriding', () => {
      expect(refusals[0]).toContain('not in beforeAll or afterAll')
      expect(refusals[1]).toContain('was called inside a test or a hook')
    })
  })

  const hen = given(() => egg())
  const egg = given(() => hen())
  it('is a cycle', () => expect(refusalOf(hen)).toMatch(/^This given is in a cycle[^]*given\.spec\.js.*:\d+/))

  context('in an override', () => {
    value.is(() => value() + 1)
    it('is reading the given itself', () => expect(refusalOf(value)).toContain('write .refine((outer) => value)'))
  })
})
