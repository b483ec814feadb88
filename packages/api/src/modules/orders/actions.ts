import type { OrderAction } from '@waybill/domain'
import { href } from '../../platform/paths.ts'
import type { Order } from './schemas/order.ts'

interface ActionRoute {
  method: Order['actions'][number]['method']
  /** Below the order's own path. */
  path: string
  /** Its path in the router. */
  procedure: string
}

const ROUTES: Record<OrderAction, ActionRoute> = {
  confirm: { method: 'POST', path: '/confirm', procedure: 'orders.confirm' },
  ship: { method: 'POST', path: '/ship', procedure: 'orders.ship' },
  complete: { method: 'POST', path: '/complete', procedure: 'orders.complete' },
  hold: { method: 'POST', path: '/hold', procedure: 'orders.hold' },
  release: { method: 'POST', path: '/release', procedure: 'orders.release' },
  update: { method: 'PATCH', path: '', procedure: 'orders.update' },
  pay: { method: 'POST', path: '/payments', procedure: 'payments.create' },
  refund: { method: 'POST', path: '/refunds', procedure: 'payments.refund' },
  return: { method: 'POST', path: '/returns', procedure: 'returns.create' },
  cancel: { method: 'POST', path: '/cancel', procedure: 'orders.cancel' },
  erase: { method: 'DELETE', path: '', procedure: 'orders.erase' },
}

/** The action's route, as the OpenAPI document names it. */
export function getActionRoute(action: OrderAction): { method: string; path: string } {
  const { method, path } = ROUTES[action]
  return { method, path: `/orders/{id}${path}` }
}

export function presentAction(orderId: string, name: OrderAction): Order['actions'][number] {
  const { method, path, procedure } = ROUTES[name]
  return {
    name,
    method,
    href: href`/orders/${orderId}` + path,
    schema: href`/order-actions/${name}`,
    procedure,
  }
}
