// What can be done to a shipment, and by which route.
import {
  countReturnable,
  isActionAllowed,
  type LineQuantities,
  type OrderState,
  sumQuantitiesBy,
} from '@waybill/domain'
import { href } from '../../platform/paths.ts'
import type { MovedLine, Shipment, ShipmentAction } from './schemas/shipment.ts'

type Line = LineQuantities & { id: string; skuId: string | null }

/** As much of an order as its shipments' actions depend on. It needs only the lines that have shipped units. */
export interface ShippedOrder extends Pick<OrderState, 'status' | 'holdReason'> {
  items: readonly Line[]
}

/** For `include` on a shipment. */
export const withShippedOrder = {
  order: {
    select: {
      channel: true,
      erasedAt: true,
      status: true,
      holdReason: true,
      items: {
        where: { shippedQuantity: { gt: 0 } },
        select: {
          id: true,
          skuId: true,
          quantity: true,
          shippedQuantity: true,
          cancelledQuantity: true,
          returnedQuantity: true,
        },
      },
    },
  },
} as const

/** `path` is below the shipment's own. */
const ROUTES: Record<ShipmentAction, { path: string; procedure: string }> = {
  addTrackingEvent: { path: '/tracking-events', procedure: 'shipments.addTrackingEvent' },
  void: { path: '/void', procedure: 'shipments.void' },
}

/** The action's route, as the OpenAPI document names it. */
export function getShipmentActionRoute(action: ShipmentAction): { method: string; path: string } {
  return { method: 'POST', path: `/shipments/{id}${ROUTES[action].path}` }
}

/** A line that keeps a shipment from being voided: without it, more would have come back than had left. */
export function findReturnedLine<Item extends Line>(
  items: readonly Item[],
  shipped: readonly MovedLine[],
): Item | undefined {
  const units = sumQuantitiesBy(shipped, ({ itemId }) => itemId)
  return items.find((item) => countReturnable(item) < (units.get(item.id) ?? 0))
}

export function listShipmentActions(
  { id, status, items }: Pick<Shipment, 'id' | 'status' | 'items'>,
  order: ShippedOrder,
): Shipment['actions'] {
  if (status === 'VOIDED') return []
  const canVoid = isActionAllowed(order, 'void') && !findReturnedLine(order.items, items)
  const names: ShipmentAction[] = canVoid ? ['addTrackingEvent', 'void'] : ['addTrackingEvent']
  return names.map((name) => ({
    name,
    method: 'POST',
    href: href`/shipments/${id}` + ROUTES[name].path,
    schema: href`/shipment-actions/${name}`,
    procedure: ROUTES[name].procedure,
  }))
}
