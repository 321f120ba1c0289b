// Runs a recorded script against the library, as record.rb runs it against RSpec.
import { expect } from '#runner'
import { satisfy } from 'expect-rspec'
import { allow, anyArgs, double, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { failuresOf } from '../../support/inner-test.js'
import { verdictOf } from '../../support/outcomes.js'

class Raised extends Error {}

class Real {
  a(...args) {
    return `a(${args})`
  }
  b(...args) {
    return `b(${args})`
  }
}

const OBJECTS = { double, spy, real: () => new Real() }

const PATTERNS = { Number, String, odd: satisfy((number) => number === 1), anyArgs: anyArgs() }

const ANSWERS = {
  return: (matcher, value) => matcher.andReturn(value),
  raise: (matcher, value) => matcher.andRaise(Raised, value),
  invoke: (matcher, value) => matcher.andInvoke((...args) => `${value}(${args})`),
  original: (matcher) => matcher.andCallOriginal(),
  wrap: (matcher) => matcher.andWrapOriginal((original, ...args) => `<${original(...args, 0)}>`),
}

function chained(factory, step) {
  let matcher = factory(step.name)
  if (step.with) matcher = matcher.with(...step.with.map((pattern) => PATTERNS[pattern] ?? pattern))
  if (step.count) matcher = matcher[step.count[0]](...step.count.slice(1))
  if (step.ordered) matcher = matcher.ordered()
  for (const [kind, value] of step.answers ?? []) matcher = ANSWERS[kind](matcher, value)
  return matcher
}

function call(object, { name, args }) {
  try {
    const value = object[name](...args)
    return value === object ? 'itself' : (value ?? null)
  } catch (error) {
    if (error instanceof Raised) return `raised ${error.message}`
    throw error
  }
}

const USES = {
  allow: (object, step) => allow(object).to(chained(receive, step)),
  expect: (object, step) => expect(object).to(chained(receive, step)),
  forbid: (object, step) => expect(object).not.to(chained(receive, step)),
  received: (object, step) => expect(object).to(chained(haveReceived, step)),
  not_received: (object, step) => expect(object).not.to(chained(haveReceived, step)),
}

/** What each step gave, up to the first that failed, and then what the end of the test gave. */
export function perform({ objects: kinds, steps }) {
  const results = []
  const failures = failuresOf(() => {
    const objects = kinds.map((kind) => OBJECTS[kind]())
    for (const step of steps) {
      if (step.do !== 'call') USES[step.do](objects[step.on], step)
      results.push(step.do === 'call' ? call(objects[step.on], step) : 'ok')
    }
  })
  const verdict = verdictOf(() => {
    if (failures.length > 0) throw failures[0]
  })
  return { results: [...results, verdict], failures }
}
