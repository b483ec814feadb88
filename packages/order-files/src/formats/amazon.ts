// Amazon's flat files: developer-docs.amazon.com/sp-api/docs/order-reports-attributes
// Every amount is for the whole line, and each line has its share of shipping, tax and discounts.
import { msg } from '@waybill/i18n'
import { applyCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import type { FileLine, FileOrder } from '../orders/file-order.ts'
import { readLine, readUnpricedLine, markShippedIf } from '../orders/lines.ts'
import type { OrderReader } from '../orders/order-reader.ts'
import { readState, type StatePatterns } from '../orders/states.ts'
import type { RowReader } from '../table/row-reader.ts'
import type { OrderFormat } from './format.ts'

const EXTRA_AMOUNT_FIELDS = ['shippingTax', 'giftWrap', 'giftWrapTax', 'shippingDiscount'] as const

type ExtraAmountField = (typeof EXTRA_AMOUNT_FIELDS)[number]

/** In other currencies, Amazon's prices include VAT or GST. */
const TAX_EXCLUSIVE_CURRENCIES = ['USD', 'CAD']

const shared = {
  channel: 'AMAZON',
  unquoted: true,
  required: ['externalId', 'skuId', 'quantity'],
  amountFields: EXTRA_AMOUNT_FIELDS,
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
export const amazon: OrderFormat<ExtraAmountField | 'shippedQuantity' | 'address3'> = {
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

  read(reader) {
    const lines = reader.readLines((row) => ({
      ...(row.getHeader('lineTotal') === null ? readUnpricedLine(row) : readLine(row)),
      shippedQuantity: row.readOptionalInteger('shippedQuantity'),
    }))
    const order = readOrderWithCharges(reader, lines)
    const address2 =
      [reader.getText('address2'), reader.getText('address3')].filter(Boolean).join(', ') || null
    return { ...order, address: order.address && { ...order.address, address2 } }
  },
}

const STATES: StatePatterns = [
  [/^(cancell?ed|unfulfillable)$/, 'CANCELLED'],
  [/^(shipped|complete|invoice ?unconfirmed)/, 'SHIPPED'],
  [/^(pending|unshipped|shipping|partially ?shipped)/, 'OPEN'],
]

export const amazonAllOrders: OrderFormat<ExtraAmountField | 'lineStatus' | 'fulfiller'> = {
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

  read(reader) {
    const state = reader.readConsistentValue('status', (row) => readState(row, STATES)) ?? 'OPEN'
    const lines = reader.readLines((row) => {
      // Amazon omits the quantities of a cancelled order, but the cancellation must still be imported.
      if (state === 'CANCELLED' && (row.readOptionalNumber('quantity') ?? '0') === '0') return null
      return markShippedIf(/^shipped/i.test(row.getText('lineStatus')), readOptionallyPricedLine(row))
    })
    const isFulfilledByAmazon = /^(amazon|afn)$/i.test(reader.getText('fulfiller') ?? '')
    return {
      ...readOrderWithCharges(reader, lines),
      state: state === 'OPEN' && isFulfilledByAmazon ? 'SHIPPED' : state,
    }
  },
}

/** A pending order or a replacement has no price. */
function readOptionallyPricedLine(row: RowReader<OrderField>): FileLine {
  return row.getText('lineTotal') === '' ? readUnpricedLine(row) : readLine(row)
}

function readOrderWithCharges(reader: OrderReader<ExtraAmountField>, lines: FileLine[]): FileOrder {
  const priced = lines.some(({ lineTotal }) => lineTotal !== undefined)
  const order = reader.readOrder(lines, priced)
  if (lines.length === 0) return order
  if (!priced && reader.first.getHeader('lineTotal') !== null) {
    reader.addWarning(
      'lineTotal',
      'PRICE_MISSING',
      msg('Amazon gives no price; the order has 0.', '亚马逊未提供价格，订单金额记为 0。'),
    )
  }
  return applyCharges(order, {
    // Negative in the order report, and positive in the report of all orders.
    discount: reader.sumColumns('discountAmount').abs().plus(reader.sumColumns('shippingDiscount').abs()),
    shipping: reader.sumColumns('shippingAmount', 'giftWrap'),
    tax: reader.sumColumns('taxAmount', 'shippingTax', 'giftWrapTax'),
    taxIncluded: priced && !TAX_EXCLUSIVE_CURRENCIES.includes(order.currency),
  })
}
