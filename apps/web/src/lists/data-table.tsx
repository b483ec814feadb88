import { type MantineBreakpoint, Table, UnstyledButton } from '@mantine/core'
import { ArrowDown, ArrowUp } from 'lucide-react'
import { useRouter } from 'next/navigation'
import type { MouseEvent, ReactNode } from 'react'
import classes from './data-table.module.css'

export interface Column<Row> {
  header: string
  cell: (row: Row) => ReactNode
  /** For numeric columns. */
  alignRight?: boolean
  /** The column is hidden below this breakpoint. */
  visibleFrom?: MantineBreakpoint
  /** The API's `sort` that a first click gives; a second reverses it. */
  sort?: string
}

interface Sorter {
  sort: string
  onSort: (sort: string) => void
}

export interface TableProps<Row> {
  columns: Column<Row>[]
  getRowKey: (row: Row) => string
  /** Where a click on the row navigates. One cell must contain the same link, for keyboard users. */
  getRowHref?: (row: Row) => string
  /** Buttons at the end of each row. */
  renderActions?: false | ((row: Row) => ReactNode)
  /** Checkboxes at the start of each row, and one for them all. */
  selection?: { header: ReactNode; renderCell: (row: Row) => ReactNode }
}

export function DataTable<Row>({
  columns,
  rows,
  getRowKey,
  getRowHref,
  renderActions,
  selection,
  sorter,
}: TableProps<Row> & { rows: readonly Row[]; sorter?: Sorter }): ReactNode {
  const router = useRouter()

  function open({ target, metaKey, ctrlKey }: MouseEvent, href: string): void {
    const onControl = target instanceof Element && target.closest('a, button, [data-select]')
    if (onControl || window.getSelection()?.toString()) return
    if (metaKey || ctrlKey) window.open(href)
    else router.push(href)
  }

  return (
    <div className={classes.scroller}>
      <Table className={classes.table}>
        <Table.Thead>
          <Table.Tr>
            {selection && <Table.Th data-select>{selection.header}</Table.Th>}
            {columns.map((column) => (
              <HeaderCell key={column.header} column={column} sorter={sorter} />
            ))}
            {renderActions && <Table.Td />}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr
              key={getRowKey(row)}
              mod={{ linked: Boolean(getRowHref) }}
              onClick={getRowHref && ((event) => open(event, getRowHref(row)))}
            >
              {selection && <Table.Td data-select>{selection.renderCell(row)}</Table.Td>}
              {columns.map(({ header, cell, alignRight, visibleFrom }) => (
                <Table.Td key={header} ta={alignRight ? 'right' : undefined} visibleFrom={visibleFrom}>
                  {cell(row)}
                </Table.Td>
              ))}
              {renderActions && (
                <Table.Td ta="right" py={0}>
                  {renderActions(row)}
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  )
}

function HeaderCell<Row>({ column, sorter }: { column: Column<Row>; sorter?: Sorter }): ReactNode {
  const { header, alignRight, visibleFrom, sort } = column
  const reversed = sort?.startsWith('-') ? sort.slice(1) : `-${sort}`
  const active = sorter && [sort, reversed].includes(sorter.sort)
  const descending = sorter?.sort.startsWith('-')
  const direction = descending ? 'descending' : 'ascending'
  return (
    <Table.Th
      ta={alignRight ? 'right' : undefined}
      visibleFrom={visibleFrom}
      aria-sort={active ? direction : undefined}
    >
      {sorter && sort ? (
        <UnstyledButton
          className={classes.sort}
          onClick={() => sorter.onSort(sorter.sort === sort ? reversed : sort)}
        >
          {header}
          {active && (descending ? <ArrowDown size={12} /> : <ArrowUp size={12} />)}
        </UnstyledButton>
      ) : (
        header
      )}
    </Table.Th>
  )
}
