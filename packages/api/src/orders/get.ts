import { z } from 'zod'
import { procedure } from '../procedure.ts'
import { versioned } from '../values/version.ts'
import { embed, orderReference } from './inputs.ts'
import { readOrder } from './read.ts'
import { order } from './schemas.ts'

export const get = procedure('orders:read')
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
  .input(z.strictObject({ id: orderReference, embed }))
  .output(order)
  .query(({ ctx, input }) => readOrder(ctx, input.id, input.embed))
