import { openAsBlob } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { createWaybill, TaskError, WaybillError } from '@waybill/sdk'
import { buildOrder } from '@waybill/testing/caller'
import { createTempFolder } from '@waybill/testing/command'
import { startProxy } from '@waybill/testing/proxy'
import { startWaybill, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { url, api, client } = await startWaybill()
const waybill = createWaybill({ url, key: api.made.key })

describe.each([false, true])("when the client's envelope setting is %s", async (envelope) => {
  const { made } = await client(['*'], { envelope })
  const waybill = createWaybill({ url: `${url}/api/v1/`, key: made.key })

  it('takes an order from creation to shipping', async () => {
    const { id } = await waybill.orders.create(buildOrder([[await api.sku(5), 2]]))
    await waybill.orders.update({ id, note: 'Ring twice.' })
    await waybill.orders.confirm({ id })
    await waybill.orders.ship({ id, carrier: 'UPS', trackingNumber: id })
    const order = await waybill.orders.get({ id, embed: ['shipments', 'events'] })
    expect(order).toEqual(await api.read(`/orders/${id}?embed=shipments,events`))
    expect(order).toMatchObject({ status: 'SHIPPED', note: 'Ring twice.', shipments: [{ carrier: 'UPS' }] })
  })

  it('throws a refusal with its code, problem and request ID', async () => {
    const error = await waybill.orders.create(buildOrder([[await api.sku(1), 2]])).catch((error) => error)
    expect(error).toBeInstanceOf(WaybillError)
    expect(error).toMatchObject({
      code: 'STOCK_NOT_ENOUGH',
      status: 422,
      requestId: error.headers.get('request-id'),
      problem: { codeNumber: 200001, errors: [{ pointer: '#/items/0/quantity' }] },
      message: expect.stringContaining('#/items/0/quantity'),
    })
    await expect(waybill.tasks.file({ id: 'tsk_none' })).rejects.toMatchObject({ code: 'TASK_NOT_FOUND' })
  })

  it('resolves a delete to nothing', async () => {
    expect(await waybill.warehouses.delete({ code: await api.warehouse(9) })).toBeUndefined()
  })

  it('pages by cursor or by number, keeping its filters', async () => {
    const channel = `PAGED-${envelope}`
    const skuId = await api.sku(10)
    const numbers = (await times(5, () => api.order([[skuId, 1]], { channel }))).map(({ number }) => number)
    const query = { channel, size: 2, sort: 'number' }

    const seen = []
    for await (const order of waybill.orders.list(query)) seen.push(order.number)
    expect(seen).toEqual(numbers.sort((a, b) => a - b))
    const sizes = []
    for await (const { data } of waybill.orders.list({ ...query, page: 2 }).pages()) sizes.push(data.length)
    expect(sizes).toEqual([2, 1])
    expect((await waybill.orders.list({ ...query, page: 1 })).page).toMatchObject({ total: 5 })
  })
})

it('asks for no page that is not read', async () => {
  await times(3, () => api.sku())
  const proxy = await startProxy(url)
  const list = createWaybill({ url: proxy.url, key: api.made.key }).skus.list({ size: 1 })
  for await (const sku of list) if (sku) break
  await list
  expect(proxy.exchanges).toHaveLength(1)
})

it('keeps odd text as text in a path and a query', async () => {
  const skuId = await api.sku(3, { skuId: "a/b?c=1&d #$& 杯+'%2F" })
  expect(await waybill.stock.get({ skuId })).toMatchObject({ skuId, onHand: 3 })
  expect(await waybill.skus.list({ skuIds: [skuId] }).all()).toMatchObject([{ skuId }])
})

it("responds in the caller's language, and passes on a version", async () => {
  const { id, version } = await api.order([[await api.sku(1), 1]])
  const stale = waybill.orders.cancel(
    { id, version: version + 1 },
    { headers: { 'Accept-Language': 'zh-CN' } },
  )
  await expect(stale).rejects.toMatchObject({
    code: 'PRECONDITION_FAILED',
    message: expect.stringMatching(/\p{Script=Han}/u),
  })
})

it('gives headers, trimmed responses and failures as values through `rest`', async () => {
  const { id } = await api.order([[await api.sku(1), 1]])
  const params = { path: { id } }
  const { response } = await waybill.rest.GET('/orders/{id}', { params })
  const tag = response.headers.get('etag')!
  const unchanged = await waybill.rest.GET('/orders/{id}', { params, headers: { 'If-None-Match': tag } })
  expect(unchanged.response.status).toBe(304)

  const change = { params: { ...params, query: { fields: ['id', 'note'] } }, headers: { 'If-Match': tag } }
  const patch = (note: string) => waybill.rest.PATCH('/orders/{id}', { ...change, body: { note } })
  expect((await patch('First')).data).toEqual({ id, note: 'First' })
  expect((await patch('Second')).error).toMatchObject({ code: 'PRECONDITION_FAILED' })
})

describe('files', () => {
  it('uploads from disk, waits for the task, and downloads an export', async () => {
    const skuId = await api.sku(0)
    const folder = createTempFolder()
    await writeFile(path.join(folder, 'in.csv'), `Thing,Pieces\n${skuId},7\n`)
    const file = new File([await openAsBlob(path.join(folder, 'in.csv'))], "盘点 (Ann's).csv")
    const mapping = { skuId: 'Thing', onHand: 'Pieces' }
    const statuses: string[] = []
    const imported = await waybill.waitForTask(
      await waybill.imports.create({ file, kind: 'stock', mapping }),
      {
        onProgress: ({ status }) => statuses.push(status),
      },
    )
    expect(imported).toMatchObject({ fileName: file.name, result: { rows: { imported: 1 } } })
    expect(statuses.at(-1)).toBe('SUCCEEDED')
    expect(await api.stock(skuId)).toMatchObject({ onHand: 7 })

    const { id, fileName } = await waybill.waitForTask(await waybill.exports.create({ kind: 'stock' }))
    const whole = await waybill.tasks.file({ id })
    expect([whole.name, await whole.text()]).toEqual([fileName, (await api.get(`/tasks/${id}/file`)).text])
    await writeFile(path.join(folder, 'out.csv'), waybill.tasks.file({ id }))
    expect(await readFile(path.join(folder, 'out.csv'), 'utf8')).toContain(skuId)
  })

  it('downloads an empty file', async () => {
    const { id } = await waybill.waitForTask(
      await waybill.exports.create({ format: 'ndjson', channel: 'NONE' }),
    )
    expect((await waybill.tasks.file({ id })).size).toBe(0)
  })

  it('throws for a task that fails', async () => {
    const task = await waybill.imports.create({ file: new Blob(['Colour,Shape\nred,round\n']) })
    const error = await waybill.waitForTask(task).catch((error) => error)
    expect(error).toBeInstanceOf(TaskError)
    expect(error.task.status).toBe('FAILED')
    expect(error.message).toContain(error.task.error.detail)
  })
})
