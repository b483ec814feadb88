import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { admin, api } = await startWaybill()

it('loads the sample data into an empty installation, once', async () => {
  expect(await admin.samples.available()).toBe(true)
  expect(await admin.samples.load()).toEqual({ products: 6, orders: 48 })

  const orders = await api.readAll('/orders?size=100')
  expect(new Set(orders.map(({ status }) => status))).toEqual(
    new Set(['ON_HOLD', 'PENDING', 'CONFIRMED', 'SHIPPED', 'CANCELLED']),
  )
  expect(
    orders.filter(({ status, balanceAmount }) => status === 'SHIPPED' && balanceAmount !== '0.00'),
  ).toEqual([])

  expect(await admin.samples.available()).toBe(false)
  await expect(admin.samples.load()).rejects.toThrow('empty installation')
})
