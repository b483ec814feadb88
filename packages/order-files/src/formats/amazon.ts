// Amazon's flat files: developer-docs.amazon.com/sp-api/docs/order-reports-attributes
// Every amount is for the whole line, and each line has its share of shipping, tax and discounts.
import { msg } from '@waybill/i18n'
import { withCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import type { FileLine, FileOrder } from '../orders/file-order.ts'
import { readLine, readUnpricedLine, shippedIf } from '../orders/lines.ts'
import type { OrderRows } from '../orders/order-reader.ts'
import { readState, type StateWords } from '../orders/states.ts'
import type { RowReader } from '../table/row-reader.ts'
import type { OrderFormat } from './format.ts'

const AMOUNTS = ['shippingTax', 'giftWrap', 'giftWrapTax', 'shippingDiscount'] as const

type Amount = (typeof AMOUNTS)[number]

/** Elsewhere, prices are shown and reported with their VAT or GST. */
const TAX_ON_TOP = ['USD', 'CAD']

const shared = {
  channel: 'AMAZON',
  unquoted: true,
  required: ['externalId', 'skuId', 'quantity'],
  amounts: AMOUNTS,
  headers: {
    skuId: ['sku'],
    name: ['product-name'],
    placedAt: ['purchase-date'],
    currency: ['currency'],
    lineTotal: ['item-price'],
    taxAmount: ['item-tax'],
    shippingAmount: ['shipping-price'],
    shippingTax: ['shipping-tax'],
    giftWrap: ['gift-wrap-price'],
    giftWrapTax: ['gift-wrap-tax'],
    discountAmount: ['item-promotion-discount'],
    shippingDiscount: ['ship-promotion-discount'],
    city: ['ship-city'],
    state: ['ship-state'],
    zipCode: ['ship-postal-code'],
    country: ['ship-country'],
  },
} as const

/** The order report, and the report of unshipped orders, which has no prices. */
export const amazon: OrderFormat<Amount | 'shippedQuantity' | 'address3'> = {
  ...shared,
  name: 'amazon',
  signature: ['externalId', 'placedAt', 'quantity'],
  headers: {
    ...shared.headers,
    externalId: ['order-id'],
    quantity: ['quantity-purchased'],
    shippedQuantity: ['quantity-shipped'],
    email: ['buyer-email'],
    note: ['delivery-instructions'],
    recipient: ['recipient-name'],
    phone: ['ship-phone-number', 'buyer-phone-number'],
    address1: ['ship-address-1'],
    address2: ['ship-address-2'],
    address3: ['ship-address-3'],
  },

  read(rows) {
    const lines = rows.lines((row) => ({
      ...(row.header('lineTotal') === null ? readUnpricedLine(row) : readLine(row)),
      shippedQuantity: row.optionalWholeNumber('shippedQuantity'),
    }))
    const order = charged(rows, lines)
    const address2 = [rows.text('address2'), rows.text('address3')].filter(Boolean).join(', ') || null
    return { ...order, address: order.address && { ...order.address, address2 } }
  },
}

const STATES: StateWords = [
  [/^(cancell?ed|unfulfillable)$/, 'CANCELLED'],
  [/^(shipped|complete|invoice ?unconfirmed)/, 'SHIPPED'],
  [/^(pending|unshipped|shipping|partially ?shipped)/, 'OPEN'],
]

export const amazonAllOrders: OrderFormat<Amount | 'lineStatus' | 'fulfiller'> = {
  ...shared,
  name: 'amazon-all-orders',
  signature: ['externalId', 'status', 'quantity'],
  headers: {
    ...shared.headers,
    externalId: ['amazon-order-id'],
    quantity: ['quantity', 'quantity-purchased'],
    status: ['order-status'],
    lineStatus: ['item-status'],
    fulfiller: ['fulfillment-channel'],
  },

  read(rows) {
    const state = rows.agreed('status', (row) => readState(row, STATES)) ?? 'OPEN'
    const lines = rows.lines((row) => {
      // What was ordered is no longer told, but that the order was cancelled has to arrive.
      if (state === 'CANCELLED' && (row.optionalNumber('quantity') ?? '0') === '0') return null
      return shippedIf(/^shipped/i.test(row.text('lineStatus')), lineOf(row))
    })
    const shipsItself = /^(amazon|afn)$/i.test(rows.text('fulfiller') ?? '')
    return { ...charged(rows, lines), state: state === 'OPEN' && shipsItself ? 'SHIPPED' : state }
  },
}

/** A pending order or a replacement has no price. */
function lineOf(row: RowReader<OrderField>): FileLine {
  return row.text('lineTotal') === '' ? readUnpricedLine(row) : readLine(row)
}

function charged(rows: OrderRows<Amount>, lines: FileLine[]): FileOrder {
  const priced = lines.some(({ lineTotal }) => lineTotal !== undefined)
  const order = rows.order(lines, priced)
  if (lines.length === 0) return order
  if (!priced && rows.first.header('lineTotal') !== null) {
    rows.remark(
      'lineTotal',
      'PRICE_MISSING',
      msg('Amazon gives no price; the order has 0.', '亚马逊未提供价格，订单金额记为 0。'),
    )
  }
  return withCharges(order, {
    // Negative in the order report, and positive in the report of all orders.
    discount: rows.sum('discountAmount').abs().plus(rows.sum('shippingDiscount').abs()),
    shipping: rows.sum('shippingAmount', 'giftWrap'),
    tax: rows.sum('taxAmount', 'shippingTax', 'giftWrapTax'),
    taxIncluded: priced && !TAX_ON_TOP.includes(order.currency),
  })
}
