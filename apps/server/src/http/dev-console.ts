import http from 'node:http'
import net from 'node:net'
import { pipeline } from 'node:stream'
import type { Console } from './console.ts'
import { guardConsole } from './page-headers.ts'

const HOST = '127.0.0.1'

/** Under `turbo dev`, Next.js runs as a process of its own, so that it outlives this one's restarts. */
export function devConsole(port: number, publicUrl?: string): Console {
  return {
    handle(req, res) {
      const guard = guardConsole(req, { publicUrl, dev: true })
      const { method, url: path, headers } = req
      const onward = http.request({ host: HOST, port, method, path, headers }, (answer) => {
        pipeline(answer, res.writeHead(answer.statusCode ?? 502, { ...answer.headers, ...guard }), () => {})
      })
      onward.on('error', () => {
        if (!res.headersSent) res.writeHead(503, { 'Content-Type': 'text/plain', Refresh: '1' })
        res.end('The console is starting.')
      })
      req.pipe(onward)
    },

    // Hot reloading talks over a WebSocket.
    upgrade(req, socket, head) {
      const onward = net.connect(port, HOST)
      const headers = Object.entries(req.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`)
      onward.write(`${req.method} ${req.url} HTTP/1.1\r\n${headers.join('')}\r\n`)
      onward.write(head)
      pipeline(socket, onward, socket, () => {})
    },
  }
}
