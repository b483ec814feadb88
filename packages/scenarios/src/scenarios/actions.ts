import { run as rest } from '../callers/actions/rest.ts'
import { run as trpc } from '../callers/actions/trpc.ts'
import { type Scenario, variant } from '../scenario.ts'
import type { Task } from '../callers/types.ts'
import { PARCEL, pendingOrder } from './orders.ts'

export const actions: Scenario<Task> = {
  name: 'actions',
  variants: [variant('trpc', 'trpc', trpc), variant('rest', 'rest', rest)],
  isRepeatable: false,
  // In the order of the alphabet: which comes when is for the server to say.
  prepare: async (stage) => ({
    ...(await pendingOrder(stage)),
    wanted: ['complete', 'confirm', 'ship'],
    known: PARCEL,
  }),
}
