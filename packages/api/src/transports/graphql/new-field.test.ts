import { read, fetchSchema } from '@waybill/testing/graphql'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it, vi } from 'vitest'

// The one edit. With a default, the field needs no column and no presenter.
vi.mock('../../modules/orders/schemas/order.ts', async (original) => {
  const [schemas, { z }] = [await original(), await import('zod')]
  const giftWrap = z.enum(['NONE', 'PAPER']).default('PAPER').describe('How it is wrapped.')
  const meta = schemas.order.meta()
  z.globalRegistry.remove(schemas.order)
  return { ...schemas, order: schemas.order.extend({ giftWrap }).meta(meta) }
})

const { api } = await startWaybill()

it("shows a field added to the order's schema in tRPC, REST, OpenAPI and GraphQL", async () => {
  const { id } = await api.order([[await api.sku(1), 1]])
  const wrapped = { giftWrap: 'PAPER' }
  const description = 'How it is wrapped.'

  expect(await api.trpc.orders.get.query({ id })).toMatchObject(wrapped)
  expect(await api.read(`/orders/${id}`)).toMatchObject(wrapped)
  expect((await api.read('/openapi.json')).components.schemas.Order.properties.giftWrap).toMatchObject({
    enum: ['NONE', 'PAPER'],
    description,
  })
  expect(await read(api, `{ order(id: "${id}") { giftWrap } orders { data { giftWrap } } }`)).toEqual({
    order: wrapped,
    orders: { data: [wrapped] },
  })
  const field = (await fetchSchema(api)).getType('Order').getFields().giftWrap
  expect([String(field.type), field.description]).toEqual(['OrderGiftWrap!', description])
})
