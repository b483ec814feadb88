import type { Input, Order, Waybill } from '@waybill/sdk'

type Line = [skuId: string, quantity: number, unitPrice: string]
type NewOrder = Input<'orders.create'>

const toItems = (lines: Line[]): NewOrder['items'] =>
  lines.map(([skuId, quantity, unitPrice]) => ({ skuId, quantity, unitPrice }))

export function buildOrder(externalId: string, lines: Line[], more: Partial<NewOrder> = {}): NewOrder {
  const shippingAddress = {
    name: 'Sample Buyer',
    country: 'US',
    city: 'Springfield',
    address1: '1 Sample St',
  }
  return { channel: 'WEB', externalId, items: toItems(lines), shippingAddress, ...more }
}

/** Takes one order through its steps. */
class OrderSteps {
  readonly id: string
  private shipments = 0

  constructor(
    private readonly api: Waybill,
    private readonly order: Order,
  ) {
    this.id = order.id
  }

  pay = (amount: string): Promise<unknown> => this.api.payments.create({ id: this.id, amount })
  refund = (amount: string): Promise<unknown> => this.api.payments.refund({ id: this.id, amount })
  edit = (...lines: Line[]): Promise<unknown> =>
    this.api.orders.update({ id: this.id, items: toItems(lines) })
  confirm = (): Promise<unknown> => this.api.orders.confirm({ id: this.id })
  cancel = (): Promise<unknown> => this.api.orders.cancel({ id: this.id, reason: 'The buyer asked.' })

  /** Ships units of the first line, or else everything, and gives the shipment's ID. */
  async ship(quantity?: number, carrier = 'UPS'): Promise<string> {
    const { id } = this
    if (this.shipments === 0) await this.confirm()
    const trackingNumber = `TRACK-${this.order.number}-${++this.shipments}`
    await this.api.orders.ship({
      id,
      carrier,
      trackingNumber,
      items: quantity ? this.pick(quantity) : undefined,
    })
    return (await this.api.shipments.listOfOrder({ id })).data[0]?.id ?? ''
  }

  takeReturn(quantity: number, more: { restock: boolean; refundAmount?: string }): Promise<unknown> {
    return this.api.returns.create({ id: this.id, items: this.pick(quantity), reason: 'Too small.', ...more })
  }

  private pick(quantity: number): { itemId: string; quantity: number }[] {
    return this.order.items.slice(0, 1).map(({ id }) => ({ itemId: id, quantity }))
  }
}

export async function placeOrder(api: Waybill, ...order: Parameters<typeof buildOrder>): Promise<OrderSteps> {
  return new OrderSteps(api, await api.orders.create(buildOrder(...order)))
}

/** Every status, and every hold reason but SKU_MISSING, which only an import causes. */
export async function addStatusCases(api: Waybill): Promise<void> {
  await placeOrder(
    api,
    'pending',
    [
      ['MUG', 2, '14.5'],
      ['0017', 3, '0.3333'],
      ['GIFT-WRAP', 1, '2'],
    ],
    {
      customerId: 'customer-1',
      email: 'buyer@example.com',
      note: '=Ring twice, "please".\n请放在门口',
      currency: 'EUR',
      taxAmount: '5.11',
      taxIncluded: true,
      placedAt: '2024-02-29T23:59:59.123Z',
      shippingAddress: {
        name: 'Zoë Beispiel',
        phone: '+49 30 0000000',
        country: 'DE',
        state: 'Berlin',
        city: 'Berlin',
        address1: "Musterstraße 1, c/o O'Sample",
        address2: 'Hinterhaus',
        zipCode: '01234',
      },
    },
  )
  await (await placeOrder(api, 'confirmed-from-two-warehouses', [['LAMP', 6, '30']])).confirm()
  await placeOrder(api, 'held-for-stock', [['RARE', 5, '99']], { onShortage: 'HOLD' })

  let order = await placeOrder(api, 'held-by-staff', [['MUG', 1, '10']])
  await order.confirm()
  await api.orders.hold({ id: order.id, reason: 'Check the address.' })

  order = await placeOrder(api, 'partly-shipped', [['MUG', 5, '10']])
  await api.shipments.void({ id: await order.ship(1) })
  await order.ship(2, 'DHL')

  order = await placeOrder(api, 'completed', [['MUG', 2, '10']])
  await api.payments.create({ id: order.id, amount: '20', reference: 'Bank transfer 1' })
  const id = await order.ship()
  await api.shipments.addTrackingEvent({ id, status: 'IN_TRANSIT', location: 'Springfield' })
  await api.shipments.addTrackingEvent({ id, status: 'DELIVERED', description: 'Left with a neighbour.' })
  await order.takeReturn(1, { restock: false })
  await api.orders.complete({ id: order.id })
}

/** Orders whose balance takes more than the total less the payments. */
export async function addMoneyCases(api: Waybill): Promise<void> {
  const mugs = (quantity: number): Line => ['MUG', quantity, '10']

  let order = await placeOrder(api, 'overpaid', [mugs(5)])
  await order.pay('50')
  await order.edit(mugs(3))

  order = await placeOrder(api, 'refunded-then-raised', [mugs(5)])
  await order.pay('50')
  await order.edit(mugs(3))
  await order.refund('20')
  await order.edit(mugs(5))

  order = await placeOrder(api, 'goodwill-refund', [mugs(5)])
  await order.pay('50')
  await order.refund('5')

  order = await placeOrder(api, 'partly-paid', [mugs(5)])
  await order.pay('20')

  order = await placeOrder(api, 'paid-elsewhere', [mugs(10)])
  await order.refund('30')

  order = await placeOrder(api, 'refund-then-payment', [mugs(10)])
  await order.refund('30')
  await order.pay('10')

  order = await placeOrder(api, 'refund-past-total', [mugs(3)])
  await order.refund('25')
  await order.edit(mugs(1))

  order = await placeOrder(api, 'rest-cancelled', [mugs(3)])
  await order.ship(1)
  await order.cancel()
  await order.pay('10')

  const charges = { discountAmount: '12', taxAmount: '10.80', taxIncluded: false, shippingAmount: '5' }
  order = await placeOrder(
    api,
    'rest-cancelled-with-charges',
    [
      ['MUG', 2, '50'],
      ['0017', 1, '20'],
    ],
    charges,
  )
  await order.ship(1)
  await order.cancel()

  order = await placeOrder(api, 'cancelled-paid', [mugs(5)])
  await order.pay('50')
  await order.cancel()

  order = await placeOrder(api, 'cancelled-refunded', [mugs(5)])
  await order.pay('50')
  await order.cancel()
  await order.refund('50')

  order = await placeOrder(api, 'returned-refunded', [mugs(5)])
  await order.ship()
  await order.pay('50')
  await order.takeReturn(3, { restock: true, refundAmount: '30' })

  order = await placeOrder(api, 'void-after-cancel', [mugs(5)])
  const shipmentId = await order.ship(2)
  await order.cancel()
  await api.shipments.void({ id: shipmentId })

  order = await placeOrder(api, 'yen', [['MUG', 3, '1500']], { currency: 'JPY' })
  await order.pay('1000')
}
