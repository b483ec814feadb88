import type { ErrorCode } from '../errors/catalogue.ts'
import type { Meta } from '../trpc.ts'
import { versioned } from '../values/version.ts'

interface StepRoute {
  summary: string
  description?: string
  tags?: string[]
  /** The path of the record that the step makes and answers with. */
  creates?: `/${string}`
  /** Besides those that every step has. */
  errors?: ErrorCode[]
}

/** The route of a step on an order. It answers with the order, unless it `creates` something. */
export function stepRoute(step: string, { errors = [], creates, ...about }: StepRoute): Meta {
  return {
    openapi: {
      method: 'POST',
      path: `/orders/{id}/${step}`,
      tags: ['Orders'],
      ...(creates ? { successStatus: 201, location: creates } : versioned),
      ...about,
      errors: ['ORDER_NOT_FOUND', 'ORDER_STATUS_INVALID', ...errors],
    },
  }
}

/** The route of a list that hangs below an order. */
export function partRoute(list: string, summary: string, tag = 'Orders'): Meta {
  return {
    openapi: {
      method: 'GET',
      path: `/orders/{id}/${list}`,
      tags: [tag],
      summary,
      list: true,
      errors: ['ORDER_NOT_FOUND'],
    },
  }
}
