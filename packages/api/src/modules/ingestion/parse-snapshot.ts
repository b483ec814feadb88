// Validates an order from outside by the API's rules, and prices it. That uses no database, and so holds no lock.
import { countLeftToShip, hasUnitsToShip, type OrderSnapshot } from '@waybill/domain'
import { type Message, msg } from '@waybill/i18n'
import { z } from 'zod'
import { ApiError } from '../../platform/errors/api-error.ts'
import { toFieldErrors } from '../../platform/errors/validation.ts'
import { amountInput } from '../../platform/values/money.ts'
import { channel } from '../../platform/values/text.ts'
import { itemName, skuId } from '../catalog/index.ts'
import {
  MAX_LINES,
  newAddress,
  newItem,
  newOrder,
  optionalFieldInputs,
  type OrderDraft,
  pickOptionalFields,
  priceOrder,
} from '../orders/index.ts'

const units = z.int().min(0).optional()

const lineSchema = z.compile(
  z.object({
    ...newItem.shape,
    skuId: skuId.nullable(),
    name: itemName.nullable(),
    lineTotal: amountInput.optional(),
    shippedQuantity: units,
    cancelledQuantity: units,
  }),
)

const orderSchema = z.object({
  id: z
    .string()
    .regex(/^ord_[0-7][0-9a-hjkmnp-tv-z]{25}$/)
    .nullable(),
  channel: channel.nullable(),
  ...newOrder.pick({
    externalId: true,
    currency: true,
    discountAmount: true,
    shippingAmount: true,
    taxAmount: true,
  }).shape,
  ...optionalFieldInputs,
  ...newAddress.omit({ name: true, country: true }).partial().shape,
  // The sale has happened, so a misspelt address is no reason to drop it.
  email: z.string().max(254).nullable(),
  recipient: newAddress.shape.name.optional(),
})

/** A snapshot that `parseSnapshot` has accepted. */
export interface ParsedSnapshot extends OrderDraft, Pick<OrderSnapshot, 'priced' | 'holdReason'> {
  /** False where the source has no date for it, and `placedAt` is the time of reading. */
  dated: boolean
}

/** Why an order from outside was not accepted, or not all of it. */
export interface IngestProblem {
  code: string
  detail: Message
  /** The index of the line that it is about. Without one, it is about the whole order. */
  line?: number | undefined
  /** The snapshot's field. Those of the address have their own names, and its `name` is `recipient`. */
  field?: string
}

/** `channel` is the one that the order is to be in, whichever the snapshot names. */
export function parseSnapshot(
  snapshot: OrderSnapshot,
  channel: string,
): { parsed: ParsedSnapshot } | { problems: IngestProblem[] } {
  const problems = validate(snapshot)
  if (problems.length > 0) return { problems }
  try {
    return { parsed: toDraft(snapshot, channel) }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    return { problems: [{ code: 'VALUE_INVALID', detail: error.detail }] }
  }
}

const QUANTITIES_DIFFER = msg(
  'The shipped and cancelled units do not fit the quantity.',
  '已发货和已取消的数量与订购数量不符。',
)

const TOO_MANY_LINES = msg(`An order may have ${MAX_LINES} lines at most.`, `一个订单最多 ${MAX_LINES} 行。`)

function validate(snapshot: OrderSnapshot): IngestProblem[] {
  const { address, lines, state } = snapshot
  const addressParts = Object.entries({ ...address, recipient: address?.name }).filter(([, value]) => value)
  const problems = [
    ...checkValues(orderSchema, { ...snapshot, state: undefined, ...Object.fromEntries(addressParts) }),
    ...lines.flatMap((line, index) => checkValues(lineSchema, line, index)),
  ]
  const isWronglyCancelled =
    state !== 'CANCELLED' && lines.every((line) => line.cancelledQuantity === line.quantity)
  for (const [index, line] of lines.entries()) {
    if (isWronglyCancelled || countLeftToShip(line) < 0)
      problems.push({ code: 'VALUE_INVALID', detail: QUANTITIES_DIFFER, line: index, field: 'quantity' })
  }
  if (lines.length > MAX_LINES) problems.push({ code: 'TOO_MANY_LINES', detail: TOO_MANY_LINES })
  return problems
}

/** The problems of an object whose keys are a source's fields. */
export function checkValues(schema: z.ZodType, values: object, line?: number): IngestProblem[] {
  const { error } = schema.safeParse(values)
  if (!error) return []
  return toFieldErrors(error.issues).map(({ path, detail }) => ({
    code: 'VALUE_INVALID',
    detail,
    line,
    field: String(path[0]),
  }))
}

function toDraft(snapshot: OrderSnapshot, channel: string): ParsedSnapshot {
  const { state } = snapshot
  const lines = snapshot.lines.map(
    ({ skuId, name, quantity, unitPrice, lineTotal, shippedQuantity, cancelledQuantity }) => ({
      skuId,
      // Left empty here, and filled from the catalogue when the order is created.
      name: name ?? '',
      quantity,
      unitPrice,
      lineTotal,
      shippedQuantity,
      cancelledQuantity,
    }),
  )
  return {
    ...priceOrder(lines, snapshot),
    ...pickOptionalFields(snapshot),
    id: snapshot.id ?? undefined,
    priced: snapshot.priced,
    dated: snapshot.placedAt !== null,
    holdReason: snapshot.holdReason,
    channel,
    externalId: snapshot.externalId,
    shippingAddress: snapshot.address,
    placedAt: snapshot.placedAt ?? new Date().toISOString(),
    // The sale has happened, so a shortage never rejects it.
    onShortage: 'HOLD',
    closedAs: state !== 'OPEN' ? state : hasUnitsToShip(lines) ? undefined : 'SHIPPED',
  }
}
