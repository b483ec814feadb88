import { FileError } from '../errors.ts'
import { ORDER_FORMATS } from '../formats/index.ts'
import type { OrderFormat } from '../formats/format.ts'
import type { Grid, Row } from '../grid.ts'
import type { ReadOptions } from '../options.ts'
import type { FileSource } from '../source/source.ts'
import { RowReader } from '../table/row-reader.ts'
import { openTable, type Table } from '../table/table.ts'
import { openGrids } from './open-grids.ts'

export interface ScannedRow extends Row {
  /** The order that the row belongs to. Null where the file's columns do not tell. */
  externalId: string | null
  channel: string | null
}

/**
 * Every row of a file, for searching it: also invalid rows, titles, other sheets, and those of a file whose columns are
 * unknown. Throws a `FileError` if it is no table at all.
 */
export async function* scanRows(source: FileSource, options: ReadOptions = {}): AsyncGenerator<ScannedRow[]> {
  const grids = await openGrids(source, { ...options, sheet: undefined })
  const table = findOrderTable(grids, options)
  const sheets = grids.filter(({ sheet }) => sheet !== undefined && sheet !== table?.grid.sheet)
  // Text has a grid for each possible separator, and any one of them has all of its characters.
  const others = table || sheets.length > 0 ? sheets : grids.slice(0, 1)
  for (const grid of table ? [table.grid, ...others] : others) {
    for await (const page of grid.pages())
      yield page.map((row) => identifyRow(row, grid === table?.grid ? table : undefined))
  }
}

function findOrderTable(grids: Grid[], options: ReadOptions): Table<OrderFormat> | undefined {
  try {
    return openTable(
      grids.filter(({ sheet }) => sheet === (options.sheet ?? sheet)),
      ORDER_FORMATS.filter(({ name }) => name === (options.format ?? name)),
      options,
    )
  } catch (error) {
    if (error instanceof FileError) return undefined
    throw error
  }
}

function identifyRow(row: Row, table: Table<OrderFormat> | undefined): ScannedRow {
  if (!table) return { ...row, externalId: null, channel: null }
  const reader = new RowReader(table, row)
  return {
    ...row,
    externalId: reader.getText('externalId') || null,
    channel: reader.getText('channel').toUpperCase() || table.schema.channel,
  }
}
