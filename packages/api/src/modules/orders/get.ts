import { z } from 'zod'
import { queryProcedure } from '../../platform/procedure.ts'
import { versioned } from '../../platform/values/version.ts'
import { readOrder } from './read.ts'
import { embed, orderIdParam } from './schemas/inputs.ts'
import { order } from './schemas/order.ts'

export const get = queryProcedure('orders:read')
  .meta({
    openapi: {
      method: 'GET',
      path: '/orders/{id}',
      tags: ['Orders'],
      summary: 'Get an order',
      ...versioned,
      errors: ['ORDER_NOT_FOUND'],
    },
  })
  .input(z.strictObject({ id: orderIdParam, embed }))
  .output(order)
  .query(({ ctx, input }) => readOrder(ctx, input.id, input.embed))
