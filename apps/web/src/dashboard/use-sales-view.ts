import {
  createParser,
  parseAsNumberLiteral,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
  type UseQueryStatesReturn,
} from 'nuqs'
import { z } from 'zod'

export const PERIODS = [7, 14, 30, 90, 365] as const
export const VIEWS = ['sales', 'orders', 'table'] as const

const QUERY_PARAMS = {
  days: parseAsNumberLiteral(PERIODS).withDefault(14),
  lastDay: createParser({ parse: (text) => z.iso.date().safeParse(text).data ?? null, serialize: String }),
  currency: parseAsString,
  view: parseAsStringLiteral(VIEWS).withDefault('sales'),
}

/** What the sales panel shows, kept in the URL. */
export function useSalesView(): UseQueryStatesReturn<typeof QUERY_PARAMS> {
  return useQueryStates(QUERY_PARAMS)
}
