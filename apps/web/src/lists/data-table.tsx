import { type MantineBreakpoint, Table, UnstyledButton } from '@mantine/core'
import { ArrowDown, ArrowUp } from 'lucide-react'
import { useRouter } from 'next/navigation'
import type { MouseEvent, ReactNode } from 'react'
import classes from './data-table.module.css'

export interface Column<Row> {
  header: string
  cell: (row: Row) => ReactNode
  /** Numbers sit at the right. */
  right?: boolean
  /** Left out on a narrower screen. */
  from?: MantineBreakpoint
  /** The API's `sort` that a first click gives; a second reverses it. */
  sort?: string
}

interface Sorter {
  sort: string
  onSort: (sort: string) => void
}

export interface TableProps<Row> {
  columns: Column<Row>[]
  keyOf: (row: Row) => string
  /** Where a click anywhere on the row leads. One cell must hold the same link, for the keyboard. */
  hrefOf?: (row: Row) => string
  /** Buttons at the end of each row. */
  actionsOf?: false | ((row: Row) => ReactNode)
  /** Checkboxes at the start of each row, and one for them all. */
  selection?: { all: ReactNode; one: (row: Row) => ReactNode }
}

export function DataTable<Row>({
  columns,
  rows,
  keyOf,
  hrefOf,
  actionsOf,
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
            {selection && <Table.Th data-select>{selection.all}</Table.Th>}
            {columns.map((column) => (
              <Heading key={column.header} column={column} sorter={sorter} />
            ))}
            {actionsOf && <Table.Td />}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr
              key={keyOf(row)}
              mod={{ linked: Boolean(hrefOf) }}
              onClick={hrefOf && ((event) => open(event, hrefOf(row)))}
            >
              {selection && <Table.Td data-select>{selection.one(row)}</Table.Td>}
              {columns.map(({ header, cell, right, from }) => (
                <Table.Td key={header} ta={right ? 'right' : undefined} visibleFrom={from}>
                  {cell(row)}
                </Table.Td>
              ))}
              {actionsOf && (
                <Table.Td ta="right" py={0}>
                  {actionsOf(row)}
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  )
}

function Heading<Row>({ column, sorter }: { column: Column<Row>; sorter?: Sorter }): ReactNode {
  const { header, right, from, sort } = column
  const reversed = sort?.startsWith('-') ? sort.slice(1) : `-${sort}`
  const active = sorter && [sort, reversed].includes(sorter.sort)
  const descending = sorter?.sort.startsWith('-')
  const direction = descending ? 'descending' : 'ascending'
  return (
    <Table.Th ta={right ? 'right' : undefined} visibleFrom={from} aria-sort={active ? direction : undefined}>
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
