import { run as graphql } from '../callers/list/graphql.ts'
import { run as rest } from '../callers/list/rest.ts'
import { run as trpc } from '../callers/list/trpc.ts'
import { defineVariant, type Scenario } from '../scenario.ts'

export const list: Scenario<object> = {
  name: 'list',
  variants: [
    defineVariant('trpc', 'trpc', trpc),
    defineVariant('rest', 'rest', rest),
    defineVariant('graphql', 'graphql', graphql),
  ],
  isRepeatable: true,
  // The sample data has enough orders.
  prepare: () => Promise.resolve({}),
}
