import { Checkbox } from '@mantine/core'
import { useSessionStorage } from '@mantine/hooks'
import { useTranslations } from 'next-intl'
import { useRef } from 'react'
import { useCaller } from '@/session/caller.tsx'
import type { TableProps } from './data-table.tsx'
import { MAX_PAGE_SIZE } from './page-size.tsx'

export const MAX_SELECTED = 1000

interface Page<Row> {
  data: Row[]
  page: { total?: number; nextCursor: string | null }
}

interface Options<Row> {
  /** Tells this list's selection from those of other lists. */
  name: string
  /** All that decides which rows match, the search included. */
  filters: object
  /** The page in view, once it has loaded. */
  shown: Page<Row> | undefined
  /** Reads the list, with its present filters and sorting. */
  readPage: (paging: { size: number; cursor: string | undefined }) => Promise<Page<Row>>
  getRowKey: (row: Row) => string
  /** The name of a row's checkbox. */
  getRowLabel: (row: Row) => string
}

/** Give it to a `PagedTable` for the checkboxes, and to a `SelectionBar` for the actions. */
export interface Selection<Row> extends NonNullable<TableProps<Row>['selection']> {
  keys: string[]
  /** The selected rows of the page in view. */
  visibleRows: Row[]
  /** Selected under other filters, and not in view. */
  keysElsewhere: string[]
  /** How many rows match the filters. */
  total: number
  hasAllMatching: boolean
  /** As many as there is room for, from the top of the list. */
  selectAllMatching: () => Promise<void>
  deselect: (keys: readonly string[]) => void
}

/** A row's key, and the filters under which it was selected. */
type Entry = [key: string, scope: string]

/** Lasts as long as the browser's tab, through paging, filtering and visits to other pages. Only keys are stored. */
export function useSelection<Row>({
  name,
  filters,
  shown,
  readPage,
  getRowKey,
  getRowLabel,
}: Options<Row>): Selection<Row> {
  const t = useTranslations('lists')
  const [entries, setEntries] = useSessionStorage<Entry[]>({
    key: `waybill.selection.${useCaller().id}.${name}`,
    defaultValue: [],
    getInitialValueInEffect: false,
  })
  const lastToggled = useRef('')
  const scope = JSON.stringify(filters)
  const selected = new Map(entries)
  const rows = shown?.data ?? []
  const rowKeys = rows.map(getRowKey)
  const total = shown?.page.total ?? rows.length
  const visibleRows = rows.filter((row) => selected.has(getRowKey(row)))
  const hasPage = visibleRows.length === rows.length
  const keysElsewhere = entries.flatMap(([key, from]) => (from === scope || rowKeys.includes(key) ? [] : key))

  function select(keys: readonly string[]): void {
    const added = keys.map((key): Entry => [key, scope])
    setEntries((current) => [...new Map([...current, ...added])].slice(0, MAX_SELECTED))
  }

  function deselect(keys: readonly string[]): void {
    const removed = new Set(keys)
    setEntries((current) => current.filter(([key]) => !removed.has(key)))
  }

  /** With `range`, also the rows between this one and the one toggled before it. */
  function toggle(key: string, range: boolean): void {
    const ends = [key, lastToggled.current].map((end) => rowKeys.indexOf(end))
    const keys = range && !ends.includes(-1) ? rowKeys.slice(Math.min(...ends), Math.max(...ends) + 1) : [key]
    if (selected.has(key)) deselect(keys)
    else select(keys)
    lastToggled.current = key
  }

  async function selectAllMatching(): Promise<void> {
    const keys: string[] = []
    // By cursor, so that a row that arrives meanwhile does not shift the pages.
    let cursor: string | undefined
    do {
      const { data, page } = await readPage({ size: MAX_PAGE_SIZE, cursor })
      keys.push(...data.map(getRowKey))
      cursor = page.nextCursor ?? undefined
    } while (cursor && keys.length < MAX_SELECTED)
    select(keys)
  }

  return {
    keys: [...selected.keys()],
    visibleRows,
    keysElsewhere,
    total,
    hasAllMatching: hasPage && entries.length - keysElsewhere.length >= total,
    selectAllMatching,
    deselect,
    header: (
      <Checkbox
        size="xs"
        aria-label={t('selectPage')}
        checked={hasPage}
        indeterminate={!hasPage && visibleRows.length > 0}
        onChange={() => (hasPage ? deselect(rowKeys) : select(rowKeys))}
      />
    ),
    renderCell: (row) => (
      <Checkbox
        size="xs"
        aria-label={getRowLabel(row)}
        checked={selected.has(getRowKey(row))}
        onChange={({ nativeEvent }) =>
          toggle(getRowKey(row), nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
        }
      />
    ),
  }
}
