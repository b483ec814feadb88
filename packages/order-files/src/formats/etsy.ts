// Etsy's download of sold order items.
import { hasUnitsToShip } from '@waybill/domain'
import { applyCharges } from '../orders/charges.ts'
import { readLine, markShippedIf } from '../orders/lines.ts'
import type { OrderFormat } from './format.ts'

export const etsy: OrderFormat<'shippedAt' | 'shippingDiscount' | 'variation'> = {
  name: 'etsy',
  channel: 'ETSY',
  signature: ['externalId', 'placedAt', 'name', 'shippingAmount', 'taxAmount'],
  required: ['externalId', 'quantity', 'unitPrice'],
  amountFields: ['shippingDiscount'],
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

  read(reader) {
    const lines = reader.readLines((row) => markShippedIf(row.getText('shippedAt') !== '', readLine(row)))
    const shipping = reader.readOrderAmount('shippingAmount')
    const shippingDiscount = reader.readOrderAmount('shippingDiscount').abs()
    const order = applyCharges(reader.readOrder(lines), {
      // If the shipping discount exceeds the shipping amount, it has already been subtracted.
      discount: reader
        .readOrderAmount('discountAmount')
        .abs()
        .plus(shippingDiscount.lte(shipping) ? shippingDiscount : 0),
      shipping,
      tax: reader.readOrderAmount('taxAmount'),
      taxIncluded: false,
    })
    // The packer needs the size, colour or engraving. It goes in the note because it may be too long for a line's name.
    const variations = reader.rows
      .filter((row) => row.getText('variation') !== '')
      .map((row) => `${row.getText('skuId') || row.getText('name')}: ${row.getText('variation')}`)
    return {
      ...order,
      note: variations.join('\n') || null,
      state: hasUnitsToShip(lines) ? 'OPEN' : 'SHIPPED',
    }
  },
}
