import { keepPreviousData } from '@tanstack/react-query'
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs'

/** Query options that keep a list on screen while its next page or filter loads. */
export const KEEP_ROWS = { placeholderData: keepPreviousData }

export interface List {
  /** What every list procedure takes. */
  input: { q: string; sort: string; page: number; size: number }
  search: (q: string) => void
  sortBy: (sort: string) => void
  turnTo: (page: number) => void
}

/** A list's search, sorting and page, kept in the URL. */
export function useList(defaultSort: string, size = 25): List {
  const [{ q, sort, page }, set] = useQueryStates({
    q: parseAsString.withDefault(''),
    sort: parseAsString.withDefault(defaultSort),
    page: parseAsInteger.withDefault(1),
  })
  return {
    input: { q, sort, page: Math.max(page, 1), size },
    search: (text) => void set({ q: text, page: null }),
    sortBy: (order) => void set({ sort: order, page: null }),
    turnTo: (number) => void set({ page: number }, { scroll: true }),
  }
}
