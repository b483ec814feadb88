// The orders that scenarios start from. Their SKUs are those of the sample data.
import type { Draft } from '../callers/types.ts'
import type { SetupContext } from '../scenario.ts'

export const ITEMS = [
  { skuId: 'SKU001', quantity: 2, unitPrice: '14.50' },
  { skuId: 'KETTLE-1L', quantity: 1, unitPrice: '64.90' },
  { skuId: 'FILTER-100', quantity: 3, unitPrice: '5.25' },
]

export const DRAFT = {
  channel: 'WEB',
  items: ITEMS,
  shippingAddress: { name: 'Sample Buyer', country: 'US', city: 'Los Angeles', address1: '1 Sample St' },
} satisfies Draft

export const PARCEL = { carrier: 'SAMPLE', trackingNumber: 'SAMPLE4400200' }

export async function createPendingOrder({ api }: SetupContext): Promise<{ id: string }> {
  const { id } = await api.orders.create.mutate(DRAFT)
  return { id }
}

/** Two of its three lines have shipped, in separate parcels. */
export async function createPartlyShippedOrder(setup: SetupContext): Promise<{ id: string }> {
  const { id, items } = await setup.api.orders.confirm.mutate(await createPendingOrder(setup))
  for (const [index, { id: itemId, quantity }] of items.slice(0, 2).entries()) {
    const trackingNumber = `${PARCEL.trackingNumber}-${index + 1}`
    await setup.api.orders.ship.mutate({ id, ...PARCEL, trackingNumber, items: [{ itemId, quantity }] })
  }
  return { id }
}
