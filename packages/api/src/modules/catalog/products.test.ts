import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()

it('creates, finds, changes and deletes a product', async () => {
  const created = await api.post('/products', { name: 'Teapot', skus: [{ skuId: 'POT', price: 12.5 }] })
  const path = created.headers.get('location')!
  expect(created.body.skus).toMatchObject([
    { skuId: 'POT', name: 'Teapot', price: '12.50', currency: 'USD', tracked: true },
  ])
  await api.ok('POST', `${path}/skus`, { skuId: 'POT-XL', price: '1500', currency: 'JPY' })
  expect(await api.readAll(`${path}/skus?sort=skuId&size=1`)).toMatchObject([
    { skuId: 'POT' },
    { price: '1500' },
  ])
  expect((await api.read('/products?q=pot-xl')).data).toMatchObject([{ name: 'Teapot' }])

  expect(
    (await api.with({ 'if-match': created.headers.get('etag')! }).patch(path, { name: 'Pot' })).status,
  ).toBe(412)
  expect(await api.ok('PATCH', path, { description: 'Round' })).toMatchObject({
    name: 'Teapot',
    description: 'Round',
  })
  expect(await api.ok('PATCH', '/skus/POT', { price: null })).toMatchObject({ price: null, tracked: true })

  expect(
    countByStatus([await api.delete('/skus/POT'), await api.delete(path), await api.delete(path)]),
  ).toEqual({
    204: 3,
  })
  expect([(await api.get(path)).body.code, (await api.get('/skus/POT-XL')).status]).toEqual([
    'PRODUCT_NOT_FOUND',
    404,
  ])
})

it('gives a SKU to one product, and leaves nothing of the others', async () => {
  const skus = [{ skuId: 'X1' }, { skuId: 'X2' }]
  const responses = await times(6, (index) =>
    api.post('/products', { name: 'Rival', skus: index % 2 ? skus : skus.toReversed() }),
  )
  expect(countByStatus(responses)).toEqual({ 201: 1, 409: 5 })
  expect((await api.read('/products?q=Rival')).data).toHaveLength(1)
  expect(
    (await api.post('/products', { name: 'Twice', skus: [{ skuId: 'Y' }, { skuId: 'Y' }] })).body.errors,
  ).toEqual([{ pointer: '#/skus/1/skuId', detail: 'This SKU is listed twice.' }])
})

it.each(['a/b', 'BANK CHARGES', '50%', '杯子', 'a"b\\c', '{x},y', 'NULL', "o'clock", '__proto__'])(
  'handles the SKU %s everywhere',
  async (skuId) => {
    await api.sku(2, { skuId })
    await api.order([[skuId, 1]])
    const { links } = await api.read(`/skus/${encodeURIComponent(skuId)}`)
    expect(await api.read(links.stock)).toMatchObject({ skuId, reserved: 1 })
  },
)

it('keeps what the ledger refers to', async () => {
  const [sku, code] = [await api.sku(), await api.warehouse(5)]
  await api.count(sku, 1, code)
  expect((await api.delete(`/skus/${sku}`)).body.code).toBe('SKU_IN_USE')
  expect((await api.delete(`/warehouses/${code}`)).body.code).toBe('WAREHOUSE_IN_USE')
})

it('starts with MAIN, and manages more warehouses', async () => {
  expect((await api.post('/warehouses', { code: 'MAIN', name: 'Again' })).status).toBe(409)
  await api.ok('POST', '/warehouses', { code: 'EU', name: 'Hamburg', country: 'DE' })
  expect(await api.ok('PATCH', '/warehouses/EU', { priority: 1, country: null })).toMatchObject({
    name: 'Hamburg',
    priority: 1,
    country: null,
  })
  expect((await api.read('/warehouses?sort=priority')).data[0].code).toBe('EU')
  expect(
    countByStatus([
      await api.delete('/warehouses/EU'),
      await api.delete('/warehouses/EU'),
      await api.get('/warehouses/EU'),
    ]),
  ).toEqual({ 204: 2, 404: 1 })
})
