import { run as graphql } from '../callers/screen/graphql.ts'
import { run as restEmbed } from '../callers/screen/rest-embed.ts'
import { run as restSeparate } from '../callers/screen/rest-separate.ts'
import { run as trpcBatch } from '../callers/screen/trpc-batch.ts'
import { run as trpcEmbed } from '../callers/screen/trpc-embed.ts'
import { type Scenario, variant } from '../scenario.ts'
import { partlyShippedOrder } from './orders.ts'

export const screen: Scenario<{ id: string }> = {
  name: 'screen',
  variants: [
    variant('trpc-batch', 'trpc-batch', trpcBatch),
    variant('trpc-embed', 'trpc', trpcEmbed),
    variant('rest-separate', 'rest', restSeparate),
    variant('rest-embed', 'rest', restEmbed),
    variant('graphql', 'graphql', graphql),
  ],
  isRepeatable: true,
  prepare: partlyShippedOrder,
}
