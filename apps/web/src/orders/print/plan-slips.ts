import type { Order } from '@/api/trpc.ts'
import { type Obstacle, OBSTACLES } from './obstacles.ts'

export interface SlipPlan {
  order: Order
  /** A slip that is printed despite one is marked with it. */
  obstacle: Obstacle | undefined
  printed: 'always' | 'onRequest' | 'never'
}

/** Whether an order's slip is printed, and with which mark. `isAlone` when it is the only order selected. */
export function planSlip(order: Order, isAlone: boolean): SlipPlan {
  const obstacle = OBSTACLES[order.status]
  if (obstacle === 'cancelled') return { order, obstacle, printed: 'never' }
  // Asking for the slip of one shipped order is asking for a copy.
  const needsRequest = obstacle === 'held' || (obstacle === 'shipped' && !isAlone)
  return { order, obstacle, printed: needsRequest ? 'onRequest' : 'always' }
}
