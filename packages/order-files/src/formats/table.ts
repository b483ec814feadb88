// Any table with a row for each order line.
import { msg } from '@waybill/i18n'
import { applyCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import type { FileLine } from '../orders/file-order.ts'
import { readLine } from '../orders/lines.ts'
import { readState, type StatePatterns } from '../orders/states.ts'
import type { RowReader } from '../table/row-reader.ts'
import type { OrderFormat } from './format.ts'

const STATES: StatePatterns = [
  [/^(cancell?ed|void(ed)?|已取消)$/, 'CANCELLED'],
  [/^(shipped|dispatched|despatched|fulfilled|delivered|completed?|已发货|已完成)$/, 'SHIPPED'],
  [
    /^(open|new|pending|paid|unpaid|confirmed|processing|unshipped|unfulfilled|on.?hold|待发货|未发货|待付款|已付款)$/,
    'OPEN',
  ],
]

export const table: OrderFormat<never> = {
  name: 'table',
  channel: null,
  required: ['externalId', 'skuId', 'quantity', ['unitPrice', 'lineTotal']],
  headers: {
    externalId: [
      'external id',
      'order number',
      'order no',
      'order nr',
      'order id',
      'order ref',
      'order reference',
      'invoice number',
      'invoice no',
      'invoice nr',
      'invoice id',
      'order',
      'invoice',
    ],
    skuId: [
      'sku id',
      'sku',
      'stock code',
      'seller sku',
      'item sku',
      'product sku',
      'product code',
      'item code',
    ],
    quantity: ['quantity', 'qty', 'quantity ordered', 'units'],
    unitPrice: ['unit price', 'price per unit', 'price each', 'price'],
    lineTotal: ['line total', 'line amount', 'extended price'],
    placedAt: ['placed at', 'order date', 'invoice date', 'sale date', 'date', 'created at'],
    name: ['description', 'item name', 'product name', 'item description', 'product', 'title', 'name'],
    currency: ['currency', 'currency code'],
    status: ['status', 'order status', 'fulfillment status', 'fulfilment status'],
    customerId: ['customer id', 'customer number', 'customer no', 'customer'],
    email: ['email', 'customer email', 'email address', 'buyer email'],
    note: ['note', 'notes', 'order note'],
    recipient: ['recipient', 'recipient name', 'ship to name', 'shipping name', 'ship name', 'customer name'],
    phone: ['phone', 'phone number', 'telephone', 'shipping phone'],
    address1: ['address 1', 'address line 1', 'shipping address 1', 'shipping address', 'street', 'address'],
    address2: ['address 2', 'address line 2', 'shipping address 2'],
    city: ['city', 'shipping city', 'town'],
    state: ['state', 'shipping state', 'province', 'county', 'region'],
    zipCode: ['zip code', 'zip', 'postal code', 'post code', 'shipping zip'],
    country: ['country', 'country code', 'shipping country'],
    discountAmount: ['discount amount', 'order discount'],
    shippingAmount: ['shipping amount', 'order shipping', 'shipping cost'],
    taxAmount: ['tax amount', 'order tax'],
    totalAmount: ['total amount', 'order total', 'invoice total', 'grand total', 'total'],
  },

  read(reader) {
    const order = reader.readOrder(reader.readLines(readSaleLine))
    const charges = {
      discount: reader.readOrderAmount('discountAmount').abs(),
      shipping: reader.readOrderAmount('shippingAmount'),
      tax: reader.readOrderAmount('taxAmount'),
    }
    // If the file also has unit prices, its line totals are used only to check them.
    const lineTotals = reader.rows.flatMap((row) =>
      row.getText('lineTotal') ? [{ row: row.row, total: row.readNumber('lineTotal') }] : [],
    )
    return {
      ...applyCharges(order, { ...charges, taxIncluded: false }, { ...charges, taxIncluded: true }),
      state: reader.readConsistentValue('status', (row) => readState(row, STATES)) ?? 'OPEN',
      ...(order.statedTotals.length === 0 && { statedTotals: lineTotals }),
    }
  },
}

function readSaleLine(row: RowReader<OrderField>): FileLine {
  const number = row.getText('externalId')
  // In a column of order numbers, "C1001" is a credit note only if its quantity is negative.
  if (
    /^C\d+$/.test(number) &&
    (/invoice/i.test(row.getHeader('externalId') ?? '') || row.getText('quantity').startsWith('-'))
  ) {
    row.skip(
      'externalId',
      'CREDIT_NOTE',
      msg(`${number} is a credit note, not a sale.`, `${number} 是贷项通知单，不是销售。`),
    )
  }
  return readLine(row)
}
