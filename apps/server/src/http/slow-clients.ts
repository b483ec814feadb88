import type { IncomingMessage, Server, ServerOptions, ServerResponse } from 'node:http'

/** A body may take any length of time, as long as it arrives at this rate or faster. */
const MIN_BYTES_PER_SECOND = 500

/** Node's own limit on a whole request would cut off a large upload on a slow line. */
export function getTimeoutOptions(timeoutMs: number): ServerOptions {
  return { headersTimeout: timeoutMs, requestTimeout: 0, connectionsCheckingInterval: timeoutMs / 4 }
}

/** Disconnects clients that stall while sending a body or reading a response. Time spent in the server never counts. */
export function dropSlowClients(server: Server, timeoutMs: number): void {
  function onTimeout(this: ServerResponse): void {
    if (this.socket?.writableLength) this.socket.resetAndDestroy()
    else this.socket?.setTimeout(timeoutMs)
  }

  server.timeout = timeoutMs
  server.prependListener('request', (req, res) => {
    res.on('timeout', onTimeout)
    if ('content-length' in req.headers || 'transfer-encoding' in req.headers) watchBody(req, res, timeoutMs)
  })
}

function watchBody(req: IncomingMessage, res: ServerResponse, timeoutMs: number): void {
  const { socket } = req
  let before = socket.bytesRead
  const timer = setInterval(() => {
    if (req.complete || socket.destroyed) return clearInterval(timer)
    const bytesPerSecond = ((socket.bytesRead - before) * 1000) / timeoutMs
    before = socket.bytesRead
    const hasBackpressure = req.readableLength >= req.readableHighWaterMark
    if (hasBackpressure || bytesPerSecond >= MIN_BYTES_PER_SECOND) return
    // The same response that Node sends for slow headers. The transport sees a disconnected client.
    if (!res.headersSent) socket.write('HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n\r\n')
    socket.destroy()
  }, timeoutMs).unref()
  req.once('close', () => clearInterval(timer))
}
