import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, request, type Server } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import express from 'express'
import fastify from 'fastify'
import { createFetchHandler } from '../../src/fetch.ts'
import { createRestHandler } from '../../src/node.ts'
import { full, plain } from './router.ts'

export interface TestRequest {
  method?: string
  headers?: Record<string, string>
  /** An array is sent a chunk at a time, without a length. */
  body?: string | Uint8Array | Uint8Array[]
  signal?: AbortSignal
}

export interface Host {
  /** Adds no header and decompresses nothing, unlike `fetch`. */
  send(path: string, call?: TestRequest): Promise<Response>
  stop(): void
}

export const hosts: Record<string, () => Promise<Host>> = {
  'node:http'() {
    const [first, second] = [createRestHandler(full), createRestHandler(plain)]
    return listen(createServer((req, res) => first(req, res, () => second(req, res))))
  },

  async fetch() {
    const [first, second] = [createFetchHandler(full), createFetchHandler(plain)]
    return {
      send(path, { body, ...call } = {}) {
        const stream =
          body === undefined ? undefined : Readable.from(yieldWithPauses(body), { objectMode: false })
        const handler = path.startsWith(full.basePath) ? first : second
        return handler(new Request(`http://localhost${path}`, { ...call, body: stream, duplex: 'half' }))
      },
      stop() {},
    }
  },

  Express() {
    const app = express().use('/api', createRestHandler(plain)).use(createRestHandler(full))
    return listen(createServer(app))
  },

  async Fastify() {
    const app = fastify()
    for (const handler of [createRestHandler(plain), createRestHandler(full)]) {
      app.addHook('onRequest', (request, reply, done) => void handler(request.raw, reply.raw, done))
    }
    await app.ready()
    return listen(app.server)
  },

  async 'Next.js'() {
    const next = createRequire(import.meta.url).resolve('next/dist/bin/next')
    const options = {
      cwd: fileURLToPath(new URL('next-app', import.meta.url)),
      env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' } as const,
    }
    await promisify(execFile)(process.execPath, [next, 'build'], options)
    const child = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], options)
    child.stderr.resume()
    const port = await new Promise<number>((resolve, reject) => {
      let printed = ''
      child.stdout.on('data', (chunk) => {
        const match = /127\.0\.0\.1:(\d+)[^]*Ready/.exec((printed += chunk))
        if (match) resolve(Number(match[1]))
      })
      child.on('exit', () => reject(new Error(`Next.js stopped:\n${printed}`)))
    })
    return { send: createSender(port), stop: () => child.kill('SIGKILL') }
  },
}

async function listen(server: Server): Promise<Host> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    send: createSender((server.address() as AddressInfo).port),
    stop: () => server.close().closeAllConnections(),
  }
}

/** With pauses, so that the chunks arrive apart. */
async function* yieldWithPauses(body: NonNullable<TestRequest['body']>) {
  for (const chunk of Array.isArray(body) ? body : [body]) {
    yield chunk
    if (Array.isArray(body)) await setTimeout(5)
  }
}

function createSender(port: number): Host['send'] {
  return (path, { method = 'GET', headers, body, signal } = {}) =>
    new Promise((resolve, reject) => {
      const framing = Array.isArray(body)
        ? { 'transfer-encoding': 'chunked' }
        : body !== undefined && { 'content-length': Buffer.byteLength(body) }
      const req = request({
        host: '127.0.0.1',
        port,
        path,
        method,
        signal,
        headers: { ...framing, ...headers },
      })
      req.on('error', reject).on('response', (res) => {
        const status = res.statusCode!
        const isEmpty = method === 'HEAD' || status === 204 || status === 304
        if (isEmpty) res.resume()
        const stream = isEmpty ? null : (Readable.toWeb(res) as ReadableStream)
        resolve(new Response(stream, { status, headers: res.headers as Record<string, string> }))
      })
      if (Array.isArray(body)) Readable.from(yieldWithPauses(body)).pipe(req)
      else req.end(body)
    })
}
