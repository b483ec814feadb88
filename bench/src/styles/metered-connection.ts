import type { Socket } from 'node:net'
import type { Connection } from '@waybill/scenarios'
import { Agent, buildConnector, fetch as send, type RequestInit } from 'undici'

export interface MeteredConnection extends Connection {
  /** Bytes read and written on its sockets so far, including headers, chunk framing and compressed bodies. */
  bytes: () => number
  close: () => Promise<void>
}

export function createMeteredConnection(
  origin: string,
  credentials: Record<string, string>,
): MeteredConnection {
  const sockets: Socket[] = []
  const connector = buildConnector({})
  const dispatcher = new Agent({
    keepAliveTimeout: 60_000,
    connect: (options, connected) =>
      connector(options, (...outcome) => {
        if (outcome[1]) sockets.push(outcome[1])
        connected(...outcome)
      }),
  })
  return {
    origin,
    // The encodings that a browser accepts. Each transport decides whether to compress.
    headers: { ...credentials, 'accept-encoding': 'gzip, deflate, br' },
    fetch: (url, init) =>
      send(url as URL, { ...(init as RequestInit), dispatcher }) as Promise<unknown> as Promise<Response>,
    bytes: () => sockets.reduce((sum, { bytesRead, bytesWritten }) => sum + bytesRead + bytesWritten, 0),
    close: () => dispatcher.destroy(),
  }
}
