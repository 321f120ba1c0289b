// Replies as servers really send them, and a server on loopback that sends them.
import { createServer } from 'node:http'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'

export const ANN = { id: 7, name: 'Ann' }

const ann = JSON.stringify(ANN)
const type = (name) => ({ 'Content-Type': name })
const json = type('application/json')

/** The status, the headers and the body for each path. */
export const ROUTES = {
  '/user': [200, { ...json, 'Set-Cookie': ['sid=s3cret; HttpOnly', 'theme=dark'], 'X-Tag': ['a', 'b'] }, ann],
  '/text': [200, type('text/plain'), 'Hello, Ann'],
  '/broken': [500, type('application/problem+json'), '{"title":"no database"}'],
  '/page': [200, type('text/html'), '<h1>Sign in</h1>'],
  '/empty': [204, {}],
  '/nothing': [200, { ...json, 'Content-Length': '0' }],
  '/moved': [302, { Location: 'text' }],
  '/gzip': [200, { ...json, 'Content-Encoding': 'gzip' }, gzipSync(ann)],
  '/deflate': [200, { ...json, 'Content-Encoding': 'deflate' }, deflateSync(ann)],
  '/br': [200, { ...json, 'Content-Encoding': 'br' }, brotliCompressSync(ann)],
  '/marked': [200, json, `\ufeff${ann}`],
  '/latin1': [200, type('text/plain; charset=ISO-8859-1'), Buffer.from('café', 'latin1')],
  '/mislabelled': [200, type('text/plain'), Buffer.from('café', 'latin1')],
  '/image': [200, type('image/png'), Buffer.from([0x89, 0x50, 0x4e, 0x47, 0xff, 0])],
}

export function answer(request, response) {
  const [status, headers, body] = ROUTES[request.url]
  response.writeHead(status, headers)
  response.end(request.method === 'HEAD' ? undefined : body)
}

/** `/events` never ends. `stop` drops every connection. */
export async function startServer(handle = answer) {
  const server = createServer((request, response) => {
    if (request.url === '/events') response.writeHead(200, type('text/event-stream')).write('data: one\n\n')
    else if (request.url === '/favicon.ico') response.writeHead(404).end()
    else handle(request, response)
  })
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket))
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  const stop = () =>
    new Promise((closed) => {
      server.close(closed)
      for (const socket of sockets) socket.destroy()
    })
  return { origin: `http://127.0.0.1:${server.address().port}`, stop }
}
