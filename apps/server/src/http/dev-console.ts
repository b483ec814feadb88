import http from 'node:http'
import net from 'node:net'
import { pipeline } from 'node:stream'
import type { WebConsole } from './console.ts'
import { prepareConsoleHeaders } from './page-headers.ts'

const HOST = '127.0.0.1'

/** Under `turbo dev`, Next.js runs as a process of its own, so that it outlives this one's restarts. */
export function createDevConsoleProxy(port: number, publicUrl?: string): WebConsole {
  return {
    handle(req, res) {
      const securityHeaders = prepareConsoleHeaders(req, { publicUrl, dev: true })
      const { method, url: path, headers } = req
      const upstream = http.request({ host: HOST, port, method, path, headers }, (response) => {
        pipeline(
          response,
          res.writeHead(response.statusCode ?? 502, { ...response.headers, ...securityHeaders }),
          () => {},
        )
      })
      upstream.on('error', () => {
        if (!res.headersSent) res.writeHead(503, { 'Content-Type': 'text/plain', Refresh: '1' })
        res.end('The console is starting.')
      })
      req.pipe(upstream)
    },

    // Hot reloading talks over a WebSocket.
    upgrade(req, socket, head) {
      const upstream = net.connect(port, HOST)
      const headers = Object.entries(req.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`)
      upstream.write(`${req.method} ${req.url} HTTP/1.1\r\n${headers.join('')}\r\n`)
      upstream.write(head)
      pipeline(socket, upstream, socket, () => {})
    },
  }
}
