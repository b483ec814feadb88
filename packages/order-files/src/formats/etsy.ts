// Etsy's download of sold order items.
import { withCharges } from '../orders/charges.ts'
import { allShipped, readLine, shippedIf } from '../orders/lines.ts'
import type { OrderFormat } from './format.ts'

export const etsy: OrderFormat<'shippedAt' | 'shippingDiscount' | 'variation'> = {
  name: 'etsy',
  channel: 'ETSY',
  signature: ['externalId', 'placedAt', 'name', 'shippingAmount', 'taxAmount'],
  required: ['externalId', 'quantity', 'unitPrice'],
  amounts: ['shippingDiscount'],
  dateOrder: 'MDY',
  headers: {
    externalId: ['Order ID'],
    skuId: ['SKU'],
    name: ['Item Name'],
    variation: ['Variations'],
    quantity: ['Quantity'],
    unitPrice: ['Price'],
    currency: ['Currency'],
    discountAmount: ['Discount Amount'],
    shippingDiscount: ['Shipping Discount', 'Delivery Discount'],
    shippingAmount: ['Order Shipping', 'Order Delivery'],
    taxAmount: ['Order Sales Tax'],
    placedAt: ['Sale Date'],
    shippedAt: ['Date Shipped', 'Date Posted'],
    recipient: ['Ship Name', 'Delivery Name'],
    address1: ['Ship Address1', 'Delivery Address1'],
    address2: ['Ship Address2', 'Delivery Address2'],
    city: ['Ship City', 'Delivery City'],
    state: ['Ship State', 'Delivery State'],
    zipCode: ['Ship Zipcode', 'Delivery Zipcode'],
    country: ['Ship Country', 'Delivery Country'],
  },

  read(rows) {
    const lines = rows.lines((row) => shippedIf(row.text('shippedAt') !== '', readLine(row)))
    const shipping = rows.once('shippingAmount')
    const offShipping = rows.once('shippingDiscount').abs()
    const order = withCharges(rows.order(lines), {
      // A discount on shipping that is larger than the shipping has been taken off already.
      discount: rows
        .once('discountAmount')
        .abs()
        .plus(offShipping.lte(shipping) ? offShipping : 0),
      shipping,
      tax: rows.once('taxAmount'),
      taxIncluded: false,
    })
    // The size, colour or engraving is what the packer has to know, and may be longer than a line's name.
    const variations = rows.rows
      .filter((row) => row.text('variation') !== '')
      .map((row) => `${row.text('skuId') || row.text('name')}: ${row.text('variation')}`)
    return { ...order, note: variations.join('\n') || null, state: allShipped(lines) ? 'SHIPPED' : 'OPEN' }
  },
}
