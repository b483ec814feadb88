import { run as graphql } from '../callers/fail/graphql.ts'
import { run as rest } from '../callers/fail/rest.ts'
import { run as trpc } from '../callers/fail/trpc.ts'
import type { Draft } from '../callers/types.ts'
import { defineVariant, type Scenario } from '../scenario.ts'
import { DRAFT, ITEMS } from './orders.ts'

const buildDraft = (quantity: number): Draft => ({
  ...DRAFT,
  items: ITEMS.slice(0, 1).map((item) => ({ ...item, quantity })),
})

export const fail: Scenario<{ drafts: Draft[] }> = {
  name: 'fail',
  variants: [
    defineVariant('trpc', 'trpc', trpc),
    defineVariant('rest', 'rest', rest),
    { ...defineVariant('graphql', 'graphql', graphql), isSubstitute: true },
  ],
  isRepeatable: true,
  // The first is not valid. The second is, and asks for more than is in stock.
  prepare: () => Promise.resolve({ drafts: [buildDraft(0), buildDraft(1_000_000)] }),
}
