// The resources that events are about. Each goes through its own presenter and schema, as it does on a read.
import type { Queryable } from '@waybill/db'
import type { Caller } from '../../platform/auth/caller.ts'
import { presentStock, stock, withLevels } from '../inventory/index.ts'
import {
  order,
  presentOrder,
  presentShipment,
  shipment,
  withItems,
  withShippedOrder,
} from '../orders/index.ts'
import { presentTask, task, withResultFile } from '../tasks/index.ts'
import { type Audience, UNBOUND_ONLY } from './audience.ts'
import type { EventFamily } from './schemas/event-types.ts'

export interface EventResource extends Audience {
  id: string
  /** The order or task by which an erasure finds its payloads. */
  subjectId: string | null
  /** Whether `pii:read` shows more of it. */
  maskable: boolean
  present: (caller: Caller) => object
}

interface ResourceLoader {
  /** How many are held in memory at a time. An order may have 2,000 lines. */
  batchSize: number
  read: (db: Queryable, ids: string[]) => Promise<EventResource[]>
}

async function readOrders(db: Queryable, ids: string[]): Promise<EventResource[]> {
  const rows = await db.order.findMany({ where: { id: { in: ids } }, include: withItems })
  return rows.map((row) => {
    const { id, channel, erasedAt } = row
    return {
      id,
      subjectId: id,
      readScopes: ['orders:read'],
      channel,
      maskable: !erasedAt,
      present: (caller) => (erasedAt ? { id, channel, erasedAt } : order.parse(presentOrder(row, caller))),
    }
  })
}

async function readShipments(db: Queryable, ids: string[]): Promise<EventResource[]> {
  const rows = await db.shipment.findMany({ where: { id: { in: ids } }, include: withShippedOrder })
  return rows.map((row) => ({
    id: row.id,
    subjectId: row.orderId,
    readScopes: ['orders:read'],
    channel: row.order.channel,
    maskable: false,
    present: (caller) => shipment.parse(presentShipment(row, caller)),
  }))
}

async function readStock(db: Queryable, ids: string[]): Promise<EventResource[]> {
  const rows = await db.sku.findMany({ where: { skuId: { in: ids } }, include: withLevels })
  return rows.map((row) => ({
    id: row.skuId,
    subjectId: null,
    readScopes: ['stock:read'],
    channel: null,
    maskable: false,
    present: () => stock.parse(presentStock(row)),
  }))
}

async function readTasks(db: Queryable, ids: string[]): Promise<EventResource[]> {
  const rows = await db.task.findMany({ where: { id: { in: ids } }, include: withResultFile })
  return rows.map((row) => ({
    id: row.id,
    subjectId: row.id,
    readScopes: [`${row.kind}:read`, `${row.kind}:write`],
    channel: row.channel ?? UNBOUND_ONLY,
    maskable: row.kind === 'orders',
    present: (caller) => task.parse(presentTask(row, caller)),
  }))
}

export const RESOURCE_LOADERS: Record<EventFamily, ResourceLoader> = {
  order: { batchSize: 50, read: readOrders },
  shipment: { batchSize: 50, read: readShipments },
  stock: { batchSize: 1000, read: readStock },
  task: { batchSize: 50, read: readTasks },
}
