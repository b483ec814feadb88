import type { IncomingMessage, Server, ServerOptions, ServerResponse } from 'node:http'

/** A body may take as long as it likes, if it keeps coming at this pace. */
const LEAST_BYTES_A_SECOND = 500

/** Node's own limit on a whole request would cut off a large upload on a slow line. */
export function patienceOptions(patienceMs: number): ServerOptions {
  return { headersTimeout: patienceMs, requestTimeout: 0, connectionsCheckingInterval: patienceMs / 4 }
}

/** Hangs up on callers who stall while sending a body or taking an answer. Waybill's own slowness never counts. */
export function dropSlowCallers(server: Server, patienceMs: number): void {
  function onSilence(this: ServerResponse): void {
    if (this.socket?.writableLength) this.socket.resetAndDestroy()
    else this.socket?.setTimeout(patienceMs)
  }

  server.timeout = patienceMs
  server.prependListener('request', (req, res) => {
    res.on('timeout', onSilence)
    if ('content-length' in req.headers || 'transfer-encoding' in req.headers) watchBody(req, res, patienceMs)
  })
}

function watchBody(req: IncomingMessage, res: ServerResponse, patienceMs: number): void {
  const { socket } = req
  let before = socket.bytesRead
  const timer = setInterval(() => {
    if (req.complete || socket.destroyed) return clearInterval(timer)
    const pace = ((socket.bytesRead - before) * 1000) / patienceMs
    before = socket.bytesRead
    const isHeldBack = req.readableLength >= req.readableHighWaterMark
    if (isHeldBack || pace >= LEAST_BYTES_A_SECOND) return
    // As Node answers headers that come too slowly. The door sees a caller who has hung up.
    if (!res.headersSent) socket.write('HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n\r\n')
    socket.destroy()
  }, patienceMs).unref()
  req.once('close', () => clearInterval(timer))
}
