// What holds of the replies of every client.
import { haveBody, haveHeaders, haveHttpStatus, haveJsonBody, redirectTo } from 'expect-rspec/http'
import { expect, it } from '#runner'
import { differs, failsBothWays, isUnknown, matches, says, shown } from './replies.js'
import { ANN } from './server.js'

/**
 * @param get Requests a path of `ROUTES` by a method, and follows no redirect.
 * @param getBytes The same, for a client that has to be told to keep the bytes.
 */
export function itMatchesRepliesOf(get, getBytes = get) {
  it.each([
    ['status', '/broken', haveHttpStatus(500), haveHttpStatus(201), 'expected 201, received 500', 'not to match 500'],
    ['headers', '/user', haveHeaders('X-TAG'), haveHeaders({ etag: String }), '.etag   is missing', 'with "a, b"'],
    ['text', '/text', haveBody(/Ann/), haveBody('Bye'), 'expected "Bye", received "Hello, Ann"', 'not to match /Ann/'],
    ['JSON', '/user', haveJsonBody(ANN), haveJsonBody({ ...ANN, id: 8 }), '.id   expected 8', 'not to match { id: 7'],
    ['redirect', '/moved', redirectTo('text'), redirectTo('/home'), 'received "text"', 'location   is "text"'],
  ])('passes, fails and negates on the %s', async (_, path, right, wrong, ifWrong, ifDenied) => {
    await expect(get(path)).to(right)
    await expect(get(path)).not.to(wrong)
    await says(() => expect(get(path)).to(wrong), ifWrong, 'The reply:')
    await says(() => expect(get(path)).not.to(right), ifDenied, 'The reply:')
  })

  it('shows the content type and the body of a 500', async () => {
    const lines = await shown(get('/broken'), haveHttpStatus(200))
    expect(lines.slice(-3)).toEqual([
      expect.stringContaining('content-type: application/problem+json'),
      '',
      '{"title":"no database"}',
    ])
    await matches(get('/broken'), haveJsonBody({ title: 'no database' }))
  })

  it('joins a repeated header, lists the cookies, and masks them in a failure', async () => {
    await matches(get('/user'), haveHeaders({ 'x-tag': 'a, b', 'Set-Cookie': ['sid=s3cret; HttpOnly', 'theme=dark'] }))
    const lines = await shown(get('/user'), haveHeaders('etag'))
    expect(lines.filter((line) => /cookie/.test(line))).toEqual([
      'set-cookie: sid=***; HttpOnly',
      'set-cookie: theme=***',
    ])
  })

  it.each(['/gzip', '/deflate', '/br', '/marked'])('reads the JSON of %s', (path) =>
    matches(get(path), haveJsonBody(ANN)),
  )

  it.each([
    ['GET', '/empty'],
    ['GET', '/nothing'],
    ['HEAD', '/user'],
    ['HEAD', '/gzip'],
  ])('finds no body in %s %s', async (method, path) => {
    await matches(get(path, method), haveBody(''))
    await failsBothWays(get(path, method), haveJsonBody({}), 'it is not JSON: it is empty', '(no body)')
  })

  it('reads another charset', async () => {
    await matches(getBytes('/latin1'), haveBody('café'))
    await differs(getBytes('/latin1'), haveBody('cafe'))
  })

  it('cannot tell what is in text that does not fit its charset', () =>
    isUnknown(get('/mislabelled'), haveBody(/café/), '  body   '))

  it('shows a page where JSON was wanted', () =>
    failsBothWays(get('/page'), haveJsonBody(ANN), 'it is not JSON: it breaks at index 0', '  <h1>Sign in</h1>'))

  it('neither searches nor prints an image', async () => {
    await isUnknown(get('/image'), haveBody(/PNG/), 'is not utf-8 text')
    expect((await shown(get('/image'), haveHttpStatus(404))).at(-1)).toMatch(/^\(the body .*is not utf-8 text\)$/)
  })
}
