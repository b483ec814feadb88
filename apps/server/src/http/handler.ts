import type { IncomingMessage, ServerResponse } from 'node:http'

export type Handler = (req: IncomingMessage, res: ServerResponse) => Promise<void> | void

export function sendJson(res: ServerResponse, status: number, body: object): void {
  res.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
  res.end(JSON.stringify(body))
}

export function getPath(req: IncomingMessage): string {
  return req.url?.split('?', 1)[0] ?? '/'
}

/** For routes that have no error format of their own. */
export function sendUnavailable(res: ServerResponse): void {
  const message = 'Waybill is not available right now. Try again shortly.'
  sendJson(res.setHeader('Retry-After', '1'), 503, { code: 'UNAVAILABLE', message })
}
