import { run as graphql } from '../callers/poll/graphql.ts'
import { run as restEtag } from '../callers/poll/rest-etag.ts'
import { run as restFields } from '../callers/poll/rest-fields.ts'
import { run as trpcPoll } from '../callers/poll/trpc-poll.ts'
import { run as trpcSubscription } from '../callers/poll/trpc-subscription.ts'
import type { Watch } from '../callers/types.ts'
import { sleep } from '../recording/sleep.ts'
import { defineVariant, type Scenario } from '../scenario.ts'
import { createPendingOrder } from './orders.ts'

const PAUSES_BEFORE_CHANGE = 4
/** Longer than the window in which the server batches change events. */
const SETTLE_MS = 300

interface Fixture extends Watch {
  changedAt: () => number | undefined
}

export const poll: Scenario<Fixture> = {
  name: 'poll',
  variants: [
    defineVariant('trpc-poll', 'trpc', trpcPoll),
    defineVariant('trpc-subscription', 'trpc-live', trpcSubscription),
    defineVariant('rest-etag', 'rest', restEtag),
    defineVariant('rest-fields', 'rest', restFields),
    defineVariant('graphql', 'graphql', graphql),
  ],
  isRepeatable: false,

  // Another user confirms the order halfway through the fourth pause, so every polling variant polls equally often.
  async prepare(setup) {
    const { id } = await createPendingOrder(setup)
    // Otherwise a subscriber would receive the event for this order's creation.
    await sleep(SETTLE_MS)
    let pauses = 0
    let changedAt: number | undefined

    async function change(): Promise<void> {
      await sleep(setup.pollMs / 2)
      await setup.api.orders.confirm.mutate({ id })
      changedAt = performance.now()
    }
    async function pause(): Promise<void> {
      await Promise.all([sleep(setup.pollMs), ++pauses === PAUSES_BEFORE_CHANGE && change()])
    }
    return { id, pause, changedAt: () => changedAt }
  },

  // A subscriber does not poll, so run the same pauses for it in the background.
  async runInBackground({ pause }, { client }, delayMs) {
    if (client !== 'trpc-live') return
    for (let count = 0; count < PAUSES_BEFORE_CHANGE; count++) await sleep(delayMs).then(pause)
  },

  inspect: (_stage, { changedAt }) => ({ changedAt: changedAt() }),
}
