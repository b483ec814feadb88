// Shopify's export of orders. Only an order's first row has its totals and address.
import { calculateSubtotal, withCharges } from '../orders/charges.ts'
import type { FileOrder } from '../orders/file-order.ts'
import { readLine, shippedIf } from '../orders/lines.ts'
import type { OrderRows } from '../orders/order-reader.ts'
import type { OrderFormat } from './format.ts'

type Own = 'financialStatus' | 'lineStatus' | 'cancelledAt' | 'subtotal' | 'lineDiscount' | 'duties'

export const shopify: OrderFormat<Own> = {
  name: 'shopify',
  channel: 'SHOPIFY',
  signature: ['externalId', 'quantity', 'unitPrice'],
  required: ['externalId', 'skuId', 'quantity', 'unitPrice'],
  amounts: ['subtotal', 'lineDiscount', 'duties'],
  headers: {
    externalId: ['Name'],
    skuId: ['Lineitem sku'],
    name: ['Lineitem name'],
    quantity: ['Lineitem quantity'],
    unitPrice: ['Lineitem price'],
    lineDiscount: ['Lineitem discount'],
    lineStatus: ['Lineitem fulfillment status'],
    placedAt: ['Created at'],
    cancelledAt: ['Cancelled at'],
    status: ['Fulfillment Status'],
    financialStatus: ['Financial Status'],
    currency: ['Currency'],
    subtotal: ['Subtotal'],
    discountAmount: ['Discount Amount'],
    shippingAmount: ['Shipping'],
    taxAmount: ['Taxes'],
    duties: ['Duties'],
    totalAmount: ['Total'],
    email: ['Email'],
    note: ['Notes'],
    recipient: ['Shipping Name'],
    phone: ['Shipping Phone'],
    address1: ['Shipping Address1', 'Shipping Street'],
    address2: ['Shipping Address2'],
    city: ['Shipping City'],
    state: ['Shipping Province'],
    zipCode: ['Shipping Zip'],
    country: ['Shipping Country'],
  },

  read(rows) {
    const lines = rows.lines((row) =>
      shippedIf(row.text('lineStatus').toLowerCase() === 'fulfilled', readLine(row)),
    )
    const order = rows.order(lines)
    const stated = rows.once('discountAmount').abs()
    const shipping = rows.once('shippingAmount')
    const tax = rows.once('taxAmount').plus(rows.once('duties'))
    // "Discount Amount" may leave out discounts on single lines; "Subtotal" is after all of them.
    const discounts = [
      stated.plus(rows.sum('lineDiscount')),
      ...(rows.text('subtotal') ? [calculateSubtotal(order).minus(rows.once('subtotal'))] : []),
    ]
    const readings = [stated, ...discounts.filter((discount) => discount.gte(0))].flatMap((discount) =>
      [false, true].map((taxIncluded) => ({ discount, shipping, tax, taxIncluded })),
    )
    return {
      ...withCharges(order, { discount: stated, shipping, tax, taxIncluded: false }, ...readings),
      state: stateOf(rows),
    }
  },
}

function stateOf(rows: OrderRows<Own>): FileOrder['state'] {
  const fulfilment = rows.text('status')?.toLowerCase()
  if (rows.text('cancelledAt') || fulfilment === 'restocked') return 'CANCELLED'
  if (fulfilment === 'fulfilled') return 'SHIPPED'
  // Nobody is waiting for an order whose whole payment has gone back.
  return /^(refunded|voided)$/i.test(rows.text('financialStatus') ?? '') ? 'CANCELLED' : 'OPEN'
}
