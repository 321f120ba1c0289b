import { expect, it, mock } from '#runner'
import { allow, receive } from 'expect-rspec/mocks'
import { listOf } from './measure.js'
import { compare, report } from './rows.js'

const CALLS = 10_000
const IDS = listOf(500, (id) => id)
const MEGABYTES = 20

const createStore = () => ({ find: (id) => id })

const callingOften = (store) => () => {
  for (let id = 0; id < CALLS; id++) store.find(id)
}

compare('10,000 stubbed calls', "the runner's spy", 3, () => {
  const [stubbed, spied] = [createStore(), createStore()]
  allow(stubbed).to(receive('find').andReturn(1))
  mock.spyOn(spied, 'find').mockReturnValue(1)
  return [callingOften(stubbed), callingOften(spied)]
})

const EXPECTING = '500 of `receive().with(id)`, and their calls'

function expectEachId() {
  const store = createStore()
  for (const id of IDS) expect(store).to(receive('find').with(id))
  for (const id of IDS) store.find(id)
}

function checkEachId() {
  const find = mock.fn()
  for (const id of IDS) {
    find(id)
    expect(find).toHaveBeenCalledWith(id)
  }
}

compare(EXPECTING, '500 calls, each with `toHaveBeenCalledWith`', 2, () => [expectEachId, checkEachId])

function megabytesInUse() {
  globalThis.gc()
  return process.memoryUsage().heapUsed / 1e6
}

it(`memory held by ${EXPECTING}`, () => {
  const before = megabytesInUse()
  expectEachId()
  const ours = megabytesInUse() - before
  report({ work: `memory held by ${EXPECTING}`, peer: 'its budget', target: 1, ours, theirs: MEGABYTES, unit: 'MB' })
})
