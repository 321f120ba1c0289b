import { print } from '../../../src/report/print.ts'
import { ABSENT, Changes } from '../../../src/snapshots/changes.ts'
import { restore } from '../../../src/snapshots/restore.ts'
import { snapshot } from '../../../src/snapshots/snapshot.ts'

export const between = (before, after) => new Changes(snapshot(before), snapshot(after))

export function afterAltering(value, alter) {
  const before = snapshot(value)
  alter(value)
  return new Changes(before, snapshot(value))
}

const shown = (copy) => (copy === ABSENT ? 'absent' : print(restore(copy)))

export const asText = ({ first }) =>
  first.map(({ path, before, after }) => `${path().join('.')}: ${shown(before)} > ${shown(after)}`).join(', ')
