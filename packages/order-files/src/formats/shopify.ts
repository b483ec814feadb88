// Shopify's export of orders. Only an order's first row has its totals and address.
import { calculateSubtotal, applyCharges } from '../orders/charges.ts'
import type { FileOrder } from '../orders/file-order.ts'
import { readLine, markShippedIf } from '../orders/lines.ts'
import type { OrderReader } from '../orders/order-reader.ts'
import type { OrderFormat } from './format.ts'

type ExtraField = 'financialStatus' | 'lineStatus' | 'cancelledAt' | 'subtotal' | 'lineDiscount' | 'duties'

export const shopify: OrderFormat<ExtraField> = {
  name: 'shopify',
  channel: 'SHOPIFY',
  signature: ['externalId', 'quantity', 'unitPrice'],
  required: ['externalId', 'skuId', 'quantity', 'unitPrice'],
  amountFields: ['subtotal', 'lineDiscount', 'duties'],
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

  read(reader) {
    const lines = reader.readLines((row) =>
      markShippedIf(row.getText('lineStatus').toLowerCase() === 'fulfilled', readLine(row)),
    )
    const order = reader.readOrder(lines)
    const statedDiscount = reader.readOrderAmount('discountAmount').abs()
    const shipping = reader.readOrderAmount('shippingAmount')
    const tax = reader.readOrderAmount('taxAmount').plus(reader.readOrderAmount('duties'))
    // "Discount Amount" may leave out discounts on single lines; "Subtotal" is after all of them.
    const discounts = [
      statedDiscount.plus(reader.sumColumns('lineDiscount')),
      ...(reader.getText('subtotal')
        ? [calculateSubtotal(order).minus(reader.readOrderAmount('subtotal'))]
        : []),
    ]
    const candidates = [statedDiscount, ...discounts.filter((discount) => discount.gte(0))].flatMap(
      (discount) => [false, true].map((taxIncluded) => ({ discount, shipping, tax, taxIncluded })),
    )
    return {
      ...applyCharges(order, { discount: statedDiscount, shipping, tax, taxIncluded: false }, ...candidates),
      state: readOrderState(reader),
    }
  },
}

function readOrderState(reader: OrderReader<ExtraField>): FileOrder['state'] {
  const fulfillment = reader.getText('status')?.toLowerCase()
  if (reader.getText('cancelledAt') || fulfillment === 'restocked') return 'CANCELLED'
  if (fulfillment === 'fulfilled') return 'SHIPPED'
  // An unshipped order that was fully refunded or voided must not ship.
  return /^(refunded|voided)$/i.test(reader.getText('financialStatus') ?? '') ? 'CANCELLED' : 'OPEN'
}
