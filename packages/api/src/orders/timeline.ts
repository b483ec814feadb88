import { query, type Transaction } from '@waybill/db'
import type { WriteContext } from '../context.ts'
import { newId } from '../ids.ts'
import { noteChange, noteListening } from '../webhooks/journal.ts'
import type { HoldReason, OrderEvent, OrderStatus } from './schemas.ts'

const SHORTAGES_KEPT = 20

export type Particulars = Omit<OrderEvent['data'], 'from' | 'to'>

export interface Happening {
  orderId: string
  type: OrderEvent['type']
  data: OrderEvent['data']
}

/** An order's status, with what a held one needs besides. */
export interface Standing {
  status: OrderStatus
  holdReason: HoldReason | null
  heldFrom: OrderStatus | null
}

export interface Step {
  order: { id: string; status: OrderStatus }
  type: OrderEvent['type']
  to: Standing
  particulars?: Particulars
}

export function standing(status: Exclude<OrderStatus, 'ON_HOLD'>): Standing {
  return { status, holdReason: null, heldFrom: null }
}

export function heldFor(holdReason: HoldReason, from: Pick<Standing, 'status' | 'heldFrom'>): Standing {
  return { status: 'ON_HOLD', holdReason, heldFrom: from.heldFrom ?? from.status }
}

/** Where an order stands when nothing holds it. */
export function resumed({ status, heldFrom }: Pick<Standing, 'status' | 'heldFrom'>): Standing {
  return { status: heldFrom ?? status, holdReason: null, heldFrom: null }
}

/** The only way an existing order changes status or version, so every change is on its timeline. */
export async function takeSteps(ctx: WriteContext, steps: readonly Step[]): Promise<void> {
  if (steps.length === 0) return
  const rows = steps.map(({ order, to }) => ({ ...to, id: order.id }))
  await ctx.tx.$executeRaw`
    UPDATE orders o
    SET status = s.status, hold_reason = s."holdReason", held_from = s."heldFrom",
      version = o.version + 1, updated_at = clock_timestamp()
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS s(id text, status order_status, "holdReason" hold_reason, "heldFrom" order_status)
    WHERE o.id = s.id`
  await addEvents(
    ctx,
    steps.map(({ order, type, to, particulars }) => ({
      orderId: order.id,
      type,
      data: { from: order.status, to: to.status, holdReason: to.holdReason ?? undefined, ...particulars },
    })),
  )
}

export async function addEvents(
  { tx, actor, requestId }: WriteContext,
  events: readonly Happening[],
): Promise<void> {
  const rows = events.map(({ data, ...event }) => ({
    ...event,
    id: newId('evt'),
    data: { ...data, shortages: data.shortages?.slice(0, SHORTAGES_KEPT) },
  }))
  const [anyone] = await query(tx)`
    WITH added AS (
      INSERT INTO order_events (id, order_id, type, data, actor, request_id, created_at)
      SELECT e.*, ${JSON.stringify(actor)}::jsonb, ${requestId}, statement_timestamp()
      FROM json_to_recordset(${JSON.stringify(rows)}::json) AS e(id text, "orderId" text, type text, data jsonb)
    )
    SELECT FROM webhook_endpoints WHERE disabled_reason IS NULL LIMIT 1`
  noteListening(tx, anyone !== undefined)
  for (const event of events) noteForWebhooks(tx, event)
}

/** Shipping and voiding change both an order and a shipment, and a receiver may follow only one of the two. */
function noteForWebhooks(tx: Transaction, { orderId, type, data: { shipmentId } }: Happening): void {
  const voided = type === 'shipment.voided'
  noteChange(tx, voided ? 'order.updated' : type, orderId)
  if (shipmentId) noteChange(tx, voided ? type : 'shipment.created', shipmentId)
}
