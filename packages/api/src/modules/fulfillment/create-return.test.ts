import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api } = await startWaybill()
await api.ok('POST', '/warehouses', { code: 'EAST', name: 'East', priority: 50 })

/** Four units, of which two left EAST and two left MAIN. */
async function shipFromTwoWarehouses() {
  const sku = await api.sku(2)
  await api.count(sku, 2, 'EAST')
  const order = await api.confirmed([[sku, 4]])
  await api.ship(order)
  return {
    takeBack: (quantity: number, more = {}) =>
      api.ok('POST', `/orders/${order.id}/returns`, {
        items: [{ itemId: order.items[0].id, quantity }],
        restock: true,
        ...more,
      }),
    readOnHand: async () =>
      Object.fromEntries((await api.stock(sku)).warehouses.map(({ code, onHand }) => [code, onHand])),
  }
}

it('restocks each unit where it shipped from', async () => {
  const { takeBack, readOnHand } = await shipFromTwoWarehouses()
  expect(await takeBack(4)).toMatchObject({ warehouse: null, items: [{ quantity: 2 }, { quantity: 2 }] })
  expect(await readOnHand()).toEqual({ EAST: 2, MAIN: 2 })
})

it('does so over several returns too', async () => {
  const { takeBack, readOnHand } = await shipFromTwoWarehouses()
  for (const quantity of [1, 2, 1]) await takeBack(quantity)
  expect(await readOnHand()).toEqual({ EAST: 2, MAIN: 2 })
})

it('restocks all in a warehouse that is named', async () => {
  const { takeBack, readOnHand } = await shipFromTwoWarehouses()
  expect(await takeBack(4, { warehouse: 'EAST' })).toMatchObject({ warehouse: 'EAST' })
  expect(await readOnHand()).toEqual({ EAST: 4, MAIN: 0 })
})
