import { print } from '../../../src/report/print.ts'
import { ABSENT, changesBetween } from '../../../src/changes/changes.ts'
import { restore } from '../../../src/changes/restore.ts'
import { inExpectation, snapshot } from '../support.js'

export const between = (before, after) => inExpectation(changesBetween)(snapshot(before), snapshot(after))

export function afterAltering(value, alter) {
  const before = snapshot(value)
  alter(value)
  return inExpectation(changesBetween)(before, snapshot(value))
}

const shown = (copy) => (copy === ABSENT ? 'absent' : print(restore(copy)))

export const asText = ({ first }) =>
  first.map(({ path, before, after }) => `${path().join('.')}: ${shown(before)} > ${shown(after)}`).join(', ')
