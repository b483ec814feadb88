// Waybill's own export. Text is read without trimming, and times are in UTC.
import { HOLD_REASONS, type HoldReason, type SnapshotAddress } from '@waybill/domain'
import { msg } from '@waybill/i18n'
import { applyCharges } from '../orders/charges.ts'
import type { OrderField } from '../orders/fields.ts'
import type { FileLine, FileOrder } from '../orders/file-order.ts'
import { readLine } from '../orders/lines.ts'
import type { OrderReader } from '../orders/order-reader.ts'
import { readState, type StatePatterns } from '../orders/states.ts'
import { quote } from '../quote.ts'
import { ORDER_SHEET } from '../sheets.ts'
import type { OrderFormat } from './format.ts'

const STATES: StatePatterns = [
  [/^cancelled$/, 'CANCELLED'],
  [/^shipped$/, 'SHIPPED'],
  [/^completed$/, 'COMPLETED'],
  [/^(on_hold|pending|confirmed|partially_shipped)$/, 'OPEN'],
]

const IGNORED_COLUMNS = ['number', 'subtotalAmount']
const MASK = '***'

type ExtraField =
  | 'id'
  | 'channel'
  | 'shippedQuantity'
  | 'cancelledQuantity'
  | 'returnedQuantity'
  | 'taxIncluded'
  | 'holdReason'
  | 'paymentStatus'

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
    warnOfMissingRecords(reader, lines, state)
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
      holdReason: readHoldReason(reader),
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

/** Earlier exports do not say why an order is held, so a person has to decide. */
function readHoldReason(reader: OrderReader<ExtraField>): HoldReason | undefined {
  if (!reader.rows.some((row) => row.getText('status').toUpperCase() === 'ON_HOLD')) return undefined
  return HOLD_REASONS.find((reason) => reason === reader.getText('holdReason')?.toUpperCase()) ?? 'MANUAL'
}

/** An export shows that there were payments, shipments and returns, but does not hold them. */
function warnOfMissingRecords(
  reader: OrderReader<ExtraField>,
  lines: readonly FileLine[],
  state: FileOrder['state'],
): void {
  const paymentStatus = reader.getText('paymentStatus') ?? 'UNPAID'
  if (paymentStatus.toUpperCase() !== 'UNPAID') {
    const detail = msg(
      `Payments and refunds are not carried over: the order was ${quote(paymentStatus)}, and is now unpaid.`,
      `收款和退款记录未导入：订单原为 ${quote(paymentStatus)}，现为未付款。`,
    )
    reader.addWarning('paymentStatus', 'NOT_CARRIED_OVER', detail)
  }
  if (state === 'SHIPPED' || state === 'COMPLETED' || lines.some(({ shippedQuantity }) => shippedQuantity)) {
    const detail = msg(
      'Shipments and tracking numbers are not carried over. What had shipped still counts as shipped.',
      '发货记录和运单号未导入。已发出的商品仍计为已发货。',
    )
    reader.addWarning('status', 'NOT_CARRIED_OVER', detail)
    warnOfMissingReturns(reader)
  }
}

function warnOfMissingReturns(reader: OrderReader<ExtraField>): void {
  const units = reader.sumColumns('returnedQuantity').toNumber()
  if (units > 0) {
    const detail = msg(
      `Returns are not carried over: its returned units (${units}) now count as not returned.`,
      `退货记录未导入：已退回的 ${units} 件现计为未退货。`,
    )
    reader.addWarning('status', 'NOT_CARRIED_OVER', detail)
  } else if (reader.first.getHeader('returnedQuantity') === null) {
    // Earlier exports do not tell whether there were any.
    reader.addWarning(
      'status',
      'NOT_CARRIED_OVER',
      msg('Any returns are not carried over.', '退货记录（如有）也未导入。'),
    )
  }
}
