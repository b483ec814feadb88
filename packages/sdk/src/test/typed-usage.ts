// Compiled and never run, against the source and against the packed package.
import {
  type Input,
  type Order,
  type Stock,
  type Waybill,
  WaybillError,
  type WebhookEvent,
} from '@waybill/sdk'

export async function makeCalls(waybill: Waybill, input: Input<'orders.create'>) {
  const order: Order = await waybill.orders.create(input, { idempotencyKey: 'cart-1' })
  const all: Order[] = await waybill.orders.list().all()
  const cursor: string | null = (await waybill.orders.list({ size: 1 })).page.nextCursor
  for await (const stock of waybill.stock.list()) stock.available satisfies number
  const nothing: void = await waybill.warehouses.delete({ code: 'OLD' })
  const task = await waybill.waitForTask(await waybill.imports.create({ file: new Blob([]), dryRun: true }))
  const file: File = await waybill.tasks.file({ id: task.id })
  await waybill.exports.create()
  await waybill.encryption.setPublicKey({ kty: 'EC', crv: 'P-256', x: '', y: '', ext: true })
  const { data } = await waybill.rest.GET('/orders/{id}', { params: { path: { id: order.id } } })
  data satisfies Order | undefined

  // @ts-expect-error The ID is missing.
  await waybill.orders.get()
  // @ts-expect-error The carrier is missing.
  await waybill.orders.ship({ id: order.id, trackingNumber: '1' })
  // @ts-expect-error There is no such status.
  await waybill.orders.list({ status: ['LOST'] })
  // @ts-expect-error There is no such field.
  await waybill.orders.confirm({ id: order.id, colour: 'red' })
  // @ts-expect-error The file is missing.
  await waybill.imports.create({ kind: 'stock' })
  // @ts-expect-error Amounts are text.
  order.totalAmount satisfies number
  return [all, cursor, nothing, file]
}

export function isSoldOut(error: unknown) {
  if (!(error instanceof WaybillError)) return false
  // @ts-expect-error There is no such code.
  return error.code === 'STOCK_NOT_ENOUGH' || error.code === 'SOLD_OUT'
}

export function handleEvent(event: WebhookEvent) {
  if (event.type === 'stock.updated') event.data satisfies Stock
  if (event.type === 'order.cancelled') event.data satisfies Order
  // @ts-expect-error An erased order has no lines.
  if (event.type === 'order.erased') return event.data.items
}
