// Domain events: how a module tells the modules above it what has happened, without importing them.
import type { UnitOfWork } from './unit-of-work.ts'

type Handler<Payload> = (uow: UnitOfWork, payload: Payload) => Promise<void> | void

export interface DomainEvent<Payload> {
  readonly name: string
  readonly handlers: Set<Handler<Payload>>
}

/** A handler for one event. It does nothing until it is passed to `registerSubscriptions`. */
export interface EventSubscription {
  register: () => void
}

export function defineEvent<Payload>(name: string): DomainEvent<Payload> {
  return { name, handlers: new Set() }
}

export function subscribeTo<Payload>(
  event: DomainEvent<Payload>,
  handler: Handler<Payload>,
): EventSubscription {
  return { register: () => void event.handlers.add(handler) }
}

export function registerSubscriptions(subscriptions: readonly EventSubscription[]): void {
  for (const subscription of subscriptions) subscription.register()
}

/** Runs the handlers one after another, in the change's own transaction. One that throws rolls it all back. */
export async function emit<Payload>(
  uow: UnitOfWork,
  event: DomainEvent<Payload>,
  payload: NoInfer<Payload>,
): Promise<void> {
  for (const handler of event.handlers) await handler(uow, payload)
}
