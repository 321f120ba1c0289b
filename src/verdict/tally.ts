// Combines many outcomes by counting them. The answer is yes if the count fits whatever the unknown parts are, no if it
// cannot fit, and otherwise unknown.
import { EXAMINED } from '../usage/limits.js'
import { after, inTurn, type MaybeAsync, type Sequence } from './async.js'
import type { Expectation } from './expectation.js'
import type { Outcome } from './opaque.js'
import { YES, contentsOf, outcomeOf, verdict, type Explain, type Mark } from './outcome.js'
import { underNegation, vacuous } from './strict.js'

/** How many of the parts must match, or how many may miss. */
export interface Demand {
  readonly of: 'matches' | 'misses'
  readonly least: number
  readonly most: number
}

export const EVERY: Demand = { of: 'misses', least: 0, most: 0 }
export const SOME: Demand = { of: 'matches', least: 1, most: Infinity }

export interface Part {
  readonly index: number
  readonly outcome: Outcome
}

/** The parts that gave one sort of answer. */
class Pile {
  count = 0
  /** How many of them `strict` has marked. */
  marked = 0
  /** The first parts, kept for a message. */
  readonly first: Part[] = []

  add(outcome: Outcome, index: number): void {
    if (contentsOf(outcome).mark) this.marked++
    if (this.count++ < EXAMINED) this.first.push({ index, outcome })
  }
}

export class Tally {
  /** Stays empty where misses are counted, since a million items may match. */
  readonly matches = new Pile()
  /** A part of the wrong kind is a miss. */
  readonly misses = new Pile()
  readonly unknowns = new Pile()

  constructor(private readonly demand: Demand) {}

  add(outcome: Outcome, index: number): void {
    const { answer } = contentsOf(outcome)
    if (answer === 'unknown') this.unknowns.add(outcome, index)
    else if (answer !== 'yes') this.misses.add(outcome, index)
    else if (this.demand.of === 'matches') this.matches.add(outcome, index)
  }

  /** No further part could alter the answer. */
  get isSettled(): boolean {
    const { of, least, most } = this.demand
    // Marked misses do not settle the count, since a later plain miss would make a negation valid.
    return most === Infinity
      ? this[of].count >= least
      : this[of].count - (of === 'misses' ? this.misses.marked : 0) > most
  }

  /** The parts that did not match, in order. */
  get faults(): Part[] {
    return [...this.misses.first, ...this.unknowns.first].sort((one, other) => one.index - other.index)
  }

  get faultCount(): number {
    return this.misses.count + this.unknowns.count
  }

  outcome(explain?: Explain): Outcome {
    const { of, least, most } = this.demand
    const fewest = this[of].count
    const greatest = fewest + this.unknowns.count
    // The marks of the misses count only where nothing but misses decides the answer.
    const mark = this.matches.count + this.unknowns.count === 0 || of === 'misses' ? this.markOfMisses() : undefined
    if (fewest > most || greatest < least) return outcomeOf('no', explain, mark)
    if (fewest < least || greatest > most) return outcomeOf('unknown', explain, markOf(this.unknowns.first[0]))
    return mark?.is === 'misfit' && most < Infinity ? vacuous(mark.explain) : verdict(true, explain)
  }

  /** The outcome of one question asked of many items. Vacuous answers count only if every item gave one. */
  outcomeForItems(judged: number): Outcome {
    const { misses, unknowns } = this
    const isMixed = unknowns.count < judged && unknowns.first.every((part) => markOf(part)?.is === 'vacuous')
    return misses.count === 0 && unknowns.marked === unknowns.count && isMixed ? YES : this.outcome()
  }

  private markOfMisses(): Mark | undefined {
    const { count, marked, first } = this.misses
    if (marked === 0 || marked < count) return undefined
    return markOf(first.find((part) => markOf(part)?.is === 'misfit') ?? first[0])
  }
}

const markOf = (part: Part | undefined): Mark | undefined => part && contentsOf(part.outcome).mark

/** A count such as `atMost(2)`, which zero matches satisfy, is treated as a negation. */
export const isNegation = ({ least, most }: Demand): boolean => least === 0 && most < Infinity

export const forDemand = (demand: Demand, expectation: Expectation): Expectation =>
  isNegation(demand) ? underNegation(expectation) : expectation

/**
 * Judges items in turn until the answer is settled.
 *
 * @param goesOn Return true to judge further items for a message. `further` counts those judged so far.
 */
export function counted<Item>(
  demand: Demand,
  items: Sequence<Item>,
  judge: (item: Item, index: number) => MaybeAsync<Outcome>,
  goesOn?: (further: number, tally: Tally) => boolean,
): MaybeAsync<Tally> {
  const tally = new Tally(demand)
  let further = 0
  const take = (outcome: Outcome, index: number) => {
    tally.add(outcome, index)
    return !tally.isSettled || (goesOn?.(further++, tally) ?? false)
  }
  // A plain yes alters nothing in a count of misses. Skipping it is what makes a long array fast.
  const usual = demand.of === 'misses' && !items.lazy ? YES : undefined
  return after(inTurn(items, judge, take, usual), () => tally)
}

/** Like `counted`, for outcomes that are already known. */
export function tallyOf(demand: Demand, outcomes: readonly Outcome[]): Tally {
  const tally = new Tally(demand)
  outcomes.forEach((outcome, index) => tally.add(outcome, index))
  return tally
}
