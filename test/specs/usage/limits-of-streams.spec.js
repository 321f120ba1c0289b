import { endWith } from 'expect-rspec'
import { expect, it } from '#runner'
import { refuses } from '../support/checks.js'
import { counting } from '../support/iterators.js'
import { refusalOf } from '../support/outcomes.js'

it('an endless stream meets a limit if it never gives a verdict', async () => {
  const chunk = new Uint8Array(2 ** 20)
  const [bytes, log] = counting(() => chunk)
  await refuses(
    () => expect(bytes).not.to(endWith(1)),
    'This value is over the limit of 500,000,000 bytes or characters from one stream. If it is endless, take the chunks that you need first.',
  )
  expect(log.closed).toBe(1)
  expect(await refusalOf(() => expect(counting()[0]).not.to(endWith(1)))).toContain('limit of 2,000,000 items')
})
