import { keepPreviousData } from '@tanstack/react-query'
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs'
import { parseAsPageSize } from './page-size.tsx'

/** Query options that keep a list on screen while its next page or filter loads. */
export const KEEP_PREVIOUS_DATA = { placeholderData: keepPreviousData }

/** The highest page that the API accepts. */
const MAX_PAGE = 1_000_000

export interface ListState {
  /** What every list procedure takes. */
  input: { q: string; sort: string; page: number; size: number }
  search: (q: string) => void
  sortBy: (sort: string) => void
  setPage: (page: number) => void
  /** Goes to the page that then has the first row in view. */
  setSize: (size: number) => void
}

/** A list's search, sorting, page and page size, kept in the URL. */
export function useListState(defaultSort: string, defaultSize = 25): ListState {
  const [{ q, sort, size, ...requested }, set] = useQueryStates({
    q: parseAsString.withDefault(''),
    sort: parseAsString.withDefault(defaultSort),
    page: parseAsInteger.withDefault(1),
    size: parseAsPageSize.withDefault(defaultSize),
  })
  const page = Math.min(Math.max(requested.page, 1), MAX_PAGE)
  return {
    input: { q, sort, page, size },
    search: (text) => void set({ q: text, page: null }),
    sortBy: (order) => void set({ sort: order, page: null }),
    setPage: (number) => void set({ page: number }, { scroll: true }),
    setSize: (rows) => void set({ size: rows, page: Math.floor(((page - 1) * size) / rows) + 1 }),
  }
}
