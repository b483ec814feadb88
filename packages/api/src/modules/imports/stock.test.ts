import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, client } = await startWaybill()

it('counts each row, adds unknown SKUs and releases held orders', async () => {
  const [sku, annex] = [await api.sku(), await api.warehouse(1)]
  const held = await api.order([[sku, 4]], { onShortage: 'HOLD' })
  const { result } = await api.import(
    [
      'SKU,On Hand,Name,Warehouse,Bin',
      `${sku},5,,,A-1`,
      `NEW,2,Brass hook,${annex},`,
      'NEW,3,,NOWHERE,',
      'OLD,-1,,,',
      'HALF,1.5,,,',
      `${sku},6,,,A-2`,
    ].join('\r\n'),
    { kind: 'stock' },
  )
  expect(result.rows).toEqual({ total: 6, imported: 3, skipped: 1, failed: 2 })
  expect(result.problems.map(({ code }) => code)).toEqual([
    'WAREHOUSE_NOT_FOUND',
    'NEGATIVE_QUANTITY',
    'NOT_A_WHOLE_NUMBER',
    'COUNT_REPEATED',
  ])
  expect(await api.read(`/warehouses/MAIN/stock/${sku}`)).toMatchObject({
    onHand: 6,
    reserved: 4,
    location: 'A-2',
  })
  expect(await api.stock('NEW')).toMatchObject({
    name: 'Brass hook',
    warehouses: [{ code: annex, onHand: 2 }],
  })
  expect(await api.statuses(held)).toEqual(['PENDING'])
})

it('does not take a total for a SKU', async () => {
  const { result } = await api.import('SKU,Quantity\nA,1\nTotal,1', { kind: 'stock' })
  expect(result).toMatchObject({ rows: { imported: 1, skipped: 1 }, problems: [{ code: 'TOTAL_ROW' }] })
})

it('does not take an order file for a count', async () => {
  expect((await api.import('Order,SKU,Quantity,Price\n1,A,1,1', { kind: 'stock' })).error.option).toBe('kind')
})

it('needs the scope of what it touches, and shows tasks of that kind only', async () => {
  const seller = await client(['orders:write'])
  expect((await seller.post('/imports?kind=stock', 'SKU,Quantity\nA,1')).status).toBe(403)
  const { id } = await api.import('SKU,Quantity\nA,1', { kind: 'stock' })
  expect([(await seller.get(`/tasks/${id}`)).status, (await seller.read('/tasks')).data]).toEqual([404, []])
})
