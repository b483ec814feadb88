import { ADDRESS, buildOrder } from '@waybill/testing/caller'
import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, client } = await startWaybill()

it('merges a patch: keeps what is left out, clears nulls, and goes into the address', async () => {
  const before = await api.order([[await api.sku(5), 2]], {
    note: 'Ring twice',
    customerId: 'C1',
    shippingAmount: '3',
    shippingAddress: { ...ADDRESS, zipCode: '90001', phone: '555' },
  })
  const after = await api
    .with({ 'content-type': 'application/merge-patch+json' })
    .ok('PATCH', `/orders/${before.id}`, {
      note: null,
      shippingAmount: 5,
      shippingAddress: { city: 'Fresno', phone: null },
    })
  expect(after).toEqual({
    ...before,
    note: null,
    balanceAmount: '25.00',
    shippingAmount: '5.00',
    totalAmount: '25.00',
    shippingAddress: { ...before.shippingAddress, city: 'Fresno', phone: null },
    version: 2,
    updatedAt: expect.any(String),
  })
  const [event] = (await api.read(`/orders/${before.id}/events`)).data
  expect(event.data.fields.sort()).toEqual(['note', 'shippingAddress', 'shippingAmount', 'totalAmount'])
})

it('clears what a PUT leaves out, but not which sale it is', async () => {
  const sku = await api.sku(5)
  const { id, placedAt } = await api.order([[sku, 2]], {
    note: 'x',
    externalId: 'E1',
    taxAmount: 1,
    shippingAddress: { ...ADDRESS, state: 'CA' },
  })
  expect(await api.ok('PUT', `/orders/${id}`, buildOrder([[sku, 2, '7']]))).toMatchObject({
    note: null,
    externalId: 'E1',
    placedAt,
    totalAmount: '14.00',
    items: [{ unitPrice: '7.00' }],
    shippingAddress: { state: null },
  })
})

it('moves reservations with the lines, counting its own units as available', async () => {
  const [a, b] = [await api.sku(5), await api.sku(5)]
  const { id, items } = await api.order([
    [a, 3],
    [b, 5],
  ])
  const waiting = await api.order([[b, 1]], { onShortage: 'HOLD' })
  const after = await api.ok('PATCH', `/orders/${id}`, { items: buildOrder([[a, 5]]).items })
  expect(after.items).toMatchObject([{ id: items[0].id, quantity: 5 }])
  expect([(await api.stock(a)).reserved, (await api.stock(b)).reserved, await api.statuses(waiting)]).toEqual(
    [5, 1, ['PENDING']],
  )
})

it('changes nothing when the new lines do not fit, unless asked to hold', async () => {
  const sku = await api.sku(5)
  const order = await api.order([[sku, 3]])
  const { items } = buildOrder([[sku, 6]])
  expect((await api.patch(`/orders/${order.id}`, { items, note: 'more' })).body.code).toBe('STOCK_NOT_ENOUGH')
  expect(await api.read(`/orders/${order.id}`)).toEqual(order)
  expect((await api.ok('PATCH', `/orders/${order.id}`, { items, onShortage: 'HOLD' })).status).toBe('ON_HOLD')
  expect((await api.ok('PATCH', `/orders/${order.id}`, { items: buildOrder([[sku, 4]]).items })).status).toBe(
    'PENDING',
  )
})

it('lets one of six PATCHes with one ETag through', async () => {
  const { id } = await api.order([[await api.sku(1), 1]])
  const etag = (await api.get(`/orders/${id}`)).headers.get('etag')!
  const responses = await times(6, (index) =>
    api.with({ 'if-match': etag }).patch(`/orders/${id}`, { note: `Edit ${index}` }),
  )
  expect(countByStatus(responses)).toEqual({ 200: 1, 412: 5 })
  const winner = responses.find(({ status }) => status === 200)!
  expect(await api.read(`/orders/${id}`)).toEqual(winner.body)
  expect(
    (await api.with({ 'if-match': winner.headers.get('etag')! }).post(`/orders/${id}/confirm`)).status,
  ).toBe(200)
})

it('rejects to take the external ID of another order, or to edit a cancelled one', async () => {
  const sku = await api.sku(5)
  await api.order([[sku, 1]], { externalId: 'TAKEN' })
  const { id } = await api.order([[sku, 1]])
  expect((await api.patch(`/orders/${id}`, { externalId: 'TAKEN' })).status).toBe(409)
  await api.ok('POST', `/orders/${id}/cancel`)
  expect((await api.patch(`/orders/${id}`, { note: 'late' })).body.code).toBe('ORDER_STATUS_INVALID')
})

it('does not write masks back when the editor cannot read personal data', async () => {
  const { id } = await api.order([[await api.sku(1), 1]], { email: 'buyer@example.com' })
  await (await client(['orders:write'])).ok('PATCH', `/orders/${id}`, { shippingAddress: { city: 'Fresno' } })
  expect(await api.read(`/orders/${id}`)).toMatchObject({
    email: 'buyer@example.com',
    shippingAddress: { name: 'Sample Buyer', city: 'Fresno' },
  })
})

it('puts the lines that an edit changed on the timeline, before and after', async () => {
  const [kept, changed, removed, added] = [
    await api.sku(9),
    await api.sku(9),
    await api.sku(9),
    await api.sku(9),
  ]
  const { id } = await api.order([
    [kept, 1],
    [changed, 1],
    [removed, 1],
  ])
  await api.ok('PATCH', `/orders/${id}`, {
    items: buildOrder([
      [kept, 1],
      [changed, 2, '7.5'],
      [added, 1],
    ]).items,
  })
  const line = (skuId, quantity = 1, unitPrice = '10.00') => ({ skuId, quantity, unitPrice, currency: 'USD' })
  expect((await api.read(`/orders/${id}?embed=events`)).events[0].data.lines).toEqual([
    { before: line(changed), after: line(changed, 2, '7.50') },
    { before: null, after: line(added) },
    { before: line(removed), after: null },
  ])
})
