// Waybill's own export. Its texts are taken exactly as they are, and its times are in UTC.
import type { SnapshotAddress } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { withCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import { readLine } from '../orders/lines.ts'
import { readState, type StateWords } from '../orders/states.ts'
import { ORDER_SHEET } from '../sheets.ts'
import type { OrderFormat } from './format.ts'

const STATES: StateWords = [
  [/^cancelled$/, 'CANCELLED'],
  [/^shipped$/, 'SHIPPED'],
  [/^completed$/, 'COMPLETED'],
  [/^(on_hold|pending|confirmed|partially_shipped)$/, 'OPEN'],
]

const NOT_READ = ['number', 'subtotalAmount', 'paymentStatus']
const MASK = '***'

type Own = 'id' | 'channel' | 'shippedQuantity' | 'cancelledQuantity' | 'taxIncluded'

export const waybill: OrderFormat<Own> = {
  name: 'waybill',
  channel: null,
  timeZone: 'UTC',
  signature: ['id', 'channel', 'externalId', 'lineTotal'],
  required: ['id', 'skuId', 'quantity', 'unitPrice'],
  headers: Object.fromEntries(
    ORDER_SHEET.columns.filter(({ name }) => !NOT_READ.includes(name)).map(({ name }) => [name, [name]]),
  ),

  keyOf: (row) =>
    row.text('id') || (row.text('externalId') && `${row.text('channel')} ${row.text('externalId')}`),

  read(rows) {
    const state = rows.agreed('status', (row) => readState(row, STATES)) ?? 'OPEN'
    const lines = rows.lines((row) =>
      state === 'CANCELLED' && row.text('quantity') === ''
        ? null
        : {
            ...readLine(row),
            name: row.verbatim('name') || null,
            lineTotal: row.optionalNumber('lineTotal') ?? undefined,
            shippedQuantity: row.optionalWholeNumber('shippedQuantity'),
            cancelledQuantity: row.optionalWholeNumber('cancelledQuantity'),
          },
    )
    const order = withCharges(rows.order(lines), {
      discount: rows.once('discountAmount'),
      shipping: rows.once('shippingAmount'),
      tax: rows.once('taxAmount'),
      taxIncluded: /^(true|wahr|vrai|1)$/i.test(rows.text('taxIncluded') ?? ''),
    })

    const exact = (field: OrderField): string | null =>
      rows.rows.map((row) => row.verbatim(field)).find(Boolean) ?? null
    const personal = (field: OrderField): string | null => (exact(field) === MASK ? null : exact(field))
    if (exact('recipient') === MASK || exact('email') === MASK) {
      const detail = msg(
        'The export was made without pii:read; the order has no name, street, phone or email.',
        '导出时没有 pii:read 权限，订单不含姓名、街道、电话和邮箱。',
      )
      rows.remark('recipient', 'VALUE_MASKED', detail)
    }
    const address: SnapshotAddress | null = order.address && {
      name: personal('recipient'),
      phone: personal('phone'),
      address1: personal('address1'),
      address2: personal('address2'),
      city: exact('city'),
      state: exact('state'),
      zipCode: exact('zipCode'),
      country: order.address.country,
    }
    return {
      ...order,
      state,
      address,
      id: rows.text('id'),
      channel: rows.agreed('channel', (row) => row.text('channel').toUpperCase()),
      externalId: exact('externalId'),
      customerId: exact('customerId'),
      email: personal('email'),
      note: exact('note'),
    }
  },
}
