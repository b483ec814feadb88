import { run as rest } from '../callers/actions/rest.ts'
import { run as trpc } from '../callers/actions/trpc.ts'
import type { Task } from '../callers/types.ts'
import { defineVariant, type Scenario } from '../scenario.ts'
import { createPendingOrder, PARCEL } from './orders.ts'

export const actions: Scenario<Task> = {
  name: 'actions',
  variants: [defineVariant('trpc', 'trpc', trpc), defineVariant('rest', 'rest', rest)],
  isRepeatable: false,
  // Alphabetical, because the server decides the order of the actions.
  prepare: async (setup) => ({
    ...(await createPendingOrder(setup)),
    wanted: ['complete', 'confirm', 'ship'],
    known: PARCEL,
  }),
}
