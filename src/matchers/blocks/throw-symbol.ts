import {
  Comparison,
  after,
  blockRule,
  checkPattern,
  createMatcher,
  expected,
  explained,
  explanationOf,
  isArray,
  received,
  refuse,
  say,
  verdict,
  type Block,
  type Expectation,
  type Matcher,
  type PatternTiming,
  type Run,
} from '../kit.js'
import { nothingThrown } from './nothing-thrown.js'

/**
 * The block throws that symbol, or the pair `[symbol, value]`. With no argument, any symbol. Anything else that it
 * throws is thrown on.
 *
 * @example
 * const done = Symbol('done')
 * expect(() => { throw [done, 7] }).to(throwSymbol(done, 7))
 */
export function throwSymbol<Pattern = never>(
  ...args: [symbol?: symbol, value?: Pattern]
): Matcher<Block, 'block' | PatternTiming<Pattern>> {
  const [symbol, value] = checkPattern(args)
  if (args.length > 2 || (args.length > 0 && typeof symbol !== 'symbol')) {
    refuse(
      'throwSymbol needs a symbol, and at most one value. Write throwSymbol(symbol, value), or raiseError(…) for an error.',
    )
  }

  const judge = (run: Run, expectation: Expectation) => {
    const { threw, error, errorExpected } = run
    if (!threw) return nothingThrown(run)
    const thrown = isArray(error) && error.length === 2 ? error : [error]
    if (typeof thrown[0] !== 'symbol' && !errorExpected) throw error
    const isRight = typeof thrown[0] === 'symbol' && (symbol === undefined || thrown[0] === symbol)
    const isNamesake = !isRight && typeof thrown[0] === 'symbol' && String(thrown[0]) === String(symbol)
    const but = say`it threw ${received(error)}${isNamesake ? ', a different symbol with the same description' : ''}`
    if (!isRight || args.length < 2 || thrown.length < 2) return verdict(isRight && args.length < 2, () => ({ but }))
    return after(new Comparison().at(1, value, thrown[1]).outcome(expectation), (outcome) =>
      explained(outcome, () => ({ ...explanationOf(outcome), but })),
    )
  }

  return createMatcher(
    blockRule({
      name: 'throwSymbol',
      verb: 'throw',
      details() {
        if (args.length === 0) return ['a symbol']
        return args.length === 1 ? expected(symbol) : say`${expected(symbol)} with ${expected(value)}`
      },
      enlist: ({ watch, expectation }) => watch(() => ({ catches: 'some', finish: (run) => judge(run, expectation) })),
    }),
  )
}
