import axios from 'axios'
import fastify from 'fastify'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import supertest from 'supertest'
import { haveBody, haveHeaders, haveHttpStatus, haveJsonBody, redirectTo } from 'expect-rspec/http'
import { afterAll, beforeAll, describe, expect, it } from '#runner'
import { itMatchesRepliesOf } from '../support/every-client.js'
import { differs, failsBothWays, isUnknown, matches, shown } from '../support/replies.js'
import { ANN, ROUTES, answer, startServer } from '../support/server.js'

let server
beforeAll(async () => {
  server = await startServer()
})
afterAll(() => server.stop())

const firstLines = async (reply) => (await shown(reply, haveHttpStatus(418))).slice(0, 2)

describe('Hono', () => {
  const app = new Hono()
  app.get('/squeezed', compress({ threshold: 0 }), (context) => context.json(ANN))
  for (const [path, [status, headers, body = null]] of Object.entries(ROUTES))
    app.get(path, (context) => context.body(body, status, headers))

  itMatchesRepliesOf((path, method) => app.request(path, { method }))

  it('reads what its own middleware has compressed', async () => {
    const reply = app.request('/squeezed', { headers: { 'accept-encoding': 'gzip' } })
    await expect(reply).to(haveHeaders({ 'content-encoding': 'gzip' }))
    await matches(reply, haveJsonBody(ANN))
  })
})

describe("Fastify's inject", () => {
  const app = fastify()
  for (const [path, [status, headers, body]] of Object.entries(ROUTES))
    app.get(path, (_, reply) => reply.code(status).headers(headers).send(body))
  afterAll(() => app.close())

  itMatchesRepliesOf((url, method = 'GET') => app.inject({ url, method }))

  it('knows the request', async () => {
    expect(await firstLines(app.inject('/text?token=abc'))).toEqual(['GET http://localhost/text?token=***', '200 OK'])
    await matches(app.inject().get('/moved'), redirectTo('/text'))
  })

  it('does not take a stream for an empty body', () =>
    isUnknown(app.inject({ url: '/text', payloadAsStream: true }), haveBody(''), 'Leave payloadAsStream out'))
})

describe('supertest', () => {
  const get = (path, method = 'GET') => supertest(server.origin)[method.toLowerCase()](path)

  itMatchesRepliesOf(get, (path) => get(path).responseType('blob'))

  it('knows the request', async () => {
    expect(await firstLines(get('/broken', 'POST'))).toEqual([
      `POST ${server.origin}/broken`,
      '500 Internal Server Error',
    ])
    await matches(get('/moved'), redirectTo('/text'))
  })

  it('sends one request for all the clauses', async () => {
    let requests = 0
    const counting = await startServer((request, response) => {
      requests++
      answer(request, response)
    })
    await expect(supertest(counting.origin).get('/user')).to(haveHttpStatus(200).and(haveJsonBody(ANN)))
    await counting.stop()
    expect(requests).toBe(1)
  })

  it('says that a redirect was followed', () =>
    isUnknown(get('/moved').redirects(1), redirectTo('/text'), 'was followed by the client', '.redirects(0)'))

  it('cannot tell of a body that it has spoilt or not kept', async () => {
    await isUnknown(get('/latin1'), haveBody('café'), 'the client read it as utf-8', ".responseType('blob')")
    const dropping = (stream, done) => stream.resume().on('end', () => done(null, {}))
    await isUnknown(get('/text').buffer().parse(dropping), haveBody(''), 'was not kept by supertest')
  })
})

describe.each(['http', 'fetch'])('axios over %s', (adapter) => {
  const get = (url, method, config) =>
    axios({ url, method, baseURL: server.origin, adapter, proxy: false, maxRedirects: 0, ...config })

  itMatchesRepliesOf(get, (path) => get(path, 'GET', { responseType: 'arraybuffer' }))

  it('knows the request', async () => {
    expect(await firstLines(get('/broken', 'post'))).toEqual([
      `POST ${server.origin}/broken`,
      '500 Internal Server Error',
    ])
    await matches(get('/moved'), redirectTo('/text'))
  })

  it('does not deny a redirect that it followed', () =>
    isUnknown(
      get('/moved', 'GET', { maxRedirects: 5 }),
      redirectTo('/text'),
      'followed by the client',
      'maxRedirects: 0',
    ))

  it('has the text of JSON only if it was told to keep it', async () => {
    await isUnknown(get('/user'), haveBody(/"id":7/), 'did not keep its text', "{ responseType: 'text' }")
    await matches(get('/user', 'GET', { responseType: 'text' }), haveBody(JSON.stringify(ANN)))
  })

  it('cannot tell of a body that it has spoilt or not kept', async () => {
    await isUnknown(get('/latin1'), haveBody('café'), 'the client read it as utf-8', "{ responseType: 'arraybuffer' }")
    await isUnknown(get('/text', 'GET', { responseType: 'stream' }), haveJsonBody({}), 'was not kept by axios')
  })

  it('throws on an error that is not about the status', async () => {
    const unparsed = get('/page', 'GET', { responseType: 'json', transitional: { silentJSONParsing: false } })
    await expect(expect(unparsed).to(haveHttpStatus(200))).rejects.toThrow(/JSON/)
  })

  it('tells a JSON string from text by the length of the body, or else cannot tell', async () => {
    const echo = await startServer(({ headers }, response) => {
      const length = headers.measured && { 'content-length': headers.body.length }
      response.writeHead(200, { 'content-type': 'application/json', ...length }).end(headers.body)
    })
    const sending = (body, measured = 'yes') => get('/', 'GET', { baseURL: echo.origin, headers: { body, measured } })
    try {
      await matches(sending('"ok"'), haveJsonBody('ok'))
      await differs(sending('"[1]"'), haveJsonBody([1]))
      await failsBothWays(sending('ok'), haveJsonBody('ok'), 'it is not JSON')
      await isUnknown(sending('ok', ''), haveJsonBody('ok'), 'may be this text or a JSON string of it')
      await isUnknown(sending('""', ''), haveBody(''), 'may be this text or a JSON string of it')
    } finally {
      await echo.stop()
    }
  })
})
