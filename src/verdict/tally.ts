// Combines many outcomes by counting them. The answer is yes if the count fits however the unknown parts fall, no if it
// cannot fit, and otherwise unknown.
import { EXAMINED } from '../usage/limits.js'
import { after, inTurn, type MaybeAsync, type Sequence } from './async.js'
import type { Outcome } from './opaque.js'
import { YES, contentsOf, outcomeOf, verdict, type Explain } from './outcome.js'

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
  /** As many as a message can use. */
  readonly first: Part[] = []

  add(outcome: Outcome, index: number): void {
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
    return most === Infinity ? this[of].count >= least : this[of].count > most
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
    if (fewest > most || greatest < least) return verdict(false, explain)
    return fewest >= least && greatest <= most ? verdict(true, explain) : outcomeOf('unknown', explain)
  }
}

/**
 * Judges one item after another, until the answer is settled.
 *
 * @param goesOn Has it judge more items than that, for a message. It is told how many more it has judged so far.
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

/** For outcomes that are there already. */
export function tallyOf(demand: Demand, outcomes: readonly Outcome[]): Tally {
  const tally = new Tally(demand)
  outcomes.forEach((outcome, index) => tally.add(outcome, index))
  return tally
}
