/** @jest-environment node */
// Patterns that could never match a reply, or that leave out a part of what was sent.
import { beOneOf, eq, include, not, startWith } from 'expect-rspec'
import { haveBody, haveHeaders, haveHttpStatus, haveJsonBody, redirectTo } from 'expect-rspec/http'
import { describe, expect, it } from '#runner'
import { failureOf, refusalOf } from '../support/outcomes.js'
import { isSlip, isSound, strictly } from '../support/strict.js'
import { differs, failsBothWays, isUnknown, matches, redirect, replyOf, says } from './support/replies.js'

describe('a value that can never match', () => {
  it.each([
    [() => haveHttpStatus(beOneOf(404, '5xx')), 'haveHttpStatus needs a status, but got "5xx" inside a matcher.'],
    [() => haveHttpStatus(not(eq('200'))), 'haveHttpStatus needs a status, but got "200" inside a matcher.'],
    [() => haveHeaders({ 'x-left': not(eq(0)) }), 'The header x-left can never match'],
    [() => haveHeaders({ 'x-left': eq('1').or(eq(2)) }), 'The header x-left can never match'],
    [() => haveHeaders({ 'set-cookie': not(eq('a=b')) }), 'It is a list of strings.'],
    [() => haveBody(not(eq({ id: 1 }))), 'haveBody needs a string'],
    [() => redirectTo(beOneOf('/a', 302)), 'redirectTo needs a URL'],
  ])('is refused inside a matcher too (%#)', (make, text) => {
    expect(refusalOf(make)).toContain(text)
  })

  it('leaves other values alone', async () => {
    await matches(replyOf('', 404), haveHttpStatus(beOneOf(404, 410)))
    await differs(replyOf('', 200, { 'x-left': '0' }), haveHeaders({ 'x-left': not(eq('0')) }))
  })
})

describe('a text inside a cookie', () => {
  // A browser's own Response would drop the cookie.
  const reply = () =>
    Object.defineProperty(replyOf(''), 'headers', { value: new Map([['set-cookie', 'sid=abc; Secure']]) })

  it.each([
    () => expect.stringContaining('sid='),
    () => startWith('sid='),
    () => include('sid=abc'),
    () => not(include('Secure')),
  ])('is not taken to be absent (%#)', (make) =>
    isUnknown(reply(), haveHeaders({ 'set-cookie': make() }), 'the text is only a part of one', 'with a RegExp'),
  )

  it('is found by a RegExp, or as the whole cookie', async () => {
    await matches(reply(), haveHeaders({ 'set-cookie': include(/Secure/, 'sid=abc; Secure') }))
    await differs(reply(), haveHeaders({ 'set-cookie': include('HttpOnly') }))
  })
})

describe('under strict, a negation of a string that is a part of the text', () => {
  const json = () => replyOf('token: secret', 200, { 'content-type': 'application/json; charset=utf-8', age: '10' })

  it.each([
    [json, haveBody('secret'), 'it is there as a part of the body'],
    [json, haveHeaders({ 'content-type': 'application/json' }), 'it is there as a part of content-type'],
    [() => redirect('/login?next=a'), redirectTo('/login'), 'with a query or a fragment that the pattern leaves out'],
  ])('is a slip (%#)', async (reply, matcher, text) => {
    await isSlip(() => expect(reply()).not.to(matcher))
    await strictly(() => says(() => expect(reply()).not.to(matcher), text, 'For "not exactly this"'))
  })

  it.each([
    [json, haveBody(eq('secret'))],
    [json, haveBody('')],
    [json, haveHeaders({ age: '1' })],
    [() => redirect('/login/help?next=a'), redirectTo('/login')],
    [() => redirect('/login?next=a'), redirectTo('/login?next=b')],
  ])('is otherwise sound (%#)', (reply, matcher) => isSound(() => expect(reply()).not.to(matcher)))
})

it('reads a query the same however its slashes are spelt', async () => {
  await matches(redirect('/login?next=%2Fadmin'), redirectTo('/login?next=/admin'))
  await differs(redirect('/login?next=a%26b'), redirectTo('/login?next=a&b'))
})

describe('a credential that the pattern is not about', () => {
  it('is masked under beOneOf, which shows the reply', async () => {
    const reply = replyOf('broken', 500, { 'set-cookie': 'sid=k8Xq2' })
    const message = await failureOf(() => expect(reply).to(beOneOf(haveHttpStatus(200), haveHttpStatus(204))))
    expect(message).to(include('expected the reply to', 'expected 204, received 500', 'The reply:', 'broken'))
    expect(message).not.toContain('k8Xq2')
  })

  it('is not printed by a negated beOneOf', async () => {
    const reply = replyOf('', 200, { 'x-api-key': 'k8Xq2' })
    const message = await failureOf(() => expect(reply).not.to(beOneOf(haveHttpStatus(200), haveHttpStatus(204))))
    expect(message).to(include('expected the reply not to', 'it matches (have HTTP status 200)'))
    expect(message).not.toContain('Response')
  })

  it('is masked in the row of a key that is not expected', async () => {
    const reply = replyOf('{"id":1,"access_token":"k8Xq2","user":{"name":"Ann","password":"k8Xq2"}}')
    const message = await failureOf(() => expect(reply).to(haveJsonBody({ id: 1 })))
    expect(message).to(include('is not expected; received "***"', '{ name: "Ann", password: "***" }'))
    expect(message).not.toContain('k8Xq2')
  })
})

it('fails beOneOf of reply matchers both ways on what is not a reply', async () => {
  const succeed = beOneOf(haveHttpStatus(200), haveHttpStatus(204))
  await failsBothWays(undefined, succeed, 'it is not an HTTP reply')
  await matches(replyOf(null, 204), succeed)
  await differs(replyOf('', 500), succeed)
})
