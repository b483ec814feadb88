import { readFileSync } from 'node:fs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { Caller } from '@waybill/testing/caller'
import { emptyDatabase } from '@waybill/testing/database'
import { Build, CHECKOUT } from './support/build.ts'
import { type Installation, listReleases } from './support/release.ts'

const pick = (object: object, fields: string) =>
  Object.fromEntries(fields.split(' ').map((name) => [name, object[name]]))

/** What an import of an export promises to keep. */
const toImportedOrder = (order) => ({
  ...pick(order, 'externalId channel customerId email shippingAddress note placedAt currency'),
  ...pick(order, 'subtotalAmount discountAmount shippingAmount taxAmount taxIncluded totalAmount'),
  items: order.items.map((item) => pick(item, 'skuId name quantity unitPrice lineTotal')),
})

describe.each(listReleases())('what $name exported', (release) => {
  const responses = release.readJson<Record<string, object>>('responses.json')
  const orders = Object.values(responses).filter((body) => 'actions' in body)
  const { secret } = release.readJson<Installation>('installation.json')

  it.each(['csv', 'xlsx', 'ndjson'])('imports whole from %s into a new installation', async (format) => {
    const build = new Build(CHECKOUT, { DATABASE_URL: await emptyDatabase(), WAYBILL_SECRET: secret })
    const { key } = await build.createClient('--name=Test', '--scopes=*')
    const server = await build.start()
    onTestFinished(async () => void (await server.stop()))
    const api = Caller.withKey(server.url, key)
    async function importExport(kind: string) {
      const task = await api.import(readFileSync(release.resolve(`exports/${kind}.${format}`)), { kind })
      expect(task).toMatchObject({ status: 'SUCCEEDED', result: { rows: { skipped: 0, failed: 0 } } })
    }

    await api.ok('POST', '/warehouses', { code: 'EAST', name: 'East annex' })
    await importExport('stock')
    const stocks = await api.readAll('/stock?size=100')
    for (const { skuId, tracked, onHand, warehouses } of responses['/api/v1/stock?size=100']) {
      const stock = stocks.find((each) => each.skuId === skuId)
      expect(stock, skuId).toMatchObject({ tracked, onHand })
      for (const level of warehouses)
        expect(stock.warehouses, skuId).toContainEqual(
          expect.objectContaining(pick(level, 'code onHand location')),
        )
    }

    await importExport('orders')
    const imported = await api.readAll('/orders?size=100')
    expect(imported).toHaveLength(orders.length)
    for (const order of orders) {
      const match = imported.find(({ externalId }) => externalId === order.externalId)
      expect.soft(match, order.externalId).toMatchObject(toImportedOrder(order))
    }
  })
})
