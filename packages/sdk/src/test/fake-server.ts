import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

export type Reply = (res: ServerResponse, req: IncomingMessage) => unknown

export const json =
  (body: object): Reply =>
  (res) =>
    res.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body))

export const problem =
  (status: number, code: string, headers = {}): Reply =>
  (res) =>
    res
      .writeHead(status, { 'content-type': 'application/problem+json', ...headers })
      .end(JSON.stringify({ status, code, detail: 'No.', requestId: 'r', errors: [] }))

/** Starts a loopback server that sends these replies in order and then repeats the last. */
export async function startFakeServer(...replies: Reply[]) {
  const requests: IncomingMessage[] = []
  const server = createServer((req, res) => {
    const reply = replies[requests.push(req) - 1] ?? replies.at(-1)
    req.resume().on('end', () => reply?.(res, req))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { requests, options: { url, key: 'wbk_test', retryDelay: 1 } }
}
