import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
await api.sku()
const product = await api.ok('POST', '/products', {
  name: 'Crème Brûlée Set',
  skus: [{ skuId: 'SCHÜSSEL-1', name: 'Große Schale', barcode: '4006381333931' }],
})

const search = (path: string, q: string) => api.readAll(`${path}?${new URLSearchParams({ q })}`)

it.each(['schussel', 'GROSSE schale', '４００６３８１'])(
  'finds a product, its SKU and its stock by %s',
  async (q) => {
    expect(await search('/products', q)).toMatchObject([{ id: product.id }])
    for (const path of ['/skus', `/products/${product.id}/skus`, '/stock'])
      expect(await search(path, q), path).toMatchObject([{ skuId: 'SCHÜSSEL-1' }])
  },
)

it('finds a product by its name, as it is now', async () => {
  expect(await search('/products', 'CREME brulee')).toMatchObject([{ id: product.id }])
  await api.ok('PATCH', `/products/${product.id}`, { name: 'Smørrebrød Board' })
  expect(await search('/products', 'creme')).toEqual([])
  expect(await search('/products', 'smorrebrod')).toMatchObject([{ id: product.id }])
})
