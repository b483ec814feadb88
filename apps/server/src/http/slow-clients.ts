import type { IncomingMessage, Server, ServerOptions, ServerResponse } from 'node:http'
import { createError, timeoutErrors, toProblem } from '@waybill/api'
import { LANGUAGES } from '@waybill/api/schemas'
import { negotiateLanguage, resolveRequestId } from '@waybill/trpc-rest'
import { getPath } from './handler.ts'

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
    // Written to the socket, because the transport still holds `res`. It sees a disconnected client.
    if (!res.headersSent && res.socket) socket.write(formatTimeoutResponse(req))
    socket.destroy()
  }, timeoutMs).unref()
  req.once('close', () => clearInterval(timer))
}

function formatTimeoutResponse(req: IncomingMessage): string {
  const requestId = resolveRequestId(req.headers['request-id']?.toString())
  const language = negotiateLanguage(req.headers['accept-language'], LANGUAGES)
  const error = createError(timeoutErrors.REQUEST_TIMEOUT)
  const body = JSON.stringify(toProblem(error, { language, requestId, instance: getPath(req) }))
  return [
    'HTTP/1.1 408 Request Timeout',
    'Connection: close',
    'Content-Type: application/problem+json',
    `Content-Language: ${language}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    `Request-Id: ${requestId}`,
    '',
    body,
  ].join('\r\n')
}
