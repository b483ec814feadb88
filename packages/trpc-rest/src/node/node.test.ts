import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { Agent, get, type ServerResponse } from 'node:http'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { brotliCompressSync } from 'node:zlib'
import express from 'express'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { json, listen, readJson, route, t } from '../../test/serve.ts'
import { createRestHandler, readJsonBody } from '../node.ts'
import type { RequestInfo } from '../request-info.ts'

const input = z.object({ n: z.number().optional(), s: z.string().optional() })
const router = t.router({
  get: route('GET', '/echo')
    .input(input)
    .query(({ input }) => input),
  post: route('POST', '/echo', { location: '/echo/{n}' })
    .input(input)
    .mutation(({ input }) => input),
})

describe('in Express', () => {
  it('accepts a body that a parser has read already', async () => {
    const parsers = [express.json(), express.urlencoded(), express.raw({ type: 'application/raw+json' })]
    const { origin } = await listen(express().use(...parsers, createRestHandler({ router })))
    const post = (init: RequestInit) => readJson(fetch(`${origin}/echo`, init))
    expect(await post(json('POST', { n: 1 }))).toEqual({ n: 1 })
    expect(await post(json('POST', { n: '1' }))).toMatchObject({ status: 400 })
    expect(await post({ method: 'POST', body: new URLSearchParams({ n: '1' }) })).toEqual({ n: 1 })
    expect(await post(json('POST', { n: 1 }, { 'content-type': 'application/raw+json' }))).toEqual({ n: 1 })
  })

  it.each([
    ['/a', '/a/b'],
    ['/a', '/b'],
    ['/a/b', '/a/b'],
    ['/a/b', undefined],
  ])('serves /a/b when mounted at %s with the basePath %s', async (mount, basePath) => {
    const { origin } = await listen(express().use(mount, createRestHandler({ router, basePath })))
    expect((await fetch(`${origin}/a/b/echo`, json('POST', { n: 1 }))).headers.get('location')).toBe(
      '/a/b/echo/1',
    )
  })

  it('shares a body with middleware that observes it, and fails if it has been consumed', async () => {
    const app = express()
      .use('/shared', (req, _, next) => (req.on('data', () => undefined), next()))
      .use('/taken', (req, _, next) => void req.on('end', next).resume())
      .use(['/shared', '/taken'], createRestHandler({ router }))
    const { origin } = await listen(app)
    expect(await readJson(fetch(`${origin}/shared/echo`, json('POST', { n: 1 })))).toEqual({ n: 1 })
    expect((await fetch(`${origin}/taken/echo`, json('POST', { n: 1 }))).status).toBe(500)
  })

  it('passes unmatched requests on, and keeps an earlier Vary', async () => {
    const app = express()
      .use((_, res, next) => (res.vary('Cookie'), next()))
      .use(createRestHandler({ router, vary: ['From'] }))
      .use((_, res) => void res.json('later'))
    const { origin } = await listen(app)
    expect(await readJson(fetch(`${origin}/other`))).toBe('later')
    expect((await fetch(`${origin}/echo`)).headers.get('vary')).toBe('From, Cookie')
  })
})

describe('over a raw socket', () => {
  async function sendRaw(port: number, request: string) {
    return text(
      connect(port, '127.0.0.1', function (this: NodeJS.WritableStream) {
        this.write(request)
      }),
    )
  }

  it('reads a target in absolute form', async () => {
    const { port, origin } = await listen(createRestHandler({ router }))
    expect(await sendRaw(port, `GET ${origin}/echo?n=1 HTTP/1.0\r\n\r\n`)).toMatch(/\{"n":1\}$/)
  })

  it('responds to a client that half-closes after sending', async () => {
    const { port } = await listen(createRestHandler({ router }))
    expect(await text(connect(port, '127.0.0.1').end('GET /echo?n=1 HTTP/1.0\r\n\r\n'))).toMatch(/\{"n":1\}$/)
  })

  it('keeps the async context of each of many requests that arrive together', async () => {
    const storage = new AsyncLocalStorage<string | undefined>()
    const who = route('GET', '/who').query(() => storage.getStore())
    const handler = createRestHandler({ router: t.router({ who }) })
    const { origin } = await listen((req, res) => storage.run(req.url, () => handler(req, res)))
    const paths = Array.from({ length: 20 }, (_, n) => `/who?n=${n}`)
    expect(await Promise.all(paths.map((path) => readJson(fetch(origin + path))))).toEqual(paths)
  })

  it('starts pipelined requests in their order', async () => {
    const started: string[] = []
    const createContext = ({ info }: { info: RequestInfo }) => (started.push(info.query), {})
    const { port } = await listen(createRestHandler({ router, createContext }))
    await sendRaw(port, 'GET /echo?n=1 HTTP/1.1\r\nHost: a\r\n\r\nGET /echo?n=2 HTTP/1.0\r\n\r\n')
    expect(started).toEqual(['n=1', 'n=2'])
  })

  it('serves the next request on a connection after rejecting a body', async () => {
    const { port } = await listen(createRestHandler({ router, limits: { body: 10 } }))
    const chunk = `10000\r\n${' '.repeat(65536)}\r\n`
    const head =
      'POST /echo HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n'
    const buildOversizedRequest = (extra: string) => `${head}${extra}\r\n${chunk.repeat(8)}0\r\n\r\n`
    const last = 'GET /echo HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n'
    const responses = await sendRaw(
      port,
      buildOversizedRequest('') + buildOversizedRequest('Content-Encoding: gzip\r\n') + last,
    )
    expect(responses.match(/HTTP\/1.1 \d/g)).toEqual(['HTTP/1.1 4', 'HTTP/1.1 4', 'HTTP/1.1 2'])
  })

  it.each([[''], ['Content-Encoding: identity\r\n']])(
    'reports a client that disconnects in the middle of a body %s',
    async (extra) => {
      const [onError, createContext] = [vi.fn(), vi.fn(() => ({}))]
      const { port } = await listen(createRestHandler({ router, onError, createContext }))
      const socket = connect(port, '127.0.0.1')
      socket.write(
        `POST /echo HTTP/1.1\r\nHost: a\r\n${extra}Content-Type: application/json\r\nContent-Length: 9\r\n\r\n{}`,
      )
      await expect.poll(() => createContext).toHaveBeenCalled()
      socket.destroy()
      await expect.poll(() => onError.mock.calls).toMatchObject([[{ status: 499 }]])
    },
  )

  it.each([false, true])(
    'returns 500 for a header that cannot be sent (others set: %s)',
    async (setsOthers) => {
      const createContext = ({ res }: { res: ServerResponse }) => (
        setsOthers && res.setHeader('x-a', '1'),
        {}
      )
      const { origin } = await listen(
        createRestHandler({ router, createContext, responseHeaders: () => ({ 'x-b': 'a\r\nb' }) }),
      )
      const response = await fetch(`${origin}/echo`)
      expect([response.status, response.statusText, response.headers.has('etag')]).toEqual([
        500,
        'Internal Server Error',
        false,
      ])
      expect(await response.json()).toMatchObject({ code: 'INTERNAL' })
    },
  )
})

it('never aborts a completed request, and does not accumulate listeners on a connection', async () => {
  const [signals, onAbort] = [new Set<AbortSignal>(), vi.fn()]
  let closed: Promise<unknown> | undefined
  const watch = route('GET', '/watch').query(({ signal }) => {
    signals.add(signal!)
    signal!.addEventListener('abort', () => onAbort())
  })
  const handler = createRestHandler({ router: t.router({ watch }) })
  const { origin } = await listen((req, res) => ((closed ??= once(req.socket, 'close')), handler(req, res)))
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  for (let n = 0; n < 3; n++)
    await new Promise((resolve) =>
      get(`${origin}/watch`, { agent }, (res) => res.resume().on('end', resolve)),
    )
  agent.destroy()
  await closed
  expect([signals.size, onAbort.mock.calls.length]).toEqual([3, 0])
})

it('aborts every pipelined request on a connection that has served others', async () => {
  const onAbort = vi.fn()
  const hang = route('GET', '/hang').query(({ signal }) => once(signal!, 'abort').then(onAbort))
  const handler = createRestHandler({ router: t.mergeRouters(router, t.router({ hang })) })
  const { port } = await listen(handler)
  const socket = connect(port, '127.0.0.1')
  const request = (path: string) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`
  socket.write(request('/echo'))
  await once(socket, 'data')
  socket.write(request('/echo') + request('/hang') + request('/hang'))
  await once(socket, 'data')
  expect(onAbort).not.toHaveBeenCalled()
  socket.destroy()
  await expect.poll(() => onAbort).toHaveBeenCalledTimes(2)
})

it('stores a large upload on disk and removes it afterwards, even if it is rejected', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'upload-test-'))
  vi.stubEnv('TMPDIR', folder)
  onTestFinished(() => (vi.unstubAllEnvs(), rm(folder, { recursive: true })))
  const upload = route('POST', '/upload', { rawBody: 'file', bodyLimit: 3e6 })
    .input(z.object({ file: z.file() }))
    .mutation(async ({ input }) => ({
      onDisk: (await readdir(folder)).length,
      tail: await input.file.slice(-1).text(),
    }))
  const { origin } = await listen(createRestHandler({ router: t.router({ upload }) }))
  const post = (size: number) =>
    readJson(
      fetch(`${origin}/upload`, {
        method: 'POST',
        body: brotliCompressSync('!'.padStart(size)),
        headers: { 'content-encoding': 'br' },
      }),
    )

  expect(await post(1e6)).toEqual({ onDisk: 0, tail: '!' })
  expect(await post(3e6)).toEqual({ onDisk: 1, tail: '!' })
  expect(await post(3e6 + 1)).toMatchObject({ status: 413 })
  await expect.poll(() => readdir(folder)).toEqual([])
})

it('reads a size-limited JSON body for another transport', async () => {
  const { origin } = await listen(async (req, res) => {
    res.end(
      JSON.stringify(await readJsonBody(req, { body: 20, depth: 2 }).catch((error) => error.problemCode)) ??
        '"none"',
    )
  })
  const post = (body?: string) => readJson(fetch(origin, { method: 'POST', body }))
  const responses = await Promise.all(['[[1]]', undefined, '[[[1]]]', '{', ' '.repeat(21)].map(post))
  expect(responses).toEqual([[[1]], 'none', 'BODY_TOO_DEEP', 'MALFORMED_BODY', 'PAYLOAD_TOO_LARGE'])
})
