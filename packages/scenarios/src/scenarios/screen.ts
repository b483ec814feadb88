import { run as graphql } from '../callers/screen/graphql.ts'
import { run as restEmbed } from '../callers/screen/rest-embed.ts'
import { run as restSeparate } from '../callers/screen/rest-separate.ts'
import { run as trpcBatch } from '../callers/screen/trpc-batch.ts'
import { run as trpcEmbed } from '../callers/screen/trpc-embed.ts'
import { defineVariant, type Scenario } from '../scenario.ts'
import { createPartlyShippedOrder } from './orders.ts'

export const screen: Scenario<{ id: string }> = {
  name: 'screen',
  variants: [
    defineVariant('trpc-batch', 'trpc-batch', trpcBatch),
    defineVariant('trpc-embed', 'trpc', trpcEmbed),
    defineVariant('rest-separate', 'rest', restSeparate),
    defineVariant('rest-embed', 'rest', restEmbed),
    defineVariant('graphql', 'graphql', graphql),
  ],
  isRepeatable: true,
  prepare: createPartlyShippedOrder,
}
