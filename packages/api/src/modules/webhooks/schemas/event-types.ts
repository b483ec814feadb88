import type { Scope } from '../../../platform/auth/caller.ts'
import { EVENT_TYPES } from '../../orders/schemas/index.ts'

type TimelineType = (typeof EVENT_TYPES)[number]
export type OrderEventType = Extract<TimelineType, `order.${string}`>

const ORDER_EVENTS = EVENT_TYPES.filter((type): type is OrderEventType => type.startsWith('order.'))

export const WEBHOOK_EVENTS = [
  ...ORDER_EVENTS,
  'shipment.created',
  'shipment.updated',
  'shipment.delivered',
  'shipment.voided',
  'stock.updated',
  'task.succeeded',
  'task.failed',
  'task.cancelled',
] as const

/** Sent on request, whatever the endpoint subscribes to. */
export const TEST_EVENT = 'webhook.test'

export const EVENT_FAMILIES = ['order', 'shipment', 'stock', 'task'] as const

export const SUBSCRIPTIONS = [
  ...WEBHOOK_EVENTS,
  ...EVENT_FAMILIES.map((family) => `${family}.*` as const),
  '*',
] as const

export type EventType = (typeof WEBHOOK_EVENTS)[number]
export type EventFamily = (typeof EVENT_FAMILIES)[number]
export type Subscription = (typeof SUBSCRIPTIONS)[number]

const TASK_SCOPES = ['orders:read', 'stock:read', 'orders:write', 'stock:write'] as const

/** Subscribing needs any one of these scopes, as reading the resource does. */
const SCOPES_BY_FAMILY: Record<EventFamily | '*', readonly Scope[]> = {
  order: ['orders:read'],
  shipment: ['orders:read'],
  stock: ['stock:read'],
  task: TASK_SCOPES,
  '*': TASK_SCOPES,
}

export function getEventFamily<Name extends Subscription>(name: Name): Name extends '*' ? '*' : EventFamily {
  return name.split('.')[0] as Name extends '*' ? '*' : EventFamily
}

export function getRequiredScopes(subscription: Subscription): readonly Scope[] {
  return SCOPES_BY_FAMILY[getEventFamily(subscription)]
}

export function isSubscribed(subscriptions: readonly string[], type: EventType): boolean {
  return subscriptions.some((each) => each === type || each === '*' || each === `${getEventFamily(type)}.*`)
}
