import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, request, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export interface Passage {
  request: { method: string; url: string; headers: IncomingHttpHeaders; body: Buffer }
  answer: { status: number; headers: IncomingHttpHeaders; body: Buffer }
}

export const pass = ({ answer }: Passage, res: ServerResponse) =>
  res.writeHead(answer.status, answer.headers).end(answer.body)

/** Ways to lose an answer that Waybill has already given. */
export const LOSSES = {
  hangUp: (_: Passage, res: ServerResponse) => res.destroy(),
  cutOff: ({ answer }: Passage, res: ServerResponse) =>
    res
      .writeHead(answer.status, answer.headers)
      .write(answer.body.subarray(0, answer.body.length / 2), () => res.destroy()),
  badGateway: (_: Passage, res: ServerResponse) =>
    res.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>'),
}

/** A loopback proxy to a Waybill of the test's own. `deliver` decides what becomes of each answer. */
export async function proxyTo(
  target: string,
  deliver: (passage: Passage, res: ServerResponse) => unknown = pass,
) {
  const { hostname, port } = new URL(target)
  const passages: Passage[] = []
  const server = createServer(async (req, res) => {
    const { method = '', url = '', headers } = req
    const body = await buffer(req)
    const [upstream] = await once(
      request({ hostname, port, method, path: url, headers, agent: false }).end(body),
      'response',
    )
    const { connection, ...answerHeaders } = upstream.headers
    const answer = { status: upstream.statusCode, headers: answerHeaders, body: await buffer(upstream) }
    const passage = { request: { method, url, headers, body }, answer }
    passages.push(passage)
    deliver(passage, res)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, passages }
}
