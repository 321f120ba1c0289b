import { afterEach, describe, expect, it } from '#runner'
import { aStringStartingWith, beEmpty, beNil, beOdd, change, defineMatcher, eq, raiseError } from 'expect-rspec'
import {
  context,
  given,
  itBehavesLike,
  itIsExpectedNotTo,
  itIsExpectedTo,
  sharedExamples,
  subject,
} from 'expect-rspec/examples'
import { refusalOf } from '../support/outcomes.js'

/** Checks the name of each test in the group. Vitest puts " > " between the parts of a name, and Jest a space. */
const named = (ending) =>
  afterEach(() => expect(expect.getState().currentTestName.replaceAll(' > ', ' ').slice(-ending.length)).toBe(ending))

describe('a one-liner', () => {
  const number = subject(() => 9)

  context('with a built-in matcher', () => {
    named('matcher is expected to be odd')
    itIsExpectedTo(beOdd())
  })

  context('negated', () => {
    named('negated is expected not to be nil')
    itIsExpectedNotTo(beNil())
  })

  context('with a custom matcher', () => {
    const beAMultipleOf = defineMatcher('beAMultipleOf', (factor) => ({ match: (actual) => actual % factor === 0 }))
    named('matcher is expected to be a multiple of 3')
    itIsExpectedTo(beAMultipleOf(3))
  })

  context('with a plain object as its matcher', () => {
    named('matcher is expected to be square')
    itIsExpectedTo({ matches: (actual) => actual === 9, failureMessage: 'not square', description: 'be square' })
  })

  context('with a noun, and a subject of its own', () => {
    subject(() => `${number()}%s`)
    named('own is expected to be a string starting with "9%s"')
    itIsExpectedTo(aStringStartingWith('9%s'))
  })

  context('when the subject is overridden', () => {
    itIsExpectedTo(eq(4))
    number.is(() => 4)
  })

  context('when the subject is a promise', () => {
    subject(async () => null)
    itIsExpectedTo(beNil())
  })

  context('when the subject is a block', () => {
    const list = given(() => [])
    subject(() => async () => list().push(await 1))
    itIsExpectedTo(change(() => list().length).by(1))
    itIsExpectedNotTo(raiseError())
  })

  context('after those groups', () => itIsExpectedTo(eq(9)))

  const refusals = [
    () => itIsExpectedTo(9),
    () => itIsExpectedNotTo(beOdd),
    () => itIsExpectedTo(beOdd(), beNil()),
  ].map(refusalOf)
  it('needs one matcher', () => {
    expect(refusals[0]).toContain('itIsExpectedTo() needs a matcher, but got 9')
    expect(refusals[1]).toContain('beOdd was passed without being called')
    expect(refusals[2]).toContain('too many arguments')
  })

  it('is refused inside a test', () => {
    expect(refusalOf(() => itIsExpectedTo(beOdd()))).toContain('was called inside a test')
  })
})

describe('shared examples', () => {
  const size = given(() => 0)
  const included = []
  const aCollection = sharedExamples('a collection', (make, kind) => {
    included.push(kind)
    size.is(() => 1)
    const collection = subject(make)
    it('gets its arguments', () => expect([collection().constructor, size()]).toEqual([kind, 1]))
    context('when new', () => {
      named('shared examples behaves like a collection when new is expected to be empty')
      itIsExpectedTo(beEmpty())
    })
  })

  itBehavesLike(aCollection, () => [], Array)
  itBehavesLike(aCollection, () => new Set(), Set)

  it('are defined each time that they are included', () => expect(included).toEqual([Array, Set]))

  it('keep their overrides to themselves', () => expect(size()).toBe(0))

  context('inside other shared examples', () => {
    const odd = sharedExamples('an odd number', () => itIsExpectedTo(beOdd()))
    subject(() => 7)
    named('behaves like a lucky number behaves like an odd number is expected to be odd')
    itBehavesLike(sharedExamples('a lucky number', () => itBehavesLike(odd)))
  })

  const byName = refusalOf(() => itBehavesLike('a collection'))
  it('are passed as a value, not by name', () =>
    expect(byName).toContain('needs shared examples, but got "a collection"'))

  const byNothing = refusalOf(() => itBehavesLike(undefined))
  it('are refused when their import is broken', () => {
    expect(byNothing).toContain("but got undefined. Pass it the result of sharedExamples('a stack'")
  })

  it('need a name and a function', () => {
    expect(refusalOf(() => sharedExamples(() => {}))).toContain('needs a name')
    expect(refusalOf(() => sharedExamples('a thing'))).toContain('needs a function, but got undefined')
  })

  it('are refused inside a test', () => {
    expect(refusalOf(() => itBehavesLike(aCollection))).toContain('was called inside a test')
  })
})
