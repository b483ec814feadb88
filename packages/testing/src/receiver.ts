import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, vi } from 'vitest'
import type { Caller } from './caller.ts'

export const eventually = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 25_000, interval: 25 })

/** A status, or nothing when it responds by itself or not at all. */
type Responder = (count: number, res: ServerResponse) => number | void

/** A loopback listener that keeps what it is sent, until the test ends. With a certificate it speaks HTTPS. */
export async function startReceiver(respond: Responder = () => 204, tls?: { key: Buffer; cert: Buffer }) {
  const received = []
  async function handle(req: IncomingMessage, res: ServerResponse) {
    const body = Buffer.concat(await req.toArray()).toString()
    received.push({ path: req.url, headers: req.headers, body, ...JSON.parse(body) })
    const status = respond(received.length, res)
    if (status) res.writeHead(status).end()
  }
  const server = tls ? createTlsServer(tls, handle) : createServer(handle)
  let connections = 0
  server.on('connection', () => connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => void server.close().closeAllConnections()
  onTestFinished(close)
  const { port } = server.address() as AddressInfo

  return {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}/hook`,
    port,
    received,
    close,
    connections: () => connections,
    async waitForRequests(count: number) {
      await eventually(() => expect(received.length).toBeGreaterThanOrEqual(count))
      return received
    },
  }
}

/** An endpoint with a receiver of its own. */
export async function subscribe(caller: Caller, events: string[], respond?: Responder, more = {}) {
  const receiver = await startReceiver(respond)
  const endpoint = await caller.ok('POST', '/webhook-endpoints', { url: receiver.url, events, ...more })
  const path = `/webhook-endpoints/${endpoint.id}`
  const deliveries = async (reader = caller) =>
    (await reader.readAll(`/webhook-deliveries?size=100&endpointId=${endpoint.id}`)).reverse()
  let readCount = 0

  return {
    ...receiver,
    endpoint,
    path,
    deliveries,
    /** All that was queued since the last call, in its order, once it has arrived. */
    async readNewEvents() {
      const fresh = (await deliveries()).slice(readCount)
      await receiver.waitForRequests((readCount += fresh.length))
      return fresh.map(({ messageId }) =>
        receiver.received.find(({ headers }) => headers['webhook-id'] === messageId),
      )
    },
    /** The first delivery, once it has had this many attempts. */
    attempted: (count: number, reader = caller) =>
      eventually(async () => {
        const [first] = await deliveries(reader)
        expect(first.attempts).toHaveLength(count)
        return first
      }),
  }
}

export const getTypes = (events: { type: string }[]) => events.map(({ type }) => type)
