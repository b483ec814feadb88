import { once } from 'node:events'
import net from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, describe, expect, it } from 'vitest'
import { createLog } from '../log.ts'
import { readSettings } from '../settings.ts'
import { listen } from './listener.ts'

const TIMEOUT_MS = 2000
const LARGE = Buffer.alloc(64 * 2 ** 20)
const closed = new Set<string>()

const settings = readSettings({ PORT: '0', WAYBILL_CLIENT_TIMEOUT: String(TIMEOUT_MS / 1000) })
const listener = await listen(settings, createLog({ write() {} }))
afterAll(listener.close)
listener.serve({
  upgrade: undefined,
  isReady: async () => true,
  async handle(req, res) {
    res.on('close', () => closed.add(req.url))
    if (req.url.startsWith('/large')) return void res.end(LARGE)
    if (req.url === '/busy') await sleep(2.5 * TIMEOUT_MS)
    res.end(`got ${Buffer.concat(await req.toArray()).length}`)
  },
})

function call(text: string) {
  const socket = net.connect(Number(new URL(listener.url).port), '127.0.0.1').on('error', () => {})
  socket.write(text)
  return socket
}

const post = (path: string, length: number) =>
  call(`POST ${path} HTTP/1.1\r\nHost: x\r\nConnection: close\r\nContent-Length: ${length}\r\n\r\n`)

function readResponse(socket: net.Socket) {
  let text = ''
  socket.on('data', (bytes) => (text += bytes))
  return new Promise((resolve) => socket.on('close', () => resolve(text)))
}

async function writeSlowly(socket: net.Socket, chunk: string, count: number) {
  for (let sent = 0; sent < count && socket.writable; sent++, await sleep(100)) socket.write(chunk)
}

describe.concurrent('disconnects a client that', () => {
  it('sends nothing', async () => {
    expect(await readResponse(call(''))).not.toContain('200')
  })

  it('sends its headers too slowly', async () => {
    const socket = call('GET / HTTP/1.1\r\nHost: x\r\nX-Slow: ')
    void writeSlowly(socket, 'a', 1000)
    expect(await readResponse(socket)).toMatch(/^HTTP\/1.1 408/)
  })

  it.each([
    ['stops in its body', 1],
    ['sends its body too slowly', 1000],
  ])('%s', async (_name, count) => {
    const socket = post('/', 5000)
    void writeSlowly(socket, 'a', count)
    const [head, body] = (await readResponse(socket)).split('\r\n\r\n')
    expect(head).toMatch(/^HTTP\/1.1 408.*Content-Type: application\/problem\+json/s)
    expect(head).toContain(`Content-Length: ${Buffer.byteLength(body)}\r\n`)
    expect(JSON.parse(body)).toMatchObject({
      status: 408,
      code: 'REQUEST_TIMEOUT',
      instance: '/',
      requestId: /Request-Id: (\S+)/.exec(head)[1],
    })
  })

  it('does not read its response', async () => {
    const socket = call('GET /large?unread HTTP/1.1\r\nHost: x\r\n\r\n').pause()
    await expect.poll(() => closed.has('/large?unread'), { timeout: 30_000 }).toBe(true)
    socket.destroy()
  })
})

describe.concurrent('waits, far past the limit, for', () => {
  it('an upload that keeps moving', async () => {
    const socket = post('/', 60 * 2000)
    void writeSlowly(socket, 'a'.repeat(2000), 60)
    expect(await readResponse(socket)).toMatch(/got 120000$/)
  })

  it('a download that keeps moving', async () => {
    const socket = call('GET /large HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n')
    let size = 0
    socket.on('data', ({ length }) => {
      if ((size + length) >> 20 > size >> 20) void sleep(80, socket.pause()).then(() => socket.resume())
      size += length
    })
    await once(socket, 'close')
    expect(size).toBeGreaterThan(LARGE.length)
  })

  it.each([2, 1_000_000])('its own work, with %d bytes unread', async (length) => {
    const socket = post('/busy', length)
    socket.write('a'.repeat(length))
    expect(await readResponse(socket)).toContain(`got ${length}`)
  })
})
