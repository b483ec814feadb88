import type { Meta } from '../../platform/trpc.ts'
import { versioned } from '../../platform/values/version.ts'

interface ActionDocs {
  summary: string
  description?: string
  tags?: string[]
  /** The path of the record that the action makes and responds with. */
  creates?: `/${string}`
  /** Besides those that every action has. */
  errors?: string[]
}

/** The route of an action on an order. It responds with the order, unless it `creates` something. */
export function describeActionRoute(subpath: string, { errors = [], creates, ...docs }: ActionDocs): Meta {
  return {
    openapi: {
      method: 'POST',
      path: `/orders/{id}/${subpath}`,
      tags: ['Orders'],
      ...(creates ? { successStatus: 201, location: creates } : versioned),
      ...docs,
      errors: ['ORDER_NOT_FOUND', 'ORDER_STATUS_INVALID', ...errors],
    },
  }
}

/** The route of a list that belongs to an order. */
export function describeListRoute(list: string, summary: string, tag = 'Orders'): Meta {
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
