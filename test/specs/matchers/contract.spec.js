// The rules that every matcher keeps, built in or custom.
import * as library from 'expect-rspec'
import { describe, expect, it, mock } from '#runner'
import { ALWAYS_MATCHING, BUILT_IN, CUSTOM, OTHER_EXPORTS } from '../support/contract-table.js'
import { DESCRIPTIONS } from '../support/contract-descriptions.js'
import { has, needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const { all, include, match, not } = library

const ROWS = Object.entries({ ...BUILT_IN, ...CUSTOM })
const unseen = (code) => code

/** Wraps the user's code, and keeps the first argument of each of its calls. */
function watcher() {
  const logs = []
  const seen = (code) => {
    const log = []
    logs.push(log)
    const watched = (...args) => (log.push(args[0]), code(...args))
    return Object.defineProperty(watched, 'length', { value: code.length })
  }
  return { seen, logs }
}

/** A value whose printing is noticed. */
function tripwire(value, onPrint) {
  if (typeof value !== 'object' || value === null || !Object.isExtensible(value)) return value
  return new Proxy(value, {
    getOwnPropertyDescriptor(target, key) {
      if (key === Symbol.for('expect-rspec.printedAs')) onPrint()
      return Reflect.getOwnPropertyDescriptor(target, key)
    },
  })
}

describe('the table of matchers', () => {
  it('has a row and a description for every export', () => {
    const exported = Object.keys(library).filter((name) => name !== 'default')
    expect([...Object.keys(BUILT_IN), ...ALWAYS_MATCHING, ...OTHER_EXPORTS].sort()).toEqual(exported.sort())
    expect(Object.keys(DESCRIPTIONS).sort()).toEqual(ROWS.map(([name]) => name).sort())
  })
})

describe.each(ROWS)('%s', (name, row) => {
  const factory = row.factory ?? library[name]
  const make = (seen = unseen) => row.make(factory, seen)
  const [good, bad] = [() => row.good(unseen), () => row.bad(unseen)]
  const verdict = (subject, matcher) => verdictOf(() => expect(subject).to(matcher))
  const negatedVerdict = (subject, matcher) => verdictOf(() => expect(subject).not.to(matcher))
  const description = DESCRIPTIONS[name]

  it(`gives its verdict ${row.async ? 'as a promise' : 'at once'}`, async () => {
    const verdicts = [verdict(good(), make()), verdict(bad(), make())]
    expect(verdicts.map((each) => typeof each)).toEqual(row.async ? ['object', 'object'] : ['string', 'string'])
    expect(await Promise.all(verdicts)).toEqual(['pass', 'fail'])
  })

  it('has a description, and heads a failure with its name', async () => {
    expect([make().description, String(make()), make().toJSON()]).toEqual([description, description, description])
    expect(await failureOf(() => expect(bad()).to(make()))).toMatch(
      new RegExp(`^expect\\(received\\)\\.to\\(${name}\\(.*\\)\\)\n\n\\S`),
    )
  })

  it('is an immutable value that can be used again', async () => {
    const matcher = make()
    expect(Object.isFrozen(matcher)).toBe(true)
    const derived = [matcher.and(matcher), matcher.or(matcher), ...(row.chain ? [row.chain(matcher)] : [])]
    for (const other of derived) expect(other.description).not.toBe(description)
    const verdicts = [good, bad, good, bad].map((subject) => verdict(subject(), matcher))
    expect(await Promise.all(verdicts)).toEqual(['pass', 'fail', 'pass', 'fail'])
    expect(matcher.description).toBe(description)
  })

  if (row.negation === 'refused') {
    it('refuses to be negated', () => {
      const advice = `Negating ${name}() is ambiguous.`
      expect(refusalOf(() => expect(bad()).not.to(make()))).toContain(advice)
      expect(refusalOf(() => expect(bad()).shouldNot(make()))).toContain(advice)
      expect(refusalOf(() => not(make()))).toContain(advice)
    })
  } else {
    it('is negated alike by .not.to, shouldNot and not()', async () => {
      for (const [subject, negated, plain] of [
        [good, 'fail', 'pass'],
        [bad, 'pass', 'fail'],
      ]) {
        expect(await negatedVerdict(subject(), make())).toBe(negated)
        expect(await verdictOf(() => expect(subject()).shouldNot(make()))).toBe(negated)
        expect(await verdict(subject(), not(make()))).toBe(negated)
        expect(await negatedVerdict(subject(), not(make()))).toBe(plain)
      }
      expect(not(make()).description).toBe(`not ${/^(an?|\w+ing) /.test(description) ? 'be ' : ''}${description}`)
    })
  }

  if (row.wrong) {
    it('fails every way on the wrong kind of subject, which nested is just no match', async () => {
      expect(await verdict(row.wrong(), make())).toBe('fail')
      expect(await verdict([row.wrong()], all(make()))).toBe('fail')
      expect(await negatedVerdict([row.wrong()], include(make()))).toBe('pass')
      expect(await verdict([row.wrong(), good()], include(make()))).toBe('pass')
      if (row.negation === 'refused') return
      expect(await negatedVerdict(row.wrong(), make())).toBe('fail')
      expect(await verdict(row.wrong(), not(make()))).toBe('fail')
      expect(await negatedVerdict(row.wrong(), not(make()))).toBe('fail')
      expect(await verdict([row.wrong()], all(not(make())))).toBe('fail')
    })
  }

  if (row.misuse) {
    it('refuses misuse, negated or nested too', async () => {
      const misused = () => row.misuse(factory)
      const advice = await refusalOf(() => expect(good()).to(misused()))
      expect(advice).toMatch(/write|needs/i)
      expect(await refusalOf(() => expect(good()).not.to(misused()))).toBe(advice)
      expect(await refusalOf(() => expect([]).to(all({ part: misused() })))).toBe(advice)
    })
  }

  it('is refused when it is passed without being called', () => {
    const uses = [
      () => expect(good()).to(factory),
      () => expect(good()).not.to(factory),
      () => match({ part: [factory] }),
      () => make().and(factory),
    ]
    for (const use of uses) expect(refusalOf(use)).toContain(`${name} was passed without being called. Write ${name}(`)
  })

  it('joins with .and and .or', async () => {
    for (const operator of ['and', 'or']) {
      const joined = make()[operator](make())
      expect(joined.description).toContain(` ${operator} `)
      expect([await verdict(good(), joined), await verdict(bad(), joined)]).toEqual(['pass', 'fail'])
      expect(refusalOf(() => expect(good()).not.to(joined))).toContain(`Negating .${operator}() is ambiguous.`)
    }
  })

  it('is a pattern at any depth', async () => {
    const pattern = match({ parts: [make()] })
    expect(await verdict({ parts: [good()] }, pattern)).toBe('pass')
    expect(await failureOf(() => expect({ parts: [bad()] }).to(pattern))).toContain('.parts[0]')
    expect(await verdict({ parts: [] }, pattern)).toBe('fail')
  })

  if (!row.polls) {
    it("runs the user's code once on each value, message included", async () => {
      for (const subject of [row.good, row.bad]) {
        for (const wrap of [(it) => it, (it) => [it]]) {
          const { seen, logs } = watcher()
          const pattern = wrap(make(seen))
          await verdict(wrap(subject(seen)), Array.isArray(pattern) ? match(pattern) : pattern)
          for (const log of logs) expect(log.length).toBe(row.block ? 1 : new Set(log).size)
        }
      }
    })
  }

  const watching = name === 'eql' ? needing('strict equality through a Proxy') : it
  watching('formats nothing on a pass', async () => {
    const [onPrint, label] = [mock.fn(), mock.fn(() => 'label')]
    const subject = good()
    await expect(subject instanceof Error ? subject : tripwire(subject, onPrint)).to(make(), label)
    expect([onPrint.mock.calls, label.mock.calls]).toEqual([[], []])
  })

  if (row.async) {
    it("is refused inside the runner's matchers, which cannot wait", () => {
      expect(refusalOf(() => expect([good()]).toEqual([make()]))).toContain('cannot be awaited')
    })
  } else {
    it("works inside the runner's matchers, and is printed as its description", () => {
      const uses = [
        (subject) => expect({ part: subject }).toEqual({ part: make() }),
        (subject) => expect({ part: subject, other: 1 }).toMatchObject({ part: make() }),
        (subject) => {
          const spy = mock.fn()
          spy(subject)
          expect(spy).toHaveBeenCalledWith(make())
        },
      ]
      for (const use of uses) {
        use(good())
        expect(printedBy(() => use(bad()))).toContain(has('printing of our matchers') ? description : 'expect(')
      }
      if (row.wrong) expect([row.wrong()]).not.toEqual([make()])
    })
  }
})

/** What the runner would print for a failure. Vitest shortens its message, and keeps the values for a diff. */
function printedBy(expectation) {
  let values = ''
  const message = failureOf(() => {
    try {
      expectation()
    } catch (error) {
      values = error.expected?.part?.toAsymmetricMatcher() ?? ''
      throw error
    }
  })
  return message + values
}

describe('the check that nothing is formatted', () => {
  it('notices when a subject is printed', () => {
    const onPrint = mock.fn()
    expect(failureOf(() => expect(tripwire([1], onPrint)).to(library.beEmpty()))).toContain('[1]')
    expect(onPrint).toHaveBeenCalled()
  })
})
