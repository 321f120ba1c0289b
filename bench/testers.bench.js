// In a file of its own, since a tester cannot be removed.
import { expect } from '#runner'
import { record } from './measure.js'
import { unorderedRow } from './unordered.js'

class Price {
  constructor(cents, note) {
    this.cents = cents
    this.note = note
  }
}

expect.addEqualityTesters([(a, b) => (a instanceof Price && b instanceof Price ? a.cents === b.cents : undefined)])

const priced = (note) => (n) => ({ ...record(n), price: new Price(n, note) })

unorderedRow('records with a field that a tester judges', 3, priced('listed'), priced('quoted'), priced('quoted'))
