import { expect, it, vi } from 'vitest'
import { route, serve } from '../../test/serve.ts'
import { RangedFile, type RangedFileInit } from '../ranged-file.ts'
import { formatContentDisposition } from './disposition.ts'

const DIGITS = Buffer.from('0123456789')

function setUp(more: Partial<RangedFileInit> = {}) {
  const read = vi.fn(async function* (start: number, end: number) {
    yield DIGITS.subarray(start, end)
  })
  const onError = vi.fn()
  const file = new RangedFile({
    name: 'a.csv',
    type: 'text/csv',
    size: 10,
    version: '1',
    lastModified: new Date(0),
    read,
    ...more,
  })
  const send = serve({ get: route('GET', '/file').query(() => file) }, { onError })
  return { read, onError, get: (headers = {}, method = 'GET') => send('/file', { method, headers }) }
}

it.each([
  ['bytes=0-0', 206, '0'],
  ['bytes=7-', 206, '789'],
  ['bytes=7-99', 206, '789'],
  ['bytes=-2', 206, '89'],
  ['bytes=-99', 206, '0123456789'],
  ['bytes=5-2', 200, '0123456789'],
  ['bytes=0-1,4-5', 200, '0123456789'],
  ['lines=1-2', 200, '0123456789'],
])('serves the range %s', async (range, status, text) => {
  const response = await setUp().get({ range, accept: 'text/csv' })
  expect([response.status, response.headers.get('content-length'), await response.text()]).toEqual([
    status,
    String(text.length),
    text,
  ])
})

it.each(['bytes=10-', 'bytes=-0'])('rejects the range %s, and gives the size', async (range) => {
  const { status, headers } = await setUp().get({ range })
  expect([status, headers.get('content-range')]).toEqual([416, 'bytes */10'])
})

it('resumes only a file that has not changed', async () => {
  const etag = (await setUp().get()).headers.get('etag')
  const resume = { range: 'bytes=5-', 'if-range': etag }
  expect((await setUp().get(resume)).status).toBe(206)
  expect((await setUp({ version: '2' }).get(resume)).status).toBe(200)
  expect((await setUp().get({ ...resume, 'if-range': new Date(0).toUTCString() })).status).toBe(206)
})

it('reads nothing for HEAD or a 304', async () => {
  const { get, read } = setUp()
  const { headers } = await get({}, 'HEAD')
  expect([headers.get('content-length'), headers.get('accept-ranges')]).toEqual(['10', 'bytes'])
  expect((await get({ 'if-none-match': headers.get('etag') })).status).toBe(304)
  expect(read).not.toHaveBeenCalled()
})

it('returns a problem when the source cannot be opened', async () => {
  const { get } = setUp({
    read: () => new ReadableStream({ pull: (controller) => controller.error(new Error()) }),
  })
  expect((await get()).status).toBe(500)
})

it('aborts the response and reports an error when the source ends early', async () => {
  const { get, onError } = setUp({ size: 11 })
  await expect((await get()).text()).rejects.toThrow()
  expect(onError).toHaveBeenCalledOnce()
})

it('closes the source when the client disconnects', async () => {
  const cancel = vi.fn()
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(DIGITS), cancel })
  await (await setUp({ size: 1e9, read: () => endless }).get()).body?.cancel()
  expect(cancel).toHaveBeenCalledOnce()
})

it('sends a blob with a range and a tag, an empty one, and a stream', async () => {
  const send = serve({
    blob: route('GET', '/blob').query(() => new Blob([DIGITS])),
    empty: route('GET', '/empty').query(() => new File([], 'empty')),
    stream: route('GET', '/stream').query(() => new Blob([DIGITS]).stream()),
  })
  const part = await send('/blob', { headers: { range: 'bytes=1-2' } })
  expect([await part.text(), part.headers.get('content-type')]).toEqual(['12', 'application/octet-stream'])
  expect((await send('/blob', { headers: { 'if-none-match': part.headers.get('etag')! } })).status).toBe(304)
  expect(await (await send('/empty')).text()).toBe('')
  expect(await (await send('/stream')).text()).toBe('0123456789')
})

it('keeps a file name from breaking out of its header', () => {
  expect(formatContentDisposition('a"\r\n(b).csv', true)).toBe(
    `inline; filename="a___(b).csv"; filename*=UTF-8''a%22%0D%0A%28b%29.csv`,
  )
})
