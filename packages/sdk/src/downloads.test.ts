import { randomBytes } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import { expect, it } from 'vitest'
import { createWaybill } from './index.ts'
import { type Reply, startFakeServer } from './test/fake-server.ts'

const content = randomBytes(17 * 2 ** 20)

const part =
  ({ etag = '"1"', missing = 0 } = {}): Reply =>
  (res, { headers }) => {
    const [start, last] = headers.range!.match(/\d+/g)!.map(Number)
    const end = Math.min(last + 1, content.length)
    res.writeHead(206, {
      etag,
      'content-range': `bytes ${start}-${end - 1}/${content.length}`,
      'content-disposition': `attachment; filename="__.csv"; filename*=UTF-8''${encodeURIComponent('订单.csv')}`,
    })
    res.end(content.subarray(start, end - missing))
  }

it('retries only the part that was cut off', async () => {
  const { options, requests } = await startFakeServer(part(), part({ missing: 1 }), part())
  const file = await createWaybill(options).tasks.file({ id: 'tsk_1' })
  expect(file.name).toBe('订单.csv')
  expect(content.equals(Buffer.from(await file.arrayBuffer()))).toBe(true)
  expect(requests.map(({ headers }) => Number(/\d+/.exec(headers.range!)) / 2 ** 20)).toEqual([0, 8, 8, 16])
})

it('downloads the whole file from a proxy that does not support ranges', async () => {
  const { options } = await startFakeServer((res) => res.end(content))
  expect(content.equals(await buffer(createWaybill(options).tasks.file({ id: 'tsk_1' })))).toBe(true)
})

it('never joins parts of two files', async () => {
  const { options } = await startFakeServer(part(), part({ etag: '"2"' }))
  await expect(createWaybill(options).tasks.file({ id: 'tsk_1' })).rejects.toThrow('The file changed')
})
