import { afterAll, describe, expect, it, mock, runner } from '#runner'
import { given, givenNow } from 'expect-rspec/examples'
import { receive } from 'expect-rspec/mocks'

if (runner === 'jest') mock.retryTimes(2)

const clock = { now: () => 'real' }
const role = given(() => 'guest')
const log = givenNow(async () => [role()])
const seen = []
afterAll(() => expect(seen).toEqual(Array(3).fill(['owner', 'real'])))

function flaky() {
  log().push(clock.now())
  seen.push(log())
  expect(clock).to(receive('now'))
  if (seen.length === 3) clock.now()
}

describe('retried', () => {
  role.is(() => 'owner')
  if (runner === 'jest') it('is met at the third try', flaky)
  else it('is met at the third try', { retry: 2 }, flaky)
})

it('follows the retries', () => expect([log(), clock.now()]).toEqual([['guest'], 'real']))
