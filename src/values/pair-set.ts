/** The pairs of objects that a comparison has met. */
export class PairSet {
  private readonly partners = new Map<object, Set<object>>()

  /** False when the pair was there already. */
  add(one: object, other: object): boolean {
    const partners = this.partners.get(one) ?? new Set()
    if (partners.has(other)) return false
    this.partners.set(one, partners.add(other))
    return true
  }

  partnersOf(one: object): number {
    return this.partners.get(one)?.size ?? 0
  }
}
