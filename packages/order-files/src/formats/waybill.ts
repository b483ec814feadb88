// Waybill's own export. Text is read without trimming, and times are in UTC.
import type { SnapshotAddress } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { applyCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import { readLine } from '../orders/lines.ts'
import { readState, type StatePatterns } from '../orders/states.ts'
import { ORDER_SHEET } from '../sheets.ts'
import type { OrderFormat } from './format.ts'

const STATES: StatePatterns = [
  [/^cancelled$/, 'CANCELLED'],
  [/^shipped$/, 'SHIPPED'],
  [/^completed$/, 'COMPLETED'],
  [/^(on_hold|pending|confirmed|partially_shipped)$/, 'OPEN'],
]

const IGNORED_COLUMNS = ['number', 'subtotalAmount', 'paymentStatus']
const MASK = '***'

type ExtraField = 'id' | 'channel' | 'shippedQuantity' | 'cancelledQuantity' | 'taxIncluded'

export const waybill: OrderFormat<ExtraField> = {
  name: 'waybill',
  channel: null,
  timeZone: 'UTC',
  signature: ['id', 'channel', 'externalId', 'lineTotal'],
  required: ['id', 'skuId', 'quantity', 'unitPrice'],
  headers: Object.fromEntries(
    ORDER_SHEET.columns
      .filter(({ name }) => !IGNORED_COLUMNS.includes(name))
      .map(({ name }) => [name, [name]]),
  ),

  getOrderKey: (row) =>
    row.getText('id') ||
    (row.getText('externalId') && `${row.getText('channel')} ${row.getText('externalId')}`),

  read(reader) {
    const state = reader.readConsistentValue('status', (row) => readState(row, STATES)) ?? 'OPEN'
    const lines = reader.readLines((row) =>
      state === 'CANCELLED' && row.getText('quantity') === ''
        ? null
        : {
            ...readLine(row),
            name: row.getRawText('name') || null,
            lineTotal: row.readOptionalNumber('lineTotal') ?? undefined,
            shippedQuantity: row.readOptionalInteger('shippedQuantity'),
            cancelledQuantity: row.readOptionalInteger('cancelledQuantity'),
          },
    )
    const order = applyCharges(reader.readOrder(lines), {
      discount: reader.readOrderAmount('discountAmount'),
      shipping: reader.readOrderAmount('shippingAmount'),
      tax: reader.readOrderAmount('taxAmount'),
      taxIncluded: /^(true|wahr|vrai|1)$/i.test(reader.getText('taxIncluded') ?? ''),
    })

    const getRawText = (field: OrderField): string | null =>
      reader.rows.map((row) => row.getRawText(field)).find(Boolean) ?? null
    const getUnmaskedText = (field: OrderField): string | null =>
      getRawText(field) === MASK ? null : getRawText(field)
    if (getRawText('recipient') === MASK || getRawText('email') === MASK) {
      const detail = msg(
        'The export was made without pii:read; the order has no name, street, phone or email.',
        '导出时没有 pii:read 权限，订单不含姓名、街道、电话和邮箱。',
      )
      reader.addWarning('recipient', 'VALUE_MASKED', detail)
    }
    const address: SnapshotAddress | null = order.address && {
      name: getUnmaskedText('recipient'),
      phone: getUnmaskedText('phone'),
      address1: getUnmaskedText('address1'),
      address2: getUnmaskedText('address2'),
      city: getRawText('city'),
      state: getRawText('state'),
      zipCode: getRawText('zipCode'),
      country: order.address.country,
    }
    return {
      ...order,
      state,
      address,
      id: reader.getText('id'),
      channel: reader.readConsistentValue('channel', (row) => row.getText('channel').toUpperCase()),
      externalId: getRawText('externalId'),
      customerId: getRawText('customerId'),
      email: getUnmaskedText('email'),
      note: getRawText('note'),
    }
  },
}
