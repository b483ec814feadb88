import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
const annex = await api.warehouse(200)
const transfer = (skuId: string, quantity: number, from = 'MAIN', to = annex) =>
  api.post('/stock-transfers', { skuId, from, to, quantity })

it('transfers available units only, and loses none when many cross at once', async () => {
  const sku = await api.sku(30)
  await api.order([[sku, 5]])
  expect([(await transfer(sku, 26)).body.code, (await transfer(sku, 1, annex)).status]).toEqual([
    'STOCK_LOCKED',
    400,
  ])
  await transfer(sku, 10)
  expect(
    countByStatus(
      await times(20, (index) => (index % 2 ? transfer(sku, 1) : transfer(sku, 1, annex, 'MAIN'))),
    ),
  ).toEqual({ 201: 20 })
  expect((await api.stock(sku)).warehouses).toMatchObject([{ onHand: 20, reserved: 5 }, { onHand: 10 }])
})

it('keeps bins, named directly or in a count', async () => {
  const [sku, bins] = [await api.sku(), `/warehouses/${annex}/locations`]
  const created = await api.post(bins, { code: 'B/1', name: 'Top' })
  expect(await api.read(created.headers.get('location')!)).toEqual(created.body)
  expect((await api.post(bins, { code: 'B/1' })).status).toBe(409)
  await api.ok('PUT', `/warehouses/${annex}/stock/${sku}`, { onHand: 1, location: 'A-1' })
  expect((await api.readAll(`${bins}?sort=code`)).map(({ code }) => code)).toEqual(['A-1', 'B/1'])
  await api.ok('DELETE', `${bins}/A-1`)
  expect(await api.read(`/warehouses/${annex}/stock/${sku}`)).toMatchObject({ onHand: 1, location: null })
})

it('knows what is low by what is available, and finds a SKU by its barcode', async () => {
  const sku = await api.sku(4, { lowStockLevel: 3, barcode: '2000000000015' })
  expect((await api.read('/stock?low=true')).data).toEqual([])
  await api.order([[sku, 1]])
  expect((await api.read('/stock?low=true')).data).toMatchObject([{ skuId: sku, low: true }])
  expect((await api.read('/stock?code=2000000000015')).data).toMatchObject([{ skuId: sku }])
})

it('finds warehouses and bins without regard to accents or case', async () => {
  await api.ok('POST', '/warehouses', { code: 'DUS', name: 'Düsseldorf' })
  await api.ok('POST', '/warehouses/DUS/locations', { code: 'E-1', name: 'Étagère' })
  expect(await api.readAll('/warehouses?q=DUSSEL')).toMatchObject([{ code: 'DUS' }])
  expect(await api.readAll('/warehouses/DUS/locations?q=etagere')).toMatchObject([{ code: 'E-1' }])
})
