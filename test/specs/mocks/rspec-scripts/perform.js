// Runs a recorded script against the library, as record.rb runs it against RSpec.
import { expect, mock } from '#runner'
import { satisfy } from 'expect-rspec'
import { allow, anyArgs, beCalled, double, haveReceived, receive, spy } from 'expect-rspec/mocks'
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

function chained(first, step) {
  let matcher = first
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

/** The subject and the matcher that stub a method. */
export const byReceive = (object, name) => [object, receive(name)]

/** The same, with the method itself as the subject. A real one is first made a spy of the runner's. */
export function byBeCalled(object, name) {
  if (object instanceof Real && !Object.hasOwn(object, name)) mock.spyOn(object, name)
  return [object[name], beCalled()]
}

const USES = {
  allow: (subject, matcher) => allow(subject).to(matcher),
  expect: (subject, matcher) => expect(subject).to(matcher),
  forbid: (subject, matcher) => expect(subject).not.to(matcher),
  received: (subject, matcher) => expect(subject).to(matcher),
  not_received: (subject, matcher) => expect(subject).not.to(matcher),
}

function use(object, step, stubbing) {
  const [subject, matcher] = step.do.endsWith('received')
    ? [object, haveReceived(step.name)]
    : stubbing(object, step.name)
  USES[step.do](subject, chained(matcher, step))
}

/** What each step gave, up to the first that failed, and then what the end of the test gave. */
export function perform({ objects: kinds, steps }, stubbing) {
  const results = []
  const failures = failuresOf(() => {
    const objects = kinds.map((kind) => OBJECTS[kind]())
    for (const step of steps) {
      if (step.do !== 'call') use(objects[step.on], step, stubbing)
      results.push(step.do === 'call' ? call(objects[step.on], step) : 'ok')
    }
  })
  const verdict = verdictOf(() => {
    if (failures.length > 0) throw failures[0]
  })
  return { results: [...results, verdict], failures }
}
