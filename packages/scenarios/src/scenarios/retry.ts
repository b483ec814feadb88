import { run as restKey } from '../callers/retry/rest-key.ts'
import { run as restNoKey } from '../callers/retry/rest-no-key.ts'
import { run as trpc } from '../callers/retry/trpc.ts'
import type { Create } from '../callers/types.ts'
import { defineVariant, type Scenario } from '../scenario.ts'
import { DRAFT } from './orders.ts'

export const retry: Scenario<Create> = {
  name: 'retry',
  variants: [
    defineVariant('trpc', 'trpc', trpc),
    defineVariant('rest-key', 'rest', restKey),
    defineVariant('rest-no-key', 'rest', restNoKey),
  ],
  isRepeatable: false,
  losesFirstResponse: true,

  prepare() {
    // `randomUUID` is not available on pages served over plain HTTP.
    const key = crypto.getRandomValues(new Uint32Array(3)).join('-')
    return Promise.resolve({ key, draft: { ...DRAFT, customerId: key } })
  },

  async inspect({ api }, { key }) {
    const { data } = await api.orders.list.query({ customerId: key })
    return { ordersCreated: data.length }
  },
}
