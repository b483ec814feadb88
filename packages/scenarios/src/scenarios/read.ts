import { run as graphql } from '../callers/read/graphql.ts'
import { run as rest } from '../callers/read/rest.ts'
import { run as trpc } from '../callers/read/trpc.ts'
import { type Scenario, variant } from '../scenario.ts'
import { pendingOrder } from './orders.ts'

export const read: Scenario<{ id: string }> = {
  name: 'read',
  variants: [
    variant('trpc', 'trpc', trpc),
    variant('rest', 'rest', rest),
    variant('graphql', 'graphql', graphql),
  ],
  isRepeatable: true,
  prepare: pendingOrder,
}
