import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export interface FakeServer {
  url: string
  requests: { headers: IncomingHttpHeaders; body: string }[]
  close: () => void
}

/** Listens on loopback, keeps every request, and responds to each with the same JSON. */
export async function startFakeServer(response: object = {}): Promise<FakeServer> {
  const requests: FakeServer['requests'] = []
  const server = createServer((req, res) => {
    void text(req).then((body) => {
      requests.push({ headers: req.headers, body })
      res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(response))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  return { url: `http://127.0.0.1:${port}`, requests, close: () => server.close().closeAllConnections() }
}
