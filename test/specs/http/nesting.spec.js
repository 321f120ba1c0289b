/** @jest-environment node */
import { aggregateFailures, all, consistently, defineMatcher, eventually, include, match, not } from 'expect-rspec'
import { haveBody, haveHeaders, haveHttpStatus, haveJsonBody } from 'expect-rspec/http'
import { expect, it } from '#runner'
import { fails } from '../support/checks.js'
import { failureOf, refusalOf } from '../support/outcomes.js'
import { differs, isUnknown, matches, replyOf, says, shown } from './support/replies.js'

const ok = () => replyOf('[1]')
const broken = (body = 'boom') => replyOf(body, 500)
const BROKEN = ['', '  500', '', '  boom']

it('shows the reply once for all the clauses, and has no hint about its promise', () =>
  fails(Promise.resolve(broken()), haveHttpStatus(200).or(not(haveBody('boom'))), [
    'expected the reply to have HTTP status 200 or not have body "boom"',
    '',
    '  ✗ have HTTP status 200',
    '      status   expected 200, received 500',
    '  ✗ or not have body "boom"',
    '      body   expected not to match "boom", received "boom"',
    '',
    'The reply:',
    ...BROKEN,
  ]))

it('shows the headers if any clause is about them, with credentials masked', async () => {
  const reply = replyOf(null, 302, { location: '/in?token=abc', 'x-api-key': 'abc' })
  const lines = await shown(reply, haveHttpStatus(200).or(haveHeaders('etag')).or(haveBody('a')))
  expect(lines).toEqual(['302', 'location: /in?token=***', 'x-api-key: ***', '', '(no body)'])
})

it("says where a nested reply is, and does not print the client's object", () =>
  fails(
    { first: ok(), second: broken() },
    match({ first: haveBody('[1]'), second: haveHttpStatus(200).and(haveBody('')) }),
    [
      'expected the value to match the pattern, but:',
      '',
      '  .second   ✗ have HTTP status 200',
      '                status   expected 200, received 500',
      '            - and have body "" (not checked)',
      '',
      'The reply at .second:',
      ...BROKEN,
    ],
  ))

it('shows the first three replies that are at fault', async () => {
  const replies = [ok(), ...['a', 'b', 'c', 'd'].map(broken)]
  const message = await failureOf(() => expect(replies).to(all(not(haveHttpStatus('5xx')))))
  expect(message.match(/^The reply.*/gm)).toEqual(['The reply at [1]:', 'The reply at [2]:', 'The reply at [3]:'])
})

it('shows the reply when the rows have run out of room', () => {
  const pattern = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, 1]))
  return says(() => expect(broken('{}')).to(haveJsonBody(pattern)), '… and 2 more\n\nThe reply:')
})

it('searches a list of replies', async () => {
  await matches([broken(), Promise.resolve(ok())], include(haveHttpStatus(200)))
  await differs([broken(), null], include(haveHttpStatus(200)))
  await says(() => expect([broken()]).to(include(haveHttpStatus(200))), ['The reply at [0]:', ...BROKEN].join('\n'))
})

it('stays unknown when it is nested, unless another part settles the question', async () => {
  const reply = ok()
  await reply.text()
  await isUnknown({ reply }, match({ reply: haveBody('') }), 'has been used up')
  await expect(reply).to(haveBody('').or(haveHttpStatus(200)))
})

it('polls', async () => {
  const replies = [broken(), broken(), ok()]
  await expect(async () => replies.shift()).to(eventually(haveJsonBody([1]), { interval: 1, timeout: 60_000 }))
  await says(() => expect(broken).to(eventually(haveHttpStatus(200), { timeout: 0 })), BROKEN.join('\n'))
  await says(() => expect(broken).to(consistently(not(haveHttpStatus(500)))), BROKEN.join('\n'))
})

it('shows each reply under aggregateFailures', () =>
  says(
    () =>
      aggregateFailures(async (expect) => {
        await expect(broken('first body')).to(haveHttpStatus(200))
        await expect(broken('second body')).not.to(haveHttpStatus(500))
      }),
    'Got 2 failures',
    'first body',
    'second body',
  ))

it('shows the reply under a name of its own', () => {
  const beFine = defineMatcher('beFine', () => haveHttpStatus('2xx'))
  return says(() => expect(broken()).to(beFine()), 'expected the reply to be fine', BROKEN.join('\n'))
})

it('is refused where it cannot be awaited', () => {
  expect(refusalOf(() => haveHttpStatus(200).asymmetricMatch(ok()))).toMatch('where it cannot be awaited')
})
