import { keepPreviousData } from '@tanstack/react-query'
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs'

/** Query options that keep a list on screen while its next page or filter loads. */
export const KEEP_PREVIOUS_DATA = { placeholderData: keepPreviousData }

export interface ListState {
  /** What every list procedure takes. */
  input: { q: string; sort: string; page: number; size: number }
  search: (q: string) => void
  sortBy: (sort: string) => void
  setPage: (page: number) => void
}

/** A list's search, sorting and page, kept in the URL. */
export function useListState(defaultSort: string, size = 25): ListState {
  const [{ q, sort, page }, set] = useQueryStates({
    q: parseAsString.withDefault(''),
    sort: parseAsString.withDefault(defaultSort),
    page: parseAsInteger.withDefault(1),
  })
  return {
    input: { q, sort, page: Math.max(page, 1), size },
    search: (text) => void set({ q: text, page: null }),
    sortBy: (order) => void set({ sort: order, page: null }),
    setPage: (number) => void set({ page: number }, { scroll: true }),
  }
}
