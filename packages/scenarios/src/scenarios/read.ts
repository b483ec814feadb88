import { run as graphql } from '../callers/read/graphql.ts'
import { run as rest } from '../callers/read/rest.ts'
import { run as trpc } from '../callers/read/trpc.ts'
import { defineVariant, type Scenario } from '../scenario.ts'
import { createPendingOrder } from './orders.ts'

export const read: Scenario<{ id: string }> = {
  name: 'read',
  variants: [
    defineVariant('trpc', 'trpc', trpc),
    defineVariant('rest', 'rest', rest),
    defineVariant('graphql', 'graphql', graphql),
  ],
  isRepeatable: true,
  prepare: createPendingOrder,
}
