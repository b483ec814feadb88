import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, request, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export interface Exchange {
  request: { method: string; url: string; headers: IncomingHttpHeaders; body: Buffer }
  response: { status: number; headers: IncomingHttpHeaders; body: Buffer }
}

export const forward = ({ response }: Exchange, res: ServerResponse) =>
  res.writeHead(response.status, response.headers).end(response.body)

/** Ways to lose a response that Waybill has already given. */
export const LOST_RESPONSES = {
  closeConnection: (_: Exchange, res: ServerResponse) => res.destroy(),
  truncateBody: ({ response }: Exchange, res: ServerResponse) =>
    res
      .writeHead(response.status, response.headers)
      .write(response.body.subarray(0, response.body.length / 2), () => res.destroy()),
  badGateway: (_: Exchange, res: ServerResponse) =>
    res.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>'),
}

/** A loopback proxy to a Waybill of the test's own. `deliver` decides what becomes of each response. */
export async function startProxy(
  target: string,
  deliver: (exchange: Exchange, res: ServerResponse) => unknown = forward,
) {
  const { hostname, port } = new URL(target)
  const exchanges: Exchange[] = []
  const server = createServer(async (req, res) => {
    const { method = '', url = '', headers } = req
    const body = await buffer(req)
    const [upstream] = await once(
      request({ hostname, port, method, path: url, headers, agent: false }).end(body),
      'response',
    )
    const { connection, ...responseHeaders } = upstream.headers
    const response = { status: upstream.statusCode, headers: responseHeaders, body: await buffer(upstream) }
    const exchange = { request: { method, url, headers, body }, response }
    exchanges.push(exchange)
    deliver(exchange, res)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, exchanges }
}
