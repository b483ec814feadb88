import { fork } from 'node:child_process'
import { once } from 'node:events'
import { request, type OutgoingHttpHeaders } from 'node:http'
import { Readable } from 'node:stream'
import { json } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'

const MiB = 2 ** 20
const JSON_TYPE = { 'content-type': 'application/json' }
const GZIP = { 'content-encoding': 'gzip' }

const child = fork(new URL('server.ts', import.meta.url), {
  execArgv: ['--max-old-space-size=128', '--import', 'tsx'],
})
let port: number
let peakAtStart: number
beforeAll(async () => {
  ;[port] = await once(child, 'message')
  peakAtStart = await getPeakMemory()
})
afterAll(() => void child.kill())
afterEach(async () => expect((await getPeakMemory()) - peakAtStart).toBeLessThan(150))

async function getPeakMemory() {
  return (await (await fetch(`http://127.0.0.1:${port}/node/peak`)).json()) as number
}

function* repeat(chunk: Buffer, times: number) {
  for (let n = 0; n < times; n++) yield chunk
}

/** Stops sending once the response arrives, and returns how many bytes were sent. */
async function post(path: string, headers: OutgoingHttpHeaders, chunks: Iterable<Buffer>) {
  const req = request({ host: '127.0.0.1', port, path, method: 'POST', headers, agent: false })
  req.setHeader('connection', 'keep-alive')
  let sent = 0
  Readable.from(chunks)
    .on('data', (chunk: Buffer) => (sent += chunk.length))
    .pipe(req)
  const [res] = await once(req, 'response')
  req.on('error', () => undefined)
  const body = await json(res)
  req.destroy()
  return { body, sent }
}

const spaces = Buffer.alloc(MiB, ' ')
// Gzip members may follow one another, so this is a gibibyte in about a megabyte.
const bomb = Buffer.concat([...repeat(gzipSync(spaces), 1024)])

describe('with a heap of 128 MiB', () => {
  it('rejects a gibibyte long before it has all been sent', async () => {
    for (const length of [{}, { 'content-length': String(1024 * MiB) }]) {
      const { body, sent } = await post('/node/json', { ...JSON_TYPE, ...length }, repeat(spaces, 1024))
      expect(body).toMatchObject({ status: 413, detail: 'The body is over the limit of 4 MiB.' })
      expect(sent).toBeLessThan(512 * MiB)
    }
  })

  it.each(['/node/json', '/fetch/json'])('rejects a gzip bomb at %s', async (path) => {
    const single = gzipSync(Buffer.alloc(256 * MiB, ' '))
    expect((await post(path, { ...JSON_TYPE, ...GZIP }, [single])).body).toMatchObject({ status: 413 })
  })

  it.each([
    ['JSON arrays', JSON_TYPE, '['.repeat(2 * MiB) + ']'.repeat(2 * MiB)],
    ['JSON objects', JSON_TYPE, '{"a":'.repeat(MiB / 2)],
    ['form fields', { 'content-type': 'application/x-www-form-urlencoded' }, `a${'[a]'.repeat(MiB)}=1`],
  ])('rejects deeply nested %s', async (_, headers, body) => {
    expect((await post('/node/json', headers, [Buffer.from(body)])).body).toMatchObject({
      status: 400,
      code: 'BODY_TOO_DEEP',
    })
  })

  it('survives a form of as many fields as will fit', async () => {
    const form = { 'content-type': 'application/x-www-form-urlencoded' }
    expect((await post('/node/json', form, [Buffer.from('a&'.repeat(2 * MiB))])).body).toMatchObject({
      status: 413,
    })
  })

  it('accepts a file of 200 MiB, raw or in a form', async () => {
    expect((await post('/node/upload', {}, repeat(spaces, 200))).body).toBe(200 * MiB)
    const head = Buffer.from('--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n')
    const form = [head, ...repeat(spaces, 200), Buffer.from('\r\n--b--')]
    expect(
      (await post('/node/upload', { 'content-type': 'multipart/form-data; boundary=b' }, form)).body,
    ).toBe(200 * MiB)
  })

  it('rejects a gzip bomb as an upload', async () => {
    expect((await post('/node/upload', GZIP, [bomb])).body).toMatchObject({
      detail: 'The body is over the limit of 200 MiB.',
    })
  })
})
