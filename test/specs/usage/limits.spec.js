// Each of these gets a verdict, or a refusal that names the limit, and a message of a size that can be read.
import { describe, expect, it } from '#runner'
import {
  all,
  beEmpty,
  beNegative,
  bePositive,
  change,
  containExactly,
  each,
  endWith,
  eq,
  eql,
  failWith,
  have,
  haveAtLeast,
  haveAttributes,
  include,
  match,
  matchArray,
  not,
  output,
  raiseError,
  satisfy,
  startWith,
  yieldControl,
  yieldSuccessiveArgs,
  aggregateFailures,
} from 'expect-rspec'
import { needing } from '../support/needing.js'
import { failureOf, refusalOf, verdictOf } from '../support/outcomes.js'

const SLOW = 60_000
const count = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index))

function shortFailure(expectation) {
  const message = failureOf(expectation)
  expect(message.length).toBeLessThan(10_000)
  return message
}

/** Every node leads to `degree` others. */
function graph(size, degree, links = (nodes) => nodes) {
  const nodes = count(size, (id) => ({ id }))
  for (const node of nodes) node.links = links(count(degree, (step) => nodes[(node.id * 7 + step * 13 + 1) % size]))
  return nodes
}

function nested(depth, wrap = (inner) => [inner], core = 'core') {
  let value = core
  for (let level = 0; level < depth; level++) value = wrap(value)
  return value
}

function* naturals() {
  for (let next = 1; ; next++) yield next
}

describe('a dense cyclic graph', () => {
  it(
    'is compared when its paths are short enough',
    () => {
      expect(graph(300, 100)[0]).to(eq(graph(300, 100)[0]))
      const other = graph(300, 100)
      other[299].id = -1
      expect(shortFailure(() => expect(other[0]).to(match(graph(300, 100)[0])))).toContain(
        '.id   expected 299, received -1',
      )
    },
    SLOW,
  )

  it.each([
    ['eq', eq],
    ['eql', eql],
    ['match', match],
    ['include', (node) => include({ links: node.links })],
    ['haveAttributes', (node) => haveAttributes({ links: node.links })],
  ])(
    'of thousands of nodes is refused by %s',
    (_, matcher) => {
      expect(refusalOf(() => expect(graph(3000, 50)[0]).to(matcher(graph(3000, 50)[0])))).toMatch(
        /over the limit of [\d,]+ /,
      )
    },
    SLOW,
  )

  it(
    'is refused by containExactly',
    () => {
      expect(refusalOf(() => expect(graph(3000, 50)).to(matchArray(graph(3000, 50))))).toContain(
        'limit of 1,000 levels',
      )
    },
    SLOW,
  )

  it(
    'is paired with itself',
    () => {
      const nodes = graph(3000, 50)
      expect(nodes).to(matchArray([...nodes].reverse()))
    },
    SLOW,
  )

  it.each([30, 3000])(
    'of %i nodes linked by Sets is refused',
    (size) => {
      const make = () => graph(size, 20, (nodes) => new Set(nodes))[0]
      expect(refusalOf(() => expect(make()).to(eq(make())))).toMatch(/over the limit of [\d,]+ /)
    },
    SLOW,
  )

  it(
    'is watched by change',
    () => {
      const nodes = graph(3000, 50, (links) => new Set(links))
      expect(() => {}).not.to(change(() => nodes[0]))
      const message = shortFailure(() => expect(() => (nodes[2999].id = -1)).not.to(change(() => nodes[0])))
      expect(message).toContain('.id   changed from 2999 to -1')
    },
    SLOW,
  )

  it(
    'is printed',
    () => {
      const [node] = graph(3000, 50)
      expect(shortFailure(() => expect(node).to(satisfy(() => false)))).toContain('received { id: 0, links: [{ id: 1, ')
      expect(shortFailure(() => failWith('no', node, graph(3000, 50)[1]))).toContain('expected { id: 0')
    },
    SLOW,
  )

  needing('samples of its matchers')("is printed inside a runner's matcher", () => {
    const matcher = match(expect.objectContaining(graph(3000, 50)[0]))
    expect(shortFailure(() => expect(1).to(matcher))).toContain('ObjectContaining { id: 0')
  })
})

describe('a string of 20 MB', () => {
  const text = 'abcdefghi\n'.repeat(2_000_000)
  const altered = `${text.slice(0, 15_000_003)}X${text.slice(15_000_004)}`

  it(
    'shows where it differs',
    () => {
      const message = shortFailure(() => expect(altered).to(eq(text)))
      expect(message).toContain('line 1500001: expected "abcdefghi", received "abcXefghi"')
      expect(message).toContain('- abcdefghi\n+ abcXefghi')
    },
    SLOW,
  )

  it.each([
    ['include', include('zzz')],
    ['include with a count', include('a').once()],
    ['startWith', startWith('b')],
    ['endWith', endWith(/z/)],
    ['match', match(/z/)],
  ])(
    'fails %s',
    (_, matcher) => {
      expect(shortFailure(() => expect(text).to(matcher))).toMatch(/\(20000000 characters\)|2000001 lines/)
    },
    SLOW,
  )

  it(
    'is clipped as an item, a key, a label, an error and an output',
    () => {
      shortFailure(() => expect([text]).to(containExactly(altered)))
      shortFailure(() => expect({ [text]: 1 }).to(match({}), text))
      shortFailure(() =>
        expect(() => {
          throw new Error(text)
        }).not.to(raiseError()),
      )
      shortFailure(() => expect(() => console.log(text)).to(output('x').toStdout()))
      shortFailure(() => expect(count(20)).to(each(() => failWith(text))))
    },
    SLOW,
  )
})

describe('200,000 items that all differ', () => {
  const [low, high] = [count(200_000, (id) => ({ id })), count(200_000, (id) => ({ id: id + 200_000 }))]

  it.each([
    ['matchArray', () => matchArray(high), '… and 399990 more'],
    ['eq', () => eq(high), '… and 150000 more'],
    ['all', () => all({ id: beNegative() }), '… and 150000 more'],
    ['each', () => each((item) => item.id < 0), 'the other 199000 went unchecked'],
    ['include', () => include({ id: -1 }), 'missing   { id: -1 }'],
    [
      'opaque patterns',
      () => matchArray(high.map(({ id }) => satisfy((item) => item.id === id))),
      'at least 0 matched',
    ],
  ])(
    'fail %s',
    (_, matcher, words) => {
      expect(shortFailure(() => expect(low).to(matcher()))).toContain(words)
    },
    SLOW,
  )

  it(
    'are counted by change',
    () => {
      const rows = count(200_000)
      expect(shortFailure(() => expect(() => rows.fill(-1)).not.to(change(() => rows)))).toContain('… and 150000 more')
    },
    SLOW,
  )

  it(
    'are compared as Sets',
    () => {
      expect(
        shortFailure(() => expect(new Set(count(200_000))).to(eq(new Set(count(200_000, (n) => -n - 1))))),
      ).toContain('… and 399990 more')
    },
    SLOW,
  )

  it(
    'are paired as Sets of records, which only eql leaves to the runner',
    () => {
      const records = () => new Set(count(20_000, (id) => ({ id })))
      expect(records()).to(eq(records()))
      expect(refusalOf(() => expect(records()).to(eql(records())))).toContain(
        'limit of 2,000,000 comparisons between the members',
      )
    },
    SLOW,
  )

  it(
    'are refused when opaque patterns would take too many trials',
    () => {
      const patterns = count(20_000, (wanted) => satisfy((item) => item === wanted)).reverse()
      expect(refusalOf(() => expect(count(20_000)).to(matchArray(patterns)))).toContain('limit of 50,000,000 trials')
    },
    SLOW,
  )

  it(
    'are summed up by aggregateFailures',
    () => {
      const message = shortFailure(() =>
        aggregateFailures((expect) => count(300).forEach((n) => expect(low).to(have(n).items()))),
      )
      expect(message).toMatch(/^Got 300 failures:[^]* 50\) [^]*… and 250 more$/)
    },
    SLOW,
  )
})

describe('a list nested 20,000 deep', () => {
  it.each([
    ['arrays', (inner) => [inner]],
    ['records', (next) => ({ next })],
    ['Sets', (inner) => new Set([inner])],
    ['Maps', (inner) => new Map([['next', inner]])],
  ])(
    'of %s is refused by the comparisons, and watched by change',
    (_, wrap) => {
      for (const matcher of [
        eq,
        eql,
        match,
        (list) => satisfy((actual) => containExactly(list).asymmetricMatch([actual])),
      ]) {
        expect(refusalOf(() => expect(nested(20_000, wrap)).to(matcher(nested(20_000, wrap))))).toContain(
          'limit of 1,000 levels of nesting',
        )
      }
      const core = { n: 1 }
      const list = nested(20_000, wrap, core)
      expect(shortFailure(() => expect(() => core.n++).not.to(change(() => list)))).toContain(
        '.n   changed from 1 to 2',
      )
    },
    SLOW,
  )

  it('is compared up to the limit', () => {
    expect(nested(1000)).to(eq(nested(1000)))
    expect(verdictOf(() => expect(nested(1001)).to(eq(nested(1001))))).toBe('refused')
    expect(shortFailure(() => expect(nested(1000)).to(eq(nested(1000, undefined, 'other'))))).toContain('… 984 more …')
  })

  it(
    'of matchers is refused',
    () => {
      const pattern = nested(20_000, (inner) => all(inner))
      expect(refusalOf(() => expect(nested(20_000)).to(pattern))).toContain('limit of 1,000 levels of nesting')
    },
    SLOW,
  )
})

describe('an endless iterator', () => {
  it('gets a verdict where its first items settle it', () => {
    expect(naturals()).to(include(1000).and(startWith(1, 2)).and(haveAtLeast(5).items()).and(not(beEmpty())))
    expect(naturals()).not.to(containExactly(1, 2))
    expect(naturals()).not.to(have(3).items())
    expect(naturals).to(yieldControl().atLeast(3))
    expect(shortFailure(() => expect(naturals()).to(containExactly(1, 2)))).toContain('received at least 13 items')
    expect(shortFailure(() => expect(naturals()).to(all(beNegative())))).toContain('10 of the first 10 items failed')
    expect(shortFailure(() => expect(naturals()).to(each((n) => n !== 2)))).toContain('1 of the first 1002 failed')
    expect(shortFailure(() => expect(naturals).to(yieldSuccessiveArgs(1, 2)))).toContain('yielded at least 3 times')
  })

  it.each([
    ['include', () => include(-1)],
    ['all', () => all(bePositive())],
    ['each', () => each(() => {})],
    ['endWith', () => endWith(1)],
    ['eq', () => eq(naturals())],
    ['a list of patterns', () => matchArray(naturals())],
    ['a yield matcher', () => yieldControl().atLeast(1e9)],
  ])(
    'is refused by %s',
    (_, matcher) => {
      expect(refusalOf(() => expect(naturals()).to(matcher()))).toContain(
        'This value is over the limit of 2,000,000 items from one iterator. If it is endless, take the items that you need first.',
      )
    },
    SLOW,
  )

  it(
    'is refused by change when a value holds one',
    () => {
      const endless = { [Symbol.iterator]: naturals }
      expect(refusalOf(() => expect(() => {}).not.to(change(() => endless)))).toContain('limit of 2,000,000 items')
    },
    SLOW,
  )
})

it(
  'follows getters that make new instances only until their class comes round again',
  () => {
    class Cell {
      get neighbours() {
        return [new Cell(), new Cell()]
      }
    }
    const cell = new Cell()
    expect(() => {}).not.to(change(() => cell))
    class Grid {
      get cells() {
        return [[new Grid()]]
      }
    }
    expect(refusalOf(() => expect(() => {}).not.to(change(() => new Grid())))).toContain('limit of 200,000 objects')
  },
  SLOW,
)

it(
  'compares an array that is nearly all holes, and refuses to go through it',
  () => {
    const sparse = (value) => Object.assign([], { 4_000_000_000: value })
    expect(sparse(1)).to(eq(sparse(1)))
    expect(shortFailure(() => expect(sparse(1)).to(eq(sparse(2))))).toContain('[4000000000]   expected 2, received 1')
    expect(refusalOf(() => expect(sparse(1)).to(include(1)))).toContain('limit of 50,000,000 items')
  },
  SLOW,
)
